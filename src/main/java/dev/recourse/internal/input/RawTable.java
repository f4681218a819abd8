package dev.recourse.internal.input;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table as it was written: headers and cells of text, each with its place. */
public final class RawTable {
  /** Where a table came from, which decides how its cells are read and named. */
  public enum Origin {
    INLINE,
    COMMA_CSV,
    OTHER_CSV,
    SHEET
  }

  private static final int MOST_COLUMNS = 1_000;

  private final Place place;
  private final Origin origin;
  private final String sheet;
  private final List<RawColumn> columns = new ArrayList<>();
  private final Map<Long, Place> cellPlaces = new HashMap<>();
  private int[] lines = new int[16];
  private int rows;
  @Nullable Fault headless;

  public RawTable(Place place, Origin origin, String sheet) {
    this.place = place;
    this.origin = origin;
    this.sheet = sheet;
  }

  /** Whether it holds text but no row of column names, like a sheet of notes. */
  public boolean isHeadless() {
    return headless != null;
  }

  /** Refuses it if it is headless. */
  public RawTable requireHeader() {
    if (headless != null) {
      throw new ScenarioException(List.of(headless));
    }
    return this;
  }

  public Place place() {
    return place;
  }

  public Origin origin() {
    return origin;
  }

  public int rows() {
    return rows;
  }

  public List<RawColumn> columns() {
    return columns;
  }

  RawColumn addColumn(String header, Place at) {
    if (columns.size() == MOST_COLUMNS) {
      throw new ScenarioException(at, "a table cannot have more than 1,000 columns.");
    }
    RawColumn column = new RawColumn(header, at);
    columns.add(column);
    return column;
  }

  public int addRow(int line) {
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, rows + rows / 2);
    }
    lines[rows] = line;
    return rows++;
  }

  /** Sets a cell of an inline table, whose rows name their own columns. */
  public void set(int row, String header, String text, boolean typed, Place at) {
    int index = 0;
    while (index < columns.size() && !columns.get(index).header().equals(header)) {
      index++;
    }
    RawColumn column = index < columns.size() ? columns.get(index) : addColumn(header, at);
    column.set(row, Words.strip(text), typed);
    if (at.line() != lines[row]) {
      cellPlaces.put(key(row, index), at);
    }
  }

  public Place place(int row) {
    return new Place(place.file(), lines[row], 0, sheet.isEmpty() ? "" : "sheet " + sheet);
  }

  public Place place(int row, RawColumn column) {
    int index = columns.indexOf(column);
    return origin == Origin.INLINE
        ? cellPlaces.getOrDefault(key(row, index), place(row))
        : cell(lines[row], index);
  }

  Place cell(int line, int column) {
    StringBuilder name = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      name.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return new Place(
        place.file(), line, 0, (sheet.isEmpty() ? "cell " : sheet + "!") + name + line);
  }

  private static long key(int row, int column) {
    return ((long) row << 32) | column;
  }
}
