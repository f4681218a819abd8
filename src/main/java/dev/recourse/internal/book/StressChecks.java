package dev.recourse.internal.book;

import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Names the rows of stress that would change a worst case unnoticed. */
final class StressChecks {
  private static final int MOST_WARNINGS = 20;
  private static final long LARGE_ODD = 0x9E3779B97F4A7C15L;

  private StressChecks() {}

  static void check(Binding binding) {
    Data stress = binding.table("stress");
    if (stress.rows() > 0 && binding.faults.isEmpty()) {
      checkMembers(binding, stress);
      checkRepeats(binding, stress);
      checkFigures(binding, stress);
    }
  }

  private static void checkFigures(Binding binding, Data stress) {
    IntStream rows = IntStream.range(0, stress.rows());
    for (Column column : stress.columns().values()) {
      rows = column instanceof Column.Units ? rows.filter(column::isEmpty) : rows;
    }
    int[] empty = rows.toArray();
    if (empty.length > 0) {
      binding.warnings.add(
          stress.place(empty[0])
              + ": this row of stress has no figure, so its member loses nothing by it. If that is"
              + " meant, write 0. The table has "
              + Words.count(empty.length, "such row")
              + ".");
    }
  }

  private static void checkMembers(Binding binding, Data stress) {
    Set<String> owners = new TreeSet<>();
    for (String column : List.of("owner", "for")) {
      binding.table("resources").distinct(column).forEach(id -> owners.add(id.toString()));
    }
    // A fund is sized from uncovered losses before anyone has contributed to it.
    if (IntStream.range(0, stress.rows()).noneMatch(row -> stress.has(row, "loss"))
        && owners.stream().allMatch(Manifest.CLEARING_HOUSE::equals)) {
      return;
    }
    List<String> bare =
        stress.distinct("member").stream()
            .map(String::valueOf)
            .filter(id -> !owners.contains(id))
            .toList();
    for (String id : bare.subList(0, Math.min(MOST_WARNINGS, bare.size()))) {
      String nearest = Words.nearest(id, owners);
      binding.warnings.add(
          "The member "
              + Words.quote(id)
              + " in stress has no resources."
              + (nearest == null ? "" : " Did you mean " + Words.quote(nearest) + "?"));
    }
    if (bare.size() > MOST_WARNINGS) {
      binding.warnings.add(
          "In all, " + Words.count(bare.size(), "member") + " in stress have no resources.");
    }
  }

  /** Sorts one number for each row, since there may be millions. */
  private static void checkRepeats(Binding binding, Data stress) {
    long[] keys = new long[stress.rows()];
    for (Column column : stress.columns().values()) {
      for (int row = 0; row < keys.length; row++) {
        int code =
            column instanceof Column.Coded coded ? coded.code(row) : column.isEmpty(row) ? 0 : 1;
        keys[row] = keys[row] * LARGE_ODD + code;
      }
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    long[] repeated =
        IntStream.range(1, sorted.length)
            .filter(at -> sorted[at] == sorted[at - 1])
            .mapToLong(at -> sorted[at])
            .toArray();
    Map<Long, Integer> firstRows = new HashMap<>();
    int named = 0;
    for (int row = 0;
        row < keys.length && named < Math.min(MOST_WARNINGS, repeated.length);
        row++) {
      Integer first =
          Arrays.binarySearch(repeated, keys[row]) < 0
              ? null
              : firstRows.putIfAbsent(keys[row], row);
      if (first != null) {
        named++;
        binding.warnings.add(
            stress.place(row)
                + ": the row for "
                + Words.quote(stress.text(row, "member"))
                + " in "
                + Words.quote(stress.text(row, "scenario"))
                + " is in stress twice, first on line "
                + stress.place(first).line()
                + ", and both count. If it is a duplicate, delete one.");
      }
    }
    if (repeated.length > named) {
      binding.warnings.add(
          "In all, " + Words.count(repeated.length, "row") + " of stress repeat an earlier one.");
    }
  }
}
