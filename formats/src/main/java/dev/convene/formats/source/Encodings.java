package dev.convene.formats.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells from a file's first bytes whether it is text, and how wide its characters are. */
public final class Encodings {
  private Encodings() {}

  /** UTF-16 or UTF-32 where the bytes show it, else UTF-8. Empty for what is not text. */
  public static Optional<Charset> detect(byte[] head) {
    int mark = head.length < 2 ? -1 : (head[0] & 0xff) << 8 | (head[1] & 0xff);
    if (mark == 0xfffe) {
      return Optional.of(
          head.length > 3 && head[2] == 0 && head[3] == 0
              ? Charset.forName("UTF-32LE")
              : StandardCharsets.UTF_16LE);
    }
    if (mark == 0xfeff) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (Math.max(zeros[0], zeros[1]) > head.length * 0.4
        && Math.min(zeros[0], zeros[1]) < head.length * 0.02) {
      return Optional.of(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }
}
