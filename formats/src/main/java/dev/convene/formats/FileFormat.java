package dev.convene.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A file format that someone adds. Implementations are found with {@link java.util.ServiceLoader}:
 * list the class in {@code META-INF/services/dev.convene.formats.FileFormat}, or name it in a
 * module's {@code provides} clause. The endings that are built in cannot be taken over.
 */
public interface FileFormat {
  /** {@return the format's name, as {@link Description#format} is to give it} */
  String name();

  /** {@return the endings of its file names, in lower case and without the dot} */
  List<String> endings();

  /**
   * Says whether a file is in this format, where its name does not tell, as on standard input.
   *
   * @param head the file's first bytes: all of them, or 65,536
   * @return false, unless this is overridden
   */
  default boolean recognizes(byte[] head) {
    return false;
  }

  /**
   * Reads a file. For a bad one, throw an {@link InputException} that names the file, the place and
   * the cause.
   *
   * @param bytes the content, with any gzip undone; the caller closes it
   * @param file what messages are to call the file
   * @return what the file holds
   * @throws IOException if the bytes cannot be read
   */
  FileContent read(InputStream bytes, String file) throws IOException;
}
