package dev.recourse.internal.stress;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Data;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.book.Pot;
import dev.recourse.internal.book.Pots;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.report.ScenarioText;
import dev.recourse.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A book's stress table, indexed by scenario, and the members that default together. */
public final class StressBook {
  private static final Comparator<Event> AS_A_TABLE_SORTS =
      Comparator.comparing(Event::service)
          .thenComparing(Event::segment)
          .thenComparing(Event::account)
          .thenComparingLong(Event::amount);

  final BookData book;
  final List<String> scenarios;
  final List<int[]> groups;
  final List<String> warnings;

  private final Data table;
  private final int[] rowsByScenario;
  private final int[] starts;

  public StressBook(BookData given) {
    book = given.withoutEvents();
    table = book.table("stress");
    warnings = new ArrayList<>(book.warnings());
    if (!given.losses().isEmpty() || !given.recoveries().isEmpty()) {
      warnings.add("The tables losses and recoveries play no part in a stress job.");
    }
    int[] rows = IntStream.range(0, table.rows()).filter(row -> table.has(row, "loss")).toArray();
    if (rows.length == 0) {
      throw new ScenarioException(
          book.place(),
          "there is nothing to stress. Add a table \"stress\" with the columns scenario, member and"
              + " loss (before margin).");
    }
    if (rows.length < table.rows()) {
      warnings.add(
          Words.count(table.rows() - rows.length, "row")
              + " of stress give no loss, and play no part.");
    }
    boolean severalDates = table.distinct("date").size() > 1;
    IntFunction<String> label =
        row ->
            table.text(row, "scenario")
                + (severalDates && table.has(row, "date") ? " on " + table.date(row) : "");
    scenarios =
        List.copyOf(
            Arrays.stream(rows).mapToObj(label).collect(Collectors.toCollection(TreeSet::new)));
    starts = new int[scenarios.size() + 1];
    Arrays.stream(rows)
        .forEach(row -> starts[Collections.binarySearch(scenarios, label.apply(row)) + 1]++);
    for (int at = 1; at < starts.length; at++) {
      starts[at] += starts[at - 1];
    }
    int[] next = starts.clone();
    rowsByScenario = new int[rows.length];
    Arrays.stream(rows)
        .forEach(
            row ->
                rowsByScenario[next[Collections.binarySearch(scenarios, label.apply(row))]++] =
                    row);
    groups =
        book.parties().members().stream()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    book.parties()::groupLeader, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
            .toList();
  }

  int indexOf(String scenario) {
    int index = Collections.binarySearch(scenarios, scenario);
    if (index < 0) {
      throw new ScenarioException(
          book.place(), Words.unknown("stress scenario", scenario, scenarios));
    }
    return index;
  }

  /**
   * Each party's losses in one scenario. One with no row has a loss of zero, so it still defaults.
   */
  List<List<Event>> losses(int scenario) {
    List<List<Event>> losses = new ArrayList<>();
    IntStream.range(0, book.axis().size()).forEach(party -> losses.add(new ArrayList<>(1)));
    for (int at = starts[scenario]; at < starts[scenario + 1]; at++) {
      int row = rowsByScenario[at];
      int member = book.axis().indexOf(table.text(row, "member"));
      losses
          .get(member)
          .add(
              loss(
                  member,
                  table.text(row, "service"),
                  table.text(row, "segment"),
                  table.text(row, "account"),
                  Math.max(0, table.units(row, "loss"))));
    }
    for (int party = 0; party < losses.size(); party++) {
      if (losses.get(party).isEmpty()) {
        losses.get(party).add(loss(party, homeService(party), "", Manifest.HOUSE_ACCOUNT, 0));
      }
      losses.get(party).sort(AS_A_TABLE_SORTS);
    }
    return losses;
  }

  private String homeService(int party) {
    Pots pots = book.pots();
    return IntStream.range(pots.firstOf(party), pots.firstOf(party + 1))
        .mapToObj(pot -> pots.get(pot).service())
        .filter(service -> !service.isEmpty())
        .findFirst()
        .orElse(table.distinct("service").get(0).toString());
  }

  private Event loss(int member, String service, String segment, String account, long amount) {
    return new Event(
        member,
        book.manifest().defaultKind("losses"),
        service,
        segment,
        account,
        "",
        0,
        book.firstDay(),
        amount,
        -1);
  }

  /** One run as an ordinary scenario. */
  public String export(String scenario, List<String> defaulters, String rulebook) {
    List<List<Event>> losses = losses(indexOf(scenario));
    List<String> members = book.parties().members().stream().mapToObj(book.axis()::id).toList();
    List<Event> chosen = new ArrayList<>();
    for (String id : new TreeSet<>(defaulters)) {
      if (!members.contains(id)) {
        throw new ScenarioException(book.place(), Words.unknown("member", id, members));
      }
      chosen.addAll(losses.get(book.axis().indexOf(id)));
    }
    return ScenarioText.of(
        book,
        String.join(" and ", defaulters) + " in the stress scenario " + scenario,
        rulebook,
        chosen,
        Set.of("stress", "recoveries"));
  }

  /**
   * What each party has contributed: its rows of the kinds on which a rulebook reads "required".
   */
  long[] contributions() {
    long[] sums = new long[book.axis().size()];
    for (int index = 0; index < book.pots().size(); index++) {
      Pot pot = book.pots().get(index);
      if (requireNonNull(book.manifest().resources().get(pot.kind()))
          .reads()
          .contains("required")) {
        sums[pot.owner()] = Longs.addCapped(sums[pot.owner()], pot.contribution());
      }
    }
    return sums;
  }
}
