package dev.recourse.internal.input;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import java.util.BitSet;
import java.util.List;

/** Turns the rows of a CSV file or a sheet into a table: finds the header, skips empty rows. */
final class Grid {
  private static final int MOST_WARNINGS = 1_000;

  private final RawTable table;
  private final Limits limits;
  private final Faults faults;
  private final List<String> warnings;
  private int titleLine;
  private String title = "";

  Grid(RawTable table, Limits limits, Faults faults, List<String> warnings) {
    this.table = table;
    this.limits = limits;
    this.faults = faults;
    this.warnings = warnings;
  }

  /** Adds a row. The bits of {@code typed} mark the cells that their source holds as numbers. */
  void add(int line, List<String> cells, BitSet typed) {
    List<RawColumn> columns = table.columns();
    if (columns.isEmpty()) {
      header(line, cells);
      return;
    }
    int row = -1;
    for (int i = 0; i < cells.size(); i++) {
      String text = Words.strip(cells.get(i));
      if (text.isEmpty()) {
        continue;
      }
      if (row < 0) {
        row = table.addRow(line);
        if (row >= limits.get(Limit.ROWS)) {
          limits.check(Limit.ROWS, row + 1L, table.place(row));
        }
      }
      if (i < columns.size() && !columns.get(i).header().isEmpty()) {
        // The apostrophe that keeps a name such as =A1 from being taken for a formula.
        boolean guarded =
            text.charAt(0) == '\''
                && table.origin() != RawTable.Origin.SHEET
                && text.matches("(?s)'+\\s*[=+@-].*");
        columns.get(i).set(row, guarded ? text.substring(1) : text, typed.get(i));
      } else {
        faults.add(
            table.cell(line, i),
            Words.quote(text)
                + " stands under no header. Give the column one, or put quotes around a value that"
                + " holds the separator.");
      }
    }
  }

  /** The header is the first row that names a known column; a lone word must be one exactly. */
  private void header(int line, List<String> cells) {
    List<String> names = cells.stream().map(Words::strip).toList();
    List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
    if (filled.isEmpty()) {
      return;
    }
    if (!Headers.looksLikeHeader(filled)) {
      if (filled.size() > 1) {
        warnings.add(
            table.cell(line, 0) + ": this row stands above the header and is taken for a title.");
      }
      if (titleLine == 0) {
        titleLine = line;
        title = String.join(", ", filled);
      }
      if (warnings.size() > MOST_WARNINGS) {
        throw noHeader();
      }
      return;
    }
    int width = names.lastIndexOf(filled.get(filled.size() - 1)) + 1;
    for (int i = 0; i < width; i++) {
      table.addColumn(names.get(i), table.cell(line, i));
    }
  }

  RawTable finish() {
    if (table.columns().isEmpty() && titleLine > 0) {
      table.headless = noHeader().faults().get(0);
      return table;
    }
    if (table.columns().isEmpty() && table.origin() != RawTable.Origin.SHEET) {
      warnings.add(table.place() + ": the file is empty, so its table has no rows.");
    }
    return table;
  }

  private ScenarioException noHeader() {
    return new ScenarioException(
        table.cell(titleLine, 0),
        "no header row was found; the first row is "
            + Words.quote(title)
            + ". Put the column names, such as member and amount, above the rows.");
  }
}
