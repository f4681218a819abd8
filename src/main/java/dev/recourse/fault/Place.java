package dev.recourse.fault;

import java.io.Serializable;

/**
 * Where something stands in a user's file. Immutable.
 *
 * @param file the file, or a description of a source that is no file
 * @param line the line or row, from 1, or 0 where there is none
 * @param column the column, from 1, or 0 where it is not known
 * @param cell the sheet and cell of a table, such as {@code bids!C4}, or empty
 */
public record Place(String file, int line, int column, String cell) implements Serializable {

  /**
   * A whole file.
   *
   * @param file the file's name
   * @return the place
   */
  public static Place of(String file) {
    return of(file, 0);
  }

  /**
   * One line of a file.
   *
   * @param file the file's name
   * @param line the line, from 1
   * @return the place
   */
  public static Place of(String file, int line) {
    return new Place(file, line, 0, "");
  }

  @Override
  public String toString() {
    String at = line > 0 ? file + ":" + line : file;
    if (!cell.isEmpty()) {
      return at + " (" + cell + ")";
    }
    return column > 0 ? at + ":" + column : at;
  }
}
