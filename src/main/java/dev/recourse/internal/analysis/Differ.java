package dev.recourse.internal.analysis;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.book.BookData;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.report.Sentences;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.money.Money;
import dev.recourse.result.Difference;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import dev.recourse.result.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares two rulebooks, by their text or by what they make of scenarios. */
public final class Differ {
  private Differ() {}

  public static Difference of(Engine first, Engine second, List<Draft> scenarios) {
    List<Difference.Change> changes =
        scenarios.isEmpty() ? changes(first.compiled(), second.compiled()) : List.of();
    List<Difference.Outcome> outcomes =
        scenarios.stream().map(draft -> outcome(run(first, draft), run(second, draft))).toList();
    return new Difference(first.compiled().source(), second.compiled().source(), changes, outcomes);
  }

  private static Result run(Engine engine, Draft draft) {
    BookData book = engine.bind(draft);
    return engine.result(engine.jobFor(book), book, Observer.NONE);
  }

  private static List<Difference.Change> changes(Compiled first, Compiled second) {
    List<Difference.Change> changes = new ArrayList<>();
    compare("order", orders(first), orders(second), changes);
    changes.removeIf(change -> change.before().isEmpty() || change.after().isEmpty());
    compare("parameter", parameters(first), parameters(second), changes);
    compare("rule", rules(first), rules(second), changes);
    compare("function", first.functions(), second.functions(), changes);
    compare(
        "declaration", declarations(first.manifest()), declarations(second.manifest()), changes);
    return changes;
  }

  private static void compare(
      String kind,
      Map<String, List<String>> first,
      Map<String, List<String>> second,
      List<Difference.Change> changes) {
    Set<String> names = new LinkedHashSet<>(first.keySet());
    names.addAll(second.keySet());
    for (String name : names) {
      List<String> before = first.getOrDefault(name, List.of());
      List<String> after = second.getOrDefault(name, List.of());
      if (!withoutLayout(before).equals(withoutLayout(after))) {
        changes.add(new Difference.Change(kind, name, before, after));
      }
    }
  }

  private static String withoutLayout(List<String> lines) {
    return String.join("\n", lines).replaceAll("(\"(?:\\\\.|[^\"\\n])*+\")|//.*|\\s+", "$1");
  }

  private static Map<String, List<String>> orders(Compiled rulebook) {
    Map<String, List<String>> orders = new LinkedHashMap<>();
    rulebook.rules().forEach(rule -> orders.put(rule.name(), rule.text().lists()));
    return orders;
  }

  private static Map<String, List<String>> parameters(Compiled rulebook) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    rulebook
        .manifest()
        .parameters()
        .forEach(
            (name, spec) ->
                values.put(name, List.of(spec.defaultText() + " (" + spec.basis() + ")")));
    return values;
  }

  /** The citation as it resolves, then the conditions and actions. */
  private static Map<String, List<String>> rules(Compiled rulebook) {
    Map<String, List<String>> rules = new LinkedHashMap<>();
    for (RuleInfo rule : rulebook.rules()) {
      RuleText text = rule.text();
      String body =
          text.drl()
              .replaceFirst(
                  "(?s)^\\s*rule\\s*\"(?:\\\\.|[^\"])*\"(?:\\s|//.*?\\n"
                      + "|@\\w+\\s*(?:\\(\\s*\"[^\"]*\"\\s*\\))?)*+",
                  "");
      rules.put(
          rule.name(),
          Stream.concat(Stream.of(text.clause() + " (" + text.basis() + ")"), body.lines())
              .toList());
    }
    return rules;
  }

  private static Map<String, List<String>> declarations(Manifest manifest) {
    Map<String, List<String>> all = new LinkedHashMap<>();
    manifest.jobs().forEach((job, step) -> all.put("job " + job, List.of("starts at " + step)));
    manifest
        .services()
        .forEach((name, segments) -> all.put("service " + name, List.of("segments " + segments)));
    for (String table : List.of("resources", "losses", "recoveries")) {
      manifest
          .kindsOf(table)
          .forEach(
              (name, kind) ->
                  all.put(
                      table + " of kind " + name,
                      List.of(
                          table.equals("resources")
                              ? "owner " + kind.owner()
                              : "member "
                                  + kind.member()
                                  + (kind.isDefault() ? ", the default" : ""),
                          "service "
                              + kind.service()
                              + (kind.services().isEmpty() ? "" : " " + kind.services())
                              + ", segment "
                              + kind.segment(),
                          "reads "
                              + kind.reads()
                              + (kind.requires().isEmpty()
                                  ? ""
                                  : ", requires " + kind.requires()))));
    }
    new TreeSet<>(manifest.tablesRead())
        .forEach(
            name ->
                all.put(
                    "table " + name,
                    manifest.table(name).columns().values().stream()
                        .map(
                            column ->
                                column.name()
                                    + ": "
                                    + column.type().key()
                                    + (column.fallback().isEmpty()
                                        ? ""
                                        : ", default " + column.fallback()))
                        .toList()));
    return all;
  }

  private static Difference.Outcome outcome(Result first, Result second) {
    Map<List<String>, BigDecimal> before = amounts(first);
    Map<List<String>, BigDecimal> after = amounts(second);
    Set<List<String>> keys = new LinkedHashSet<>(before.keySet());
    keys.addAll(after.keySet());
    BigDecimal zero = new Money(0, first.currency()).amount();
    List<Difference.Shift> shifts =
        keys.stream()
            .map(
                key ->
                    new Difference.Shift(
                        key.get(0),
                        key.get(1),
                        before.getOrDefault(key, zero),
                        after.getOrDefault(key, zero)))
            .filter(shift -> shift.before().compareTo(shift.after()) != 0)
            .toList();
    Iterator<Map.Entry<Integer, List<Object>>> left = effects(first).entrySet().iterator();
    Iterator<Map.Entry<Integer, List<Object>>> right = effects(second).entrySet().iterator();
    while (left.hasNext() || right.hasNext()) {
      Map.Entry<Integer, List<Object>> one = left.hasNext() ? left.next() : null;
      Map.Entry<Integer, List<Object>> other = right.hasNext() ? right.next() : null;
      if (one == null || other == null || !one.getValue().equals(other.getValue())) {
        return new Difference.Outcome(
            first.scenario().id(),
            first.currency(),
            shifts,
            one == null ? null : first.firing(one.getKey()),
            other == null ? null : second.firing(other.getKey()));
      }
    }
    return new Difference.Outcome(first.scenario().id(), first.currency(), shifts, null, null);
  }

  private static Map<List<String>, BigDecimal> amounts(Result result) {
    Map<List<String>, BigDecimal> amounts = new LinkedHashMap<>();
    result
        .parties()
        .forEach(party -> amounts.put(List.of("net", party.party()), party.net().amount()));
    amounts.put(List.of("uncovered", ""), result.uncovered().amount());
    amounts.put(List.of("retained", ""), result.retained().amount());
    for (Statement report : result.reports()) {
      for (Statement.Line line : report.lines()) {
        String about =
            Stream.of("service", "segment", "account")
                .map(line::text)
                .filter(cell -> !cell.isEmpty())
                .map(cell -> ", " + cell)
                .collect(joining());
        amounts.merge(
            List.of(report.name() + about, line.text("party")), line.amount(), BigDecimal::add);
      }
    }
    return amounts;
  }

  /** By firing, what it moved or reported; clause numbers and rule names play no part. */
  private static Map<Integer, List<Object>> effects(Result result) {
    Map<Integer, List<Object>> effects = new TreeMap<>();
    result
        .entries()
        .forEach(
            entry ->
                effects
                    .computeIfAbsent(entry.firing(), firing -> new ArrayList<>())
                    .add(Sentences.movement(entry)));
    result
        .reports()
        .forEach(
            report ->
                report
                    .lines()
                    .forEach(
                        line ->
                            effects
                                .computeIfAbsent(line.firing(), firing -> new ArrayList<>())
                                .add(List.of(line.cells(), line.amount()))));
    return effects;
  }
}
