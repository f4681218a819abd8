package dev.recourse.internal.tools.stress;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.rules.manifest.KindSpec;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.internal.scenario.bind.ResourceIndex;
import dev.recourse.internal.scenario.bind.ResourceRow;
import dev.recourse.internal.scenario.bind.TypedColumn;
import dev.recourse.internal.scenario.bind.TypedTable;
import dev.recourse.internal.tools.export.ScenarioYamlWriter;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A book's stress table, indexed by scenario, with the groups of members that default together. */
public final class StressLossIndex {
  private static final Comparator<LossOrRecovery> TABLE_ORDER =
      Comparator.comparing(LossOrRecovery::service)
          .thenComparing(LossOrRecovery::segment)
          .thenComparing(LossOrRecovery::account)
          .thenComparingLong(LossOrRecovery::amount);

  final BoundScenario book;

  /** The scenarios' names, sorted. With several dates, each scenario on each date is one. */
  public final List<String> scenarios;

  final int scenariosInAll;
  final List<int[]> groups;
  final List<String> warnings;
  final StressDates dates;

  public final TypedTable table;
  private final String kindOfLoss;
  private final int[] rowsByScenario;
  private final int[] starts;
  private final int[] partyByCode;
  private final TypedColumn.Coded memberCells;
  private final TypedColumn.Units amounts;
  private final @Nullable TypedColumn services;
  private final @Nullable TypedColumn segments;
  private final @Nullable TypedColumn accounts;
  private final BitSet unshared = new BitSet();

  public StressLossIndex(BoundScenario given) {
    this(given, null);
  }

  /** The counts for the whole table, when this book holds only one part of it, as on Spark. */
  public record Whole(int scenarios, long rowsWithoutLoss) implements Serializable {}

  public StressLossIndex(BoundScenario given, @Nullable Whole whole) {
    book = given.withoutEvents();
    table = book.table("stress");
    kindOfLoss = book.manifest().defaultKind("losses");
    warnings = new ArrayList<>(book.warnings());
    if (!given.losses().isEmpty() || !given.recoveries().isEmpty()) {
      warnings.add("The tables losses and recoveries play no part in a stress job.");
    }
    StressScenarioLabels labels = new StressScenarioLabels(table);
    scenarios = labels.names;
    if (scenarios.isEmpty()) {
      String fix =
          "Add a table \"stress\" with the columns scenario, member and loss (before margin).";
      throw new ScenarioException(book.place(), "there is nothing to stress. " + fix);
    }
    dates = new StressDates(book, labels, warnings);
    scenariosInAll = whole == null ? scenarios.size() : whole.scenarios();
    starts = new int[scenarios.size() + 1];
    for (int scenario : labels.byRow) {
      starts[scenario + 1]++;
    }
    long withoutLoss = whole == null ? starts[0] : whole.rowsWithoutLoss();
    if (withoutLoss > 0) {
      warnings.add(
          "Left out, for want of a loss: " + Messages.count(withoutLoss, "row") + " of stress.");
    }
    starts[0] = 0;
    for (int at = 1; at < starts.length; at++) {
      starts[at] += starts[at - 1];
    }
    int[] next = starts.clone();
    rowsByScenario = new int[starts[scenarios.size()]];
    for (int row = 0; row < table.rows(); row++) {
      if (labels.byRow[row] >= 0) {
        rowsByScenario[next[labels.byRow[row]]++] = row;
      }
    }
    List<Object> ids = table.distinct("member");
    partyByCode = ids.stream().mapToInt(id -> book.axis().indexOf((String) id)).toArray();
    memberCells = (TypedColumn.Coded) table.column("member");
    amounts = (TypedColumn.Units) table.column("loss");
    services = table.columns().get("service");
    segments = table.columns().get("segment");
    accounts = table.columns().get("account");
    for (int scenario = 0; scenario < scenarios.size(); scenario++) {
      sortByParty(starts[scenario], starts[scenario + 1]);
    }
    BitSet members = book.parties().members();
    Map<Integer, BitSet> byLeader = new TreeMap<>();
    for (int member : members.stream().toArray()) {
      int leader = book.parties().groupLeader(member);
      byLeader.computeIfAbsent(leader, unused -> new BitSet()).set(member);
    }
    groups = byLeader.values().stream().map(group -> group.stream().toArray()).toList();
    ResourceIndex resources = book.resources();
    unshared.set(0, resources.size());
    for (int resource = 0; resource < resources.size(); resource++) {
      ResourceRow row = resources.get(resource);
      if (unshared.get(resource) && (members.get(row.owner()) || members.get(row.holder()))) {
        unshared.andNot(resources.ofKind(row.kind()));
      }
    }
  }

  /** Whether money arrives or rules run on given dates. If so, no run may be skipped. */
  boolean hasDatedRows() {
    return !book.days().isEmpty() || !book.table("resources").distinct("date").isEmpty();
  }

  BitSet members(int[] set) {
    BitSet members = new BitSet();
    for (int group : set) {
      for (int member : groups.get(group)) {
        members.set(member);
      }
    }
    return members;
  }

  List<String> ids(int[] set) {
    IntStream members = Arrays.stream(set).flatMap(group -> Arrays.stream(groups.get(group)));
    return members.mapToObj(book.axis()::id).toList();
  }

  /** Whether a posting draws on a resource that these members both own and hold. */
  boolean drawsOnOwn(Posting posting, BitSet members) {
    return posting.batch().draw()
        && posting.resource() >= 0
        && members.get(book.resources().get(posting.resource()).owner())
        && members.get(book.resources().holder(posting.resource()));
  }

  /** Whether a posting draws on a kind of resource that no member has, so none can share in it. */
  boolean drawsOnUnshared(Posting posting) {
    return posting.batch().draw() && posting.resource() >= 0 && unshared.get(posting.resource());
  }

  long heldBy(int member) {
    ResourceIndex resources = book.resources();
    return total(IntStream.range(resources.firstOf(member), resources.firstOf(member + 1)));
  }

  long unsharedTotal() {
    return total(unshared.stream());
  }

  private long total(IntStream resources) {
    return resources
        .mapToLong(at -> book.resources().get(at).amount())
        .reduce(0, LongMath::addCapped);
  }

  int indexOf(String scenario) {
    int index = Collections.binarySearch(scenarios, scenario);
    if (index < 0) {
      throw new ScenarioException(
          book.place(), Messages.unknown("stress scenario", scenario, scenarios));
    }
    return index;
  }

  /** Each group's losses in one scenario, member by member. */
  List<List<LossOrRecovery>> losses(int scenario) {
    List<List<LossOrRecovery>> byGroup = new ArrayList<>(groups.size());
    for (int group = 0; group < groups.size(); group++) {
      byGroup.add(losses(scenario, new int[] {group}));
    }
    return byGroup;
  }

  /** The losses of one run. */
  List<LossOrRecovery> losses(int scenario, int[] set) {
    List<LossOrRecovery> losses = new ArrayList<>(set.length);
    for (int group : set) {
      for (int member : groups.get(group)) {
        addLosses(scenario, member, losses);
      }
    }
    return losses;
  }

  /** A member with no row has a loss of zero, so it still defaults. */
  private void addLosses(int scenario, int member, List<LossOrRecovery> losses) {
    int first = losses.size();
    LocalDate day = dates.of(scenario);
    for (int at = firstRowOf(scenario, member);
        at < starts[scenario + 1] && partyOf(rowsByScenario[at]) == member;
        at++) {
      int row = rowsByScenario[at];
      long amount = Math.max(0, amounts.units(row));
      losses.add(
          loss(member, text(services, row), text(segments, row), text(accounts, row), day, amount));
    }
    if (losses.size() > first + 1) {
      losses.subList(first, losses.size()).sort(TABLE_ORDER);
    } else if (losses.size() == first) {
      losses.add(zeroLoss(member, homeService(member), day));
    }
  }

  private static String text(@Nullable TypedColumn column, int row) {
    return column != null && column.get(row) instanceof String text ? text : "";
  }

  private int firstRowOf(int scenario, int member) {
    int from = starts[scenario];
    for (int to = starts[scenario + 1]; from < to; ) {
      int middle = (from + to) >>> 1;
      if (partyOf(rowsByScenario[middle]) < member) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private int partyOf(int row) {
    return partyByCode[memberCells.code(row) - 1];
  }

  private void sortByParty(int from, int to) {
    long[] keys = new long[to - from];
    Arrays.setAll(
        keys, at -> (long) partyOf(rowsByScenario[from + at]) << 32 | rowsByScenario[from + at]);
    Arrays.sort(keys);
    for (int at = from; at < to; at++) {
      rowsByScenario[at] = (int) keys[at - from];
    }
  }

  private String homeService(int party) {
    ResourceIndex resources = book.resources();
    return IntStream.range(resources.firstOf(party), resources.firstOf(party + 1))
        .mapToObj(resource -> resources.get(resource).service())
        .filter(service -> !service.isEmpty())
        .findFirst()
        .orElse(table.distinct("service").get(0).toString());
  }

  /** Losses that were made for another rulebook, as this one's kind of loss. */
  List<LossOrRecovery> adopt(List<LossOrRecovery> losses) {
    return losses.stream()
        .map(
            it ->
                loss(it.member(), it.service(), it.segment(), it.account(), it.date(), it.amount()))
        .toList();
  }

  LossOrRecovery zeroLoss(int member, String service, LocalDate day) {
    return loss(member, service, "", Manifest.HOUSE_ACCOUNT, day, 0);
  }

  private LossOrRecovery loss(
      int member, String service, String segment, String account, LocalDate day, long amount) {
    return new LossOrRecovery(
        member, kindOfLoss, service, segment, account, "", 0, day, amount, -1, null);
  }

  /** One run as an ordinary scenario. */
  public String export(String scenario, List<String> defaulters, String rulebook) {
    int index = indexOf(scenario);
    List<String> members = book.parties().members().stream().mapToObj(book.axis()::id).toList();
    List<LossOrRecovery> chosen = new ArrayList<>();
    for (String id : new TreeSet<>(defaulters)) {
      if (!members.contains(id)) {
        throw new ScenarioException(book.place(), Messages.unknown("member", id, members));
      }
      addLosses(index, book.axis().indexOf(id), chosen);
    }
    String name = String.join(" and ", defaulters) + " in the stress scenario " + scenario;
    return ScenarioYamlWriter.of(book, name, rulebook, chosen, Set.of("stress", "recoveries"));
  }

  /** Each party's contributions: its resources of the kinds that have a column "required". */
  long[] contributions() {
    long[] sums = new long[book.axis().size()];
    for (int index = 0; index < book.resources().size(); index++) {
      ResourceRow row = book.resources().get(index);
      KindSpec kind = requireNonNull(book.manifest().resources().get(row.kind()));
      if (kind.reads().contains("required")) {
        sums[row.owner()] = LongMath.addCapped(sums[row.owner()], row.contribution());
      }
    }
    return sums;
  }
}
