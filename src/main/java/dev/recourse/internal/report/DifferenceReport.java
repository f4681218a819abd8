package dev.recourse.internal.report;

import static java.util.stream.Collectors.joining;

import dev.recourse.result.Difference;
import dev.recourse.result.Firing;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an amendment changes, as text and JSON. */
public final class DifferenceReport {
  private DifferenceReport() {}

  public static void write(Difference difference, Page page) {
    String first = difference.first().id();
    String second = difference.second().id();
    if (difference.outcomes().isEmpty() && difference.isEmpty()) {
      page.line(first + " and " + second + " have the same rules, order and parameters.");
    }

    for (Difference.Change change : difference.changes()) {
      if (change.kind().equals("order")) {

        order(change, first, second, page);
      }
    }
    Sheet parameters = Sheet.of("", "Parameter", first, second);
    difference.changes().stream()
        .filter(change -> change.kind().equals("parameter"))
        .forEach(
            change ->
                parameters.add(change.name(), orAbsent(change.before()), orAbsent(change.after())));
    if (!parameters.rows().isEmpty()) {
      page.heading("Parameters").table(parameters);
    }
    for (Difference.Change change : difference.changes()) {
      if (!change.kind().equals("order") && !change.kind().equals("parameter")) {
        text(change, page);
      }
    }
    difference.outcomes().forEach(outcome -> outcome(outcome, first, second, page));
  }

  private static String orAbsent(List<String> lines) {
    return lines.isEmpty() ? "(absent)" : lines.get(0);
  }

  private static void order(Difference.Change change, String first, String second, Page page) {
    List<String> before = change.before();
    List<String> after = change.after();
    List<String> keptBefore = before.stream().filter(after::contains).toList();
    List<String> keptAfter = after.stream().filter(before::contains).toList();
    Sheet sheet = Sheet.of("", "Step", first, second, "Change");
    for (int at = 0; at < Math.max(before.size(), after.size()); at++) {
      String old = at < before.size() ? before.get(at) : "";
      String now = at < after.size() ? after.get(at) : "";
      int moved = keptAfter.indexOf(now) - keptBefore.indexOf(now);
      sheet.add(
          at + 1,
          old,
          now,
          Stream.of(
                  old.isEmpty() || after.contains(old) ? "" : old + " is dropped",
                  now.isEmpty()
                      ? ""
                      : !before.contains(now)
                          ? now + " is new"
                          : moved == 0 ? "" : now + (moved < 0 ? " moves up" : " moves down"))
              .filter(note -> !note.isEmpty())
              .collect(joining("; ")));
    }
    page.heading("Order in \"" + change.name() + "\"").table(sheet);
  }

  private static void text(Difference.Change change, Page page) {
    String what =
        change.kind().equals("declaration")
            ? change.name()
            : change.kind() + " \"" + change.name() + "\"";
    if (change.before().isEmpty() || change.after().isEmpty()) {
      List<String> lines = change.before().isEmpty() ? change.after() : change.before();
      page.heading(
          (change.before().isEmpty() ? "Added " : "Removed ")
              + what
              + (change.kind().equals("rule") ? ", " + lines.get(0) : ""));
      return;
    }
    page.heading("Changed " + what);
    List<String> before = change.before();
    List<String> after = change.after();
    // The longest common subsequence of lines, from each pair of positions to the end.
    int[][] common = new int[before.size() + 1][after.size() + 1];
    for (int i = before.size() - 1; i >= 0; i--) {
      for (int j = after.size() - 1; j >= 0; j--) {
        common[i][j] =
            before.get(i).strip().equals(after.get(j).strip())
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    for (int i = 0, j = 0; i < before.size() || j < after.size(); ) {
      if (i < before.size()
          && j < after.size()
          && before.get(i).strip().equals(after.get(j).strip())) {
        i++;
        j++;
      } else if (j == after.size() || (i < before.size() && common[i + 1][j] >= common[i][j + 1])) {
        page.line("- ", before.get(i++).strip());
      } else {
        page.line("+ ", after.get(j++).strip());
      }
    }
  }

  private static void outcome(Difference.Outcome outcome, String first, String second, Page page) {
    page.heading(outcome.scenario() + ", in " + outcome.currency());
    Sheet sheet = Sheet.of("", "Who or what", first, second, "Change", "");
    for (Difference.Shift shift : outcome.amounts()) {
      BigDecimal change = shift.after().subtract(shift.before());
      boolean net = shift.what().equals("net");
      sheet.add(
          net ? shift.party() : (shift.party() + " " + shift.what()).strip(),
          shift.before(),
          shift.after(),
          change,
          (net ? "pays " : "") + (change.signum() > 0 ? "more" : "less"));
    }
    page.table(sheet);
    if (outcome.amounts().isEmpty()) {
      page.line("Every party pays the same.");
    }
    if (outcome.partingInFirst() != null || outcome.partingInSecond() != null) {
      page.blank().line("The runs part at:");
      parting(first, outcome.partingInFirst(), page);
      parting(second, outcome.partingInSecond(), page);
    }
  }

  private static void parting(String rulebook, @Nullable Firing firing, Page page) {
    page.line(
        "- ",
        rulebook
            + ": "
            + (firing == null
                ? "no further firing moves money."
                : "firing "
                    + firing.number()
                    + ", "
                    + Sentences.citation(firing)
                    + ". "
                    + firing.sharings().stream().map(Sentences::sharing).collect(joining(" "))));
  }

  public static Object json(Difference difference) {
    return Json.object(
        "format",
        1,
        "first",
        ResultJson.source(difference.first()),
        "second",
        ResultJson.source(difference.second()),
        "different",
        !difference.isEmpty(),
        "changes",
        difference.changes().stream()
            .map(
                change ->
                    Json.object(
                        "kind",
                        change.kind(),
                        "name",
                        change.name(),
                        "first",
                        change.before(),
                        "second",
                        change.after()))
            .toList(),
        "scenarios",
        difference.outcomes().stream()
            .map(
                outcome ->
                    Json.object(
                        "scenario",
                        outcome.scenario(),
                        "currency",
                        outcome.currency(),
                        "amounts",
                        outcome.amounts().stream()
                            .map(
                                shift ->
                                    Json.object(
                                        "what",
                                        shift.what(),
                                        "party",
                                        shift.party(),
                                        "first",
                                        shift.before(),
                                        "second",
                                        shift.after(),
                                        "change",
                                        shift.after().subtract(shift.before())))
                            .toList(),
                        "parting",
                        Json.object(
                            "first",
                            firing(outcome.partingInFirst()),
                            "second",
                            firing(outcome.partingInSecond()))))
            .toList());
  }

  private static @Nullable Object firing(@Nullable Firing firing) {
    return firing == null ? null : ResultJson.firing(firing, null);
  }
}
