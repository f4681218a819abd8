package dev.recourse.internal.audit;

import static java.util.stream.Collectors.joining;

import dev.recourse.result.Result;
import dev.recourse.result.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compares who pays under two editions, whose rules, clauses and further reports may differ. */
final class Payments {
  private static final List<String> WHOSE = List.of("party", "service", "segment", "account");

  private Payments() {}

  /** One line for each net, total or reported amount that is not as recorded. */
  static List<String> changes(Result recorded, Result today) {
    Map<String, BigDecimal> before = totals(recorded);
    Map<String, BigDecimal> after = totals(today);
    for (Statement report : recorded.reports()) {
      List<Statement.Line> lines = today.report(report.name());
      List<String> keys =
          WHOSE.stream()
              .filter(report.columns()::contains)
              .filter(
                  key -> lines.isEmpty() || new Statement("", "", lines).columns().contains(key))
              .toList();
      add(report.name(), report.lines(), keys, before);
      add(report.name(), lines, keys, after);
    }
    Set<String> names = new LinkedHashSet<>(before.keySet());
    names.addAll(after.keySet());
    BigDecimal zero = BigDecimal.ZERO.setScale(recorded.uncovered().amount().scale());
    List<String> changes = new ArrayList<>();
    for (String name : names) {
      BigDecimal was = before.getOrDefault(name, zero);
      BigDecimal now = after.getOrDefault(name, zero);
      if (was.compareTo(now) != 0) {
        changes.add(name + ": " + now.toPlainString() + ", not " + was.toPlainString());
      }
    }
    return changes;
  }

  private static Map<String, BigDecimal> totals(Result result) {
    Map<String, BigDecimal> totals = new LinkedHashMap<>();
    result.parties().forEach(party -> totals.put("net of " + party.party(), party.net().amount()));
    totals.put("uncovered", result.uncovered().amount());
    totals.put("retained", result.retained().amount());
    return totals;
  }

  private static void add(
      String report, List<Statement.Line> lines, List<String> keys, Map<String, BigDecimal> to) {
    for (Statement.Line line : lines) {
      String name =
          Stream.concat(Stream.of("report " + report), keys.stream().map(line::text))
              .filter(text -> !text.isEmpty())
              .collect(joining(", "));
      to.merge(name, line.amount(), BigDecimal::add);
    }
  }
}
