package dev.recourse.internal.drl;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;

/** One word, text, number or symbol of a DRL file. */
public record Token(Type type, String text, int line, int column, DrlSource source) {
  /** The kinds of token. */
  public enum Type {
    WORD,
    STRING,
    NUMBER,
    SYMBOL,
    END
  }

  public boolean is(String expected) {
    return text.equals(expected);
  }

  public boolean isWord() {
    return type == Type.WORD;
  }

  public boolean isString() {
    return type == Type.STRING;
  }

  /** A string's content, without its quotes. */
  public String value() {
    String content = isString() ? text.substring(1, text.length() - 1) : text;
    return content.indexOf('\\') < 0 ? content : content.replaceAll("\\\\(.)", "$1");
  }

  public Fault fault(String message) {
    return new Fault(new Place(source.path(), line, column, ""), message, source.line(line));
  }
}
