package dev.recourse.internal.ledger;

import org.jspecify.annotations.Nullable;

/** Fills a table whose row and column totals are fixed, keeping each cell within its cap. */
final class Splitting {
  private Splitting() {}

  /** The cells by column and row, as near pro rata as whole units allow; null if none fit. */
  static long @Nullable [][] split(long[] rowTotals, long[] columnTotals, long[][] caps) {
    long[] left = rowTotals.clone();
    long[][] cells = new long[columnTotals.length][];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = Settlement.take(columnTotals[column], left);
    }
    for (int column = 0; column < cells.length; column++) {
      for (int row = 0; row < left.length; row++) {
        if (cells[column][row] > caps[column][row] && !relieve(cells, caps, column, row)) {
          return null;
        }
      }
    }
    return cells;
  }

  /** Trades a cell's excess with other rows and columns, which leaves every total as it was. */
  private static boolean relieve(long[][] cells, long[][] caps, int column, int row) {
    for (int across = 0; across < cells.length; across++) {
      for (int other = 0; other < cells[column].length; other++) {
        long traded =
            Math.min(
                Math.min(
                    cells[column][row] - caps[column][row], caps[across][row] - cells[across][row]),
                Math.min(cells[across][other], caps[column][other] - cells[column][other]));
        if (traded > 0) {
          cells[column][row] -= traded;
          cells[across][row] += traded;
          cells[across][other] -= traded;
          cells[column][other] += traded;
        }
      }
    }
    return cells[column][row] <= caps[column][row];
  }
}
