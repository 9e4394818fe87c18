package dev.convene.formats;

/** A file cannot be used. The message names the file, the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message names the file, the place and the cause
   */
  public InputException(String message) {
    super(message);
  }
}
