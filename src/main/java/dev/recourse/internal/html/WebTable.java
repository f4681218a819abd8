package dev.recourse.internal.html;

import dev.recourse.internal.report.ResultText;
import dev.recourse.internal.report.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A sortable table, whose amounts may lead to the trace. */
public record WebTable(String caption, List<Cell> columns, List<List<Cell>> rows) {

  /**
   * One cell.
   *
   * @param number a number's plain digits, to sort by; empty for text
   * @param link where a click leads, or empty
   * @param party the party to filter the trace by on the way there, or empty
   */
  public record Cell(String text, String number, String link, String party) {
    static Cell of(Object value, String link, String party) {
      return new Cell(
          Sheet.shown(value), Sheet.isNumber(value) ? Sheet.plain(value) : "", link, party);
    }

    public String style() {
      return number.isEmpty() ? "text" : "number";
    }
  }

  /** Where the sheet's last column is a firing, each row's amounts lead to it. */
  static WebTable of(String caption, Sheet full) {
    Sheet sheet = full.compact();
    int firing = sheet.columns().indexOf("firing");
    int width = firing < 0 ? sheet.columns().size() : firing;
    List<List<Cell>> rows = new ArrayList<>();
    for (List<Object> row : sheet.rows()) {
      rows.add(
          row.stream()
              .limit(width)
              .map(
                  cell ->
                      Cell.of(
                          cell,
                          firing >= 0 && Sheet.isNumber(cell) ? "#f" + row.get(firing) : "",
                          ""))
              .toList());
    }
    return new WebTable(
        caption,
        IntStream.range(0, width)
            .mapToObj(at -> heading(sheet.columns().get(at), sheet.isNumeric(at)))
            .toList(),
        rows);
  }

  static Cell heading(String column, boolean numeric) {
    return new Cell(ResultText.title(column), numeric ? "0" : "", "", "");
  }
}
