package dev.recourse.internal.tools.why;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.trace.FiringInput;
import dev.recourse.internal.engine.trace.RunLineage;
import dev.recourse.internal.engine.trace.TracedInputTable;
import dev.recourse.internal.rules.manifest.ValueType;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.ParameterValues;
import dev.recourse.internal.scenario.bind.RowSelection;
import dev.recourse.internal.scenario.bind.TypedTable;
import dev.recourse.result.Explanation;
import dev.recourse.result.InputRow;
import dev.recourse.result.Reading;
import dev.recourse.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the scenario's rows that lie behind one party's amounts. */
final class InputRowFinder {
  private static final int MOST_PLACES = 6;
  private static final int MOST_LISTED = 500;
  private static final int MOST_BEHIND_ONE = 4;

  /** What the firings read of one table. */
  private static final class Used {
    final BitSet rows = new BitSet();
    final Set<String> summed = new LinkedHashSet<>();

    /** The rows to list, each with the column that was read. */
    final NavigableMap<Integer, String> listed = new TreeMap<>();
  }

  private final Result result;
  private final RunLineage lineage;
  private final Set<String> parties;

  private final Map<String, TracedInputTable> cells = new HashMap<>();
  private final IdentityHashMap<RowSelection, int[]> worthListing = new IdentityHashMap<>();
  private final IdentityHashMap<RowSelection, RowSelection> inputs = new IdentityHashMap<>();

  /** The parties are the one in question, and any that it paid for. */
  InputRowFinder(Result result, Set<String> parties) {
    this.result = result;
    this.lineage = RunLineage.of(result);
    this.parties = parties;
  }

  private TracedInputTable cells(String table) {
    return cells.computeIfAbsent(table, lineage::table);
  }

  private RowSelection inputs(FiringInput seen) {
    return inputs.computeIfAbsent(requireNonNull(seen.rows()), RowSelection::inputs);
  }

  /**
   * The rows to list one by one: a few that a single figure came from, the party's own, and those
   * that concern everybody, such as the clearing house's capital.
   */
  private int[] worthListing(FiringInput seen) {
    RowSelection rows = inputs(seen);
    IntStream all = IntStream.range(0, rows.size()).map(rows::row);
    if (seen.singlesOut() && rows.size() <= MOST_BEHIND_ONE) {
      return all.toArray();
    }
    TracedInputTable table = cells(rows.data().name());
    IntPredicate relevant =
        row -> !Collections.disjoint(parties, table.named(row)) || table.concernsAll(row);
    return worthListing.computeIfAbsent(rows, unused -> all.filter(relevant).sorted().toArray());
  }

  List<Place> places(int firing) {
    Set<Place> places = new LinkedHashSet<>();
    for (FiringInput seen : lineage.node(firing).seen()) {
      if (seen.isInput() && places.size() < MOST_PLACES) {
        TracedInputTable table = cells(inputs(seen).data().name());
        Arrays.stream(worthListing(seen))
            .limit(MOST_PLACES)
            .forEach(row -> places.add(table.row(row, seen.column()).place()));
      }
    }
    return places.stream().limit(MOST_PLACES).toList();
  }

  /** The explanation, with the rows that these firings read. */
  Explanation complete(
      String answer, List<Explanation.Reason> reasons, BitSet firings, List<String> warnings) {
    Map<String, Used> tables = new HashMap<>();
    Set<String> parameters = new TreeSet<>();
    for (int firing : firings.stream().toArray()) {
      lineage.node(firing).seen().stream()
          .filter(FiringInput::isInput)
          .forEach(seen -> note(seen, tables));
      lineage.node(firing).reads().stream()
          .filter(read -> read.value() instanceof ParameterValues.Value value && value.overridden())
          .forEach(read -> parameters.add(read.name()));
    }
    List<InputRow> rows = new ArrayList<>();
    List<String> totals = new ArrayList<>();
    if (!firings.isEmpty()) {
      addImplied(tables);
    }
    for (String name : lineage.names()) {
      Used used = tables.getOrDefault(name, new Used());
      used.listed.entrySet().stream()
          .limit(MOST_LISTED)
          .forEach(row -> rows.add(cells(name).row(row.getKey(), row.getValue())));
      if (used.listed.size() > MOST_LISTED) {
        String more = Messages.count(used.listed.size() - MOST_LISTED, "more row");
        Place last = cells(name).row(used.listed.lastKey(), "").place();
        totals.add(name + ": " + more + " like those listed, up to " + last + ".");
      }
      used.listed.keySet().forEach(used.rows::clear);
      totals.addAll(others(cells(name).table, used));
    }
    parameters.forEach(name -> rows.add(parameter(name)));
    List<Reading> doubts =
        result.doubts().stream()
            .filter(
                doubt -> reasons.stream().anyMatch(each -> each.doubts().contains(doubt.name())))
            .toList();
    return new Explanation(answer, reasons, rows, totals, doubts, warnings);
  }

  private void note(FiringInput seen, Map<String, Used> tables) {
    RowSelection rows = inputs(seen);
    Used used = tables.computeIfAbsent(rows.data().name(), name -> new Used());
    IntStream.range(0, rows.size()).map(rows::row).forEach(used.rows::set);
    for (int row : worthListing(seen)) {
      used.listed.merge(row, seen.column(), (first, next) -> first.isEmpty() ? next : first);
    }
    if (seen.value() != null && !seen.column().isEmpty()) {
      used.summed.add(seen.column());
    }
  }

  /** Adds what no rule reads by name: the party's row of members, and the exchange rates used. */
  private void addImplied(Map<String, Used> tables) {
    BoundScenario book = lineage.data();
    Set<String> currencies = new HashSet<>();
    for (BoundScenario.Conversion each : book.conversions()) {
      if (tables.getOrDefault(each.table(), new Used()).rows.get(each.row())) {
        currencies.add(book.table(each.table()).text(each.row(), "currency"));
      }
    }
    for (int row = 0; row < book.table("fx").rows(); row++) {
      if (currencies.contains(book.table("fx").text(row, "currency"))) {
        tables.computeIfAbsent("fx", name -> new Used()).listed.put(row, "rate");
      }
    }
    for (String party : parties) {
      int row = book.parties().rowInMembers(book.axis().indexOf(party));
      if (row >= 0) {
        tables.computeIfAbsent("members", name -> new Used()).listed.putIfAbsent(row, "");
      }
    }
  }

  private InputRow parameter(String name) {
    Place place = lineage.data().raw().head().fields().fields("parameters").place(name);
    Map<String, String> cells = Map.of(name, requireNonNull(result.parameters().get(name)));
    return new InputRow("parameters", Place.of(place.file(), place.line()), cells);
  }

  /** Sums up the unlisted rows in one sentence for each kind and service, with money totals. */
  private List<String> others(TypedTable table, Used used) {
    Set<String> money = new LinkedHashSet<>(List.of("amount"));
    money.addAll(used.summed);
    money.retainAll(table.columns().keySet());
    money.removeIf(column -> table.column(column).type() != ValueType.MONEY);
    Map<String, IntStream.Builder> groups = new TreeMap<>();
    for (int row : used.rows.stream().toArray()) {
      String key = (table.text(row, "kind") + " " + table.text(row, "service")).strip();
      groups.computeIfAbsent(key, unused -> IntStream.builder()).add(row);
    }
    List<String> sentences = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          RowSelection rows = table.some(group.build().toArray());
          String what = table.name() + (key.isEmpty() ? "" : " (" + key + ")");
          String count = Messages.count(rows.size(), "row");
          String file = table.place(rows.row(0)).file();
          String sums = money.stream().map(column -> total(rows, column)).collect(joining());
          sentences.add(what + ": " + count + " of other parties in " + file + sums + ".");
        });
    return sentences;
  }

  private String total(RowSelection rows, String column) {
    Fraction sum = RowSelection.figure(rows.sums(column, new int[rows.size()], 1), 0);
    String shown = Messages.grouped(lineage.data().scale().show(sum));
    return sum.signum() == 0 ? "" : ", with " + column + " " + shown + " in all";
  }
}
