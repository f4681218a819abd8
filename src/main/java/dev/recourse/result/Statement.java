package dev.recourse.result;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One report that a rulebook declares, such as calls or net sums. It moves no money. */
public record Statement(String name, String title, List<Line> lines) {

  /** Copies the lines. */
  public Statement {
    lines = List.copyOf(lines);
  }

  /**
   * One row of a report.
   *
   * @param cells what it is about, such as party and service, as String, BigDecimal or LocalDate
   */
  public record Line(Map<String, Object> cells, BigDecimal amount, String clause, int firing) {

    /** Copies the cells, in their order. */
    public Line {
      cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
    }

    /** A cell as text; empty if the row has none. */
    public String text(String column) {
      Object cell = cells.getOrDefault(column, "");
      return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }
  }

  /** The columns of the lines' cells, in order. */
  public List<String> columns() {
    return lines.stream().flatMap(line -> line.cells().keySet().stream()).distinct().toList();
  }
}
