package dev.recourse.internal.input;

import dev.recourse.internal.text.Words;
import java.io.Serializable;
import java.util.List;

/**
 * One row of a CSV file or a sheet.
 *
 * @param looks empty for a CSV file
 */
public record Line(int number, List<String> cells, List<Look> looks) implements Serializable {

  /** Without the spaces around it; empty beyond the row's end. */
  public String text(int column) {
    return column >= 0 && column < cells.size() ? Words.strip(cells.get(column)) : "";
  }

  public Look look(int column) {
    return column >= 0 && column < looks.size() ? looks.get(column) : Look.PLAIN;
  }
}
