package dev.recourse.internal.book;

/** A cell or parameter that cannot be read. The message gives the cause and the fix. */
final class BadValue extends Exception {
  private static final long serialVersionUID = 1L;

  BadValue(String message) {
    super(message, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
