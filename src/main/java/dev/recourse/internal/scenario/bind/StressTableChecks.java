package dev.recourse.internal.scenario.bind;

import static dev.recourse.internal.common.text.Messages.quote;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.bind.TypedColumn.Coded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Warns of stress rows that are repeated, have no figure or name a member with no resources. */
record StressTableChecks(BindingContext binding, TypedTable stress) {
  private static final int MOST_WARNINGS = 20;

  void check() {
    if (stress.rows() > 0 && binding.faults.isEmpty()) {
      checkMembers();
      checkRepeats();
      checkFigures();
    }
  }

  private void checkFigures() {
    IntStream rows = IntStream.range(0, stress.rows());
    for (TypedColumn column : stress.columns().values()) {
      rows = column instanceof TypedColumn.Units ? rows.filter(column::isEmpty) : rows;
    }
    int[] empty = rows.toArray();
    if (empty.length > 0) {
      binding.warn(
          ("%s: this row of stress has no figure, so its member loses nothing by it. If that is"
                  + " meant, write 0. The table has %s.")
              .formatted(stress.place(empty[0]), Messages.count(empty.length, "such row")));
    }
  }

  private void checkMembers() {
    Set<String> owners = binding.partiesWithResources();
    // A fund is sized from uncovered losses before anyone has contributed to it.
    if (IntStream.range(0, stress.rows()).noneMatch(row -> stress.has(row, "loss"))
        && owners.stream().allMatch(Manifest.CLEARING_HOUSE::equals)) {
      return;
    }
    List<String> lacking = new ArrayList<>(stress.distinctTexts("member"));
    lacking.removeIf(owners::contains);
    for (String id : lacking.subList(0, Math.min(MOST_WARNINGS, lacking.size()))) {
      String near = Messages.suggestion(id, owners);
      binding.warn("The member " + quote(id) + " in stress has no resources." + near);
    }
    if (lacking.size() > MOST_WARNINGS) {
      String members = Messages.count(lacking.size(), "member");
      binding.warn("In all, " + members + " in stress have no resources.");
    }
  }

  /**
   * Finds repeated rows by sorting a number made of each row's labels, since there may be millions.
   * The numbers rise with the labels, so a table that is in order needs next to no sorting.
   */
  private void checkRepeats() {
    long[] keys = new long[stress.rows()];
    for (TypedColumn column : stress.columns().values()) {
      // Odd, so that no label is lost if the numbers should wrap around.
      long base = column instanceof Coded coded ? (coded.values().size() + 1) | 1 : 3;
      for (int row = 0; row < keys.length; row++) {
        int code = column instanceof Coded coded ? coded.code(row) : column.isEmpty(row) ? 0 : 1;
        keys[row] = keys[row] * base + code;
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
    int most = Math.min(MOST_WARNINGS, repeated.length);
    for (int row = 0; row < keys.length && named < most; row++) {
      boolean isRepeated = Arrays.binarySearch(repeated, keys[row]) >= 0;
      Integer first = isRepeated ? firstRows.putIfAbsent(keys[row], row) : null;
      if (first != null) {
        named++;
        String member = quote(stress.text(row, "member"));
        String subject = "the row for " + member + " in " + quote(stress.text(row, "scenario"));
        String twice = " is in stress twice, first on line " + stress.place(first).line();
        String fix = ", and both count. If it is a duplicate, delete one.";
        binding.warn(stress.place(row) + ": " + subject + twice + fix);
      }
    }
    if (repeated.length > named) {
      String rows = Messages.count(repeated.length, "row");
      binding.warn("In all, " + rows + " of stress repeat an earlier one.");
    }
  }
}
