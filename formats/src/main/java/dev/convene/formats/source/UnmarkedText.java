package dev.convene.formats.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text that names no encoding. It is ASCII until other bytes show, however late, whether it
 * is UTF-8 or in a code page. No byte is ever replaced, so different names stay different.
 */
final class UnmarkedText extends Reader {
  private static final int WINDOW = 1 << 16;

  private final InputStream bytes;
  private final @Nullable Charset named;
  private final ByteBuffer window = ByteBuffer.allocate(WINDOW).flip();
  private final CharBuffer decoded = CharBuffer.allocate(WINDOW).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private boolean usedCodePage;

  UnmarkedText(InputStream bytes, @Nullable Charset codePage) {
    this.bytes = bytes;
    this.named = codePage;
  }

  /** Whether windows-1252 had to be assumed for any of the text so far. */
  boolean assumedCodePage() {
    return usedCodePage && named == null;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended && !window.hasRemaining()) {
        return -1;
      }
      refill();
      decoded.clear();
      decode();
      decoded.flip();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }

  private void refill() throws IOException {
    window.compact();
    int wanted = window.remaining();
    int count = ended ? 0 : bytes.readNBytes(window.array(), window.position(), wanted);
    ended |= count < wanted;
    window.position(window.position() + count).flip();
  }

  private void decode() {
    if (decoder == null) {
      StandardCharsets.US_ASCII.newDecoder().decode(window, decoded, ended);
      if (decoded.position() > 0 || !window.hasRemaining()) {
        return;
      }
      decoder = (isMostlyUnicode() ? StandardCharsets.UTF_8 : codePage()).newDecoder();
    }
    while (decoder.decode(window, decoded, ended).isError() && decoded.hasRemaining()) {
      byte stray = window.get();
      char known = new String(new byte[] {stray}, codePage()).charAt(0);
      decoded.put(known == '\uFFFD' ? (char) (stray & 0xff) : known);
    }
  }

  /** The window starts at the first byte beyond ASCII. A few stray bytes do not spoil UTF-8. */
  private boolean isMostlyUnicode() {
    String text =
        new String(window.array(), window.position(), window.remaining(), StandardCharsets.UTF_8);
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      balance += text.charAt(i) == '\uFFFD' ? -1 : text.charAt(i) > 0x7f ? 1 : 0;
    }
    return balance > 0;
  }

  private Charset codePage() {
    usedCodePage = true;
    return named != null ? named : Charset.forName("windows-1252");
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
