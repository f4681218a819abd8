package dev.recourse.facts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.recourse.internal.engine.ledger.AmountVector;
import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.engine.ledger.RecoveredMoney;
import dev.recourse.internal.engine.ledger.ResourceSelection;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.scenario.bind.ResourceIndex;
import dev.recourse.internal.scenario.bind.ResourceRow;
import dev.recourse.internal.scenario.bind.TypedColumn;
import dev.recourse.internal.scenario.bind.TypedTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;

/** A set of the resources that exist today. Figures go by the member that each counts for. */
public final class Resources implements FormatOne.ResourcesWords, LateMoneyWords.OfResources {
  final RunState run;
  private static final int MOST_NAMED = 12;
  private final ResourceIndex resources;
  private final BitSet set;
  private final boolean lessImpaired;
  private final Map<Integer, Long> most;

  Resources(RunState run, BitSet set, boolean lessImpaired) {
    this(run, set, lessImpaired, Map.of());
  }

  private Resources(RunState run, BitSet set, boolean lessImpaired, Map<Integer, Long> most) {
    this.most = most;
    this.run = run;
    this.resources = run.book().resources();
    this.set = set;
    this.lessImpaired = lessImpaired;
  }

  ResourceSelection selection() {
    return new ResourceSelection(set, lessImpaired, most);
  }

  Resources selected(ResourceSelection some) {
    return new Resources(run, some.resources(), lessImpaired, some.most());
  }

  private Resources with(BitSet other, BiConsumer<BitSet, BitSet> change) {
    BitSet changed = (BitSet) set.clone();
    change.accept(changed, other);
    return new Resources(run, changed, lessImpaired, most);
  }

  private Resources keep(IntPredicate test) {
    BitSet kept = new BitSet(resources.size());
    for (int resource = set.nextSetBit(0); resource >= 0; resource = set.nextSetBit(resource + 1)) {
      if (test.test(resource)) {
        kept.set(resource);
      }
    }
    return new Resources(run, kept, lessImpaired, most);
  }

  /** Those of this service, and those that have none; all, if the name is empty. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if empty: {it} in any service", "{it} in {0}"})
  public Resources in(@Names(NameKind.SERVICE) String service) {
    return service.isEmpty()
        ? this
        : with(resources.inService(DeclaredNames.service(run, service)), BitSet::and);
  }

  /** Those in any of these services. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} in any of {0}")
  public Resources in(List<String> services) {
    BitSet any = new BitSet();
    services.forEach(service -> any.or(in(service).set));
    return with(any, BitSet::and);
  }

  /** Those of this segment; if the name is empty, those that have none. */
  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads({"if empty: {it} in no segment", "{it} belonging to {0}"})
  public Resources segment(@Names(NameKind.SEGMENT) String segment) {
    return with(resources.inSegment(segment), BitSet::and);
  }

  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads("{it} on {0}")
  public Resources account(@Names(NameKind.ACCOUNT) String account) {
    return with(resources.inAccount(account), BitSet::and);
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} held for {0}")
  public Resources of(@Names(NameKind.PARTY) String party) {
    int holder = run.book().axis().indexOf(party);
    BitSet own = new BitSet();
    if (holder >= 0) {
      own.set(resources.firstOf(holder), resources.firstOf(holder + 1));
      own.and(set);
    }
    return new Resources(run, own, lessImpaired, most);
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  public Resources of(Members parties) {
    return new Resources(run, resources.heldBy(set, parties.set), lessImpaired, most);
  }

  /** Those that these parties own, whoever they count for. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} provided by {0}")
  public Resources ownedBy(Members parties) {
    return keep(resource -> parties.set.get(resources.get(resource).owner()));
  }

  /** Those that were there on this date. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} paid in on or before {0}")
  public Resources asAt(LocalDate date) {
    return with(resources.presentOn(date), BitSet::and);
  }

  /** Those that arrive on this date. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} paid in on {0}")
  public Resources on(LocalDate date) {
    return asAt(date).with(resources.presentOn(date.minusDays(1)), BitSet::andNot);
  }

  /** Those whose row has this value in this column. */
  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true, table = "resources")
  @Reads({"if single empty: {it} for which no {0} is stated", "{it} whose {0} is {1}"})
  public Resources where(
      @Names(NameKind.COLUMN) String column, @Names(NameKind.VALUE) Object value) {
    TypedColumn cells = run.book().table("resources").column(column);
    Object wanted = Noted.unwrap(run, value);
    return keep(
        resource ->
            resources.get(resource).row() < 0
                ? run.book().manifest().format() > 1
                    && wanted.equals("")
                    && resources.get(resource).row() != ResourceRow.COPY
                : wanted.equals(
                    Objects.requireNonNullElse(cells.get(resources.get(resource).row()), "")));
  }

  /**
   * Those that have the same name as this fact in a column such as a client. Unlike {@link #where},
   * it also finds those that have no row because a credit or a transfer opened them.
   */
  @RuleWord(value = WordKind.SELECTS, table = "resources")
  @Reads({"if turn: {it} for the {1} in question", "{it} with the same {1} as {0}"})
  public Resources like(Fact fact, @Names(NameKind.COLUMN) String column) {
    String wanted = fact.textOf(column);
    return keep(resource -> resources.get(resource).text(column).equals(wanted));
  }

  /** Those that have the service, account and names of some row. An empty cell stands for any. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} named in {0}")
  public Resources listedIn(Table table) {
    int[] rows = table.rows.inOrder();
    return keep(
        resource ->
            Arrays.stream(rows)
                .anyMatch(row -> resources.get(resource).isListedIn(table.rows.data(), row)));
  }

  /** Their different services, accounts, or names in a column such as a client, in order. */
  @RuleWord(value = WordKind.RECKONS, table = "resources")
  @Reads("the {plural 0} found in {it}")
  public List<String> texts(@Names(NameKind.COLUMN) String column) {
    return set.stream()
        .mapToObj(resource -> resources.get(resource).text(column))
        .filter(text -> !text.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it}, together with {0}")
  public Resources plus(Resources others) {
    if (lessImpaired != others.lessImpaired) {
      throw new IllegalArgumentException(
          "only one side of plus is less impaired. Put .lessImpaired() after the sum.");
    }
    Map<Integer, Long> parts = new HashMap<>();
    most.forEach((resource, part) -> parts.put(resource, Math.max(part, others.partOf(resource))));
    others.most.forEach((resource, part) -> parts.put(resource, Math.max(part, partOf(resource))));
    return new Resources(run, with(others.set, BitSet::or).set, lessImpaired, parts);
  }

  private long partOf(int resource) {
    return set.get(resource) ? most.getOrDefault(resource, Long.MAX_VALUE) : 0;
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if same: nothing", "if part: {it}, other than those {filters}", "{it}, leaving out {0}"})
  public Resources except(Resources others) {
    return with(others.set, BitSet::andNot);
  }

  /** The same resources, without the part of each that is impaired. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it}, leaving out any part that is impaired")
  public Resources lessImpaired() {
    return new Resources(run, set, true, most);
  }

  /** The same resources, up to each party's figure, which is rounded down and spread pro rata. */
  @RuleWord(value = WordKind.SELECTS, cap = true)
  @Reads("{it}, limited for each party to {0}")
  public Resources limitedTo(Amounts figures) {
    return new Resources(
        run, set, lessImpaired, selection().partsWithin(run, figures.byMember().vector().caps()));
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("what remains of {it}")
  public Amounts remaining() {
    return seen("remaining", run.heldBy(selection()));
  }

  /** What would remain if nothing had been drawn from them or credited to them. */
  @RuleWord(WordKind.RECKONS)
  @Reads("the original amount of {it}")
  public Amounts deposited() {
    long[] figures = run.heldBy(selection());
    for (int resource = set.nextSetBit(0); resource >= 0; resource = set.nextSetBit(resource + 1)) {
      for (Posting posting : run.ledger().postingsOn(resource)) {
        long credit = posting.batch().loss() == null ? posting.amount() : 0;
        figures[posting.holder()] += posting.batch().draw() ? posting.unrefilled() : -credit;
      }
    }
    return seen("deposited", figures);
  }

  /** The amount required of each party, from its latest row. Draws do not lower it. */
  @RuleWord(WordKind.RECKONS)
  @Reads("the required amount of {it}")
  public Amounts required() {
    return seen("required", resources.required(set, run.book().axis().size()));
  }

  Amounts seen(String what, long[] figures) {
    AmountVector column = AmountVector.of(run.book().axis(), figures);
    if (run.tracing()) {
      run.look(what, selection(), column);
    }
    return new Amounts(run, column).statedFor(() -> run.log().withoutLooks(this::holders).set);
  }

  /** What was required of each party, day by day. */
  @RuleWord(WordKind.SELECTS)
  @Reads("the required amount, day by day, of {it}")
  public History requirements() {
    return new History(run, "required", selection(), date -> asAt(date).required());
  }

  /** All but these parties'. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} not held for {0}")
  public Resources notOf(Members parties) {
    return except(of(parties));
  }

  /** Those that arrive after this date. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} paid in after {0}")
  public Resources after(LocalDate date) {
    return with(resources.presentOn(date), BitSet::andNot);
  }

  String described() {
    return isEmpty()
        ? "nothing"
        : set.stream()
                .mapToObj(resource -> resources.get(resource).kind())
                .distinct()
                .sorted()
                .collect(joining(", "))
            + " of "
            + (holders().count() > MOST_NAMED ? holders().count() + " parties" : holders());
  }

  /** The sum of one column of money, such as amount or impaired. */
  @RuleWord(value = WordKind.RECKONS, since = 1, table = "resources")
  @Reads("the {0} figure stated for {it}")
  public Amounts byMember(@Names(NameKind.COLUMN) String column) {
    TypedTable table = run.book().table("resources");
    table.column(column);
    return seen(
        column, sum(resource -> resource.row() < 0 ? 0 : table.units(resource.row(), column)));
  }

  private long[] sum(ToLongFunction<ResourceRow> figure) {
    long[] sums = new long[run.book().axis().size()];
    for (int resource = set.nextSetBit(0); resource >= 0; resource = set.nextSetBit(resource + 1)) {
      sums[resources.holder(resource)] =
          Math.addExact(
              sums[resources.holder(resource)], figure.applyAsLong(resources.get(resource)));
    }
    return sums;
  }

  /** The parties that have a row here, if only of zero. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the parties that have any of {it}")
  public Members holders() {
    BitSet holders = new BitSet();
    for (int resource = set.nextSetBit(0); resource >= 0; resource = set.nextSetBit(resource + 1)) {
      holders.set(resources.holder(resource));
    }
    return new Members(run, holders);
  }

  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads({"if plural: there are [no |]{bare}", "there are [none|any] of {it}"})
  public boolean isEmpty() {
    return set.isEmpty();
  }

  /** Releases them at once, so that no loss can draw on them. No ledger entry is made. */
  @RuleWord(value = WordKind.CHANGES, since = 1)
  @Reads("{it} are released, so that no loss can be met from them")
  public void release() {
    run.firing().alter(selection());
    run.read("released", remaining().vector(), null);
    set.stream().forEach(resource -> run.ledger().release(resource, partOf(resource)));
    run.changed();
  }

  /**
   * Moves what remains of each into its owner's first row among the others, at once. It stays where
   * it is if its owner has none. No ledger entry is made.
   */
  @RuleWord(WordKind.CHANGES)
  @Reads("what remains of {it} is moved, owner by owner, into {0}")
  public void moveTo(Resources others) {
    run.firing().alter(selection());
    run.firing().alter(others.selection());
    run.read("moved", remaining().vector(), null);
    for (int from : set.stream().toArray()) {
      others.set.stream()
          .filter(to -> resources.get(to).owner() == resources.get(from).owner())
          .findFirst()
          .ifPresent(to -> run.ledger().move(from, to, partOf(from)));
    }
    run.changed();
  }

  /**
   * Releases a defaulter's resources on the day of its default, and gives them to the member that a
   * table names beside their account. No ledger entry is made.
   */
  @RuleWord(WordKind.CHANGES)
  @Reads("{it} are transferred to {0}")
  public void transferTo(Members member) {
    run.read("transferred", remaining().vector(), null);
    int party = member.set.nextSetBit(0);
    for (int from = set.nextSetBit(0); from >= 0 && party >= 0; from = set.nextSetBit(from + 1)) {
      ResourceRow copy =
          resources.get(from).emptyCopy(party, run.today(), resources.get(from).names());
      for (int to = resources.firstOf(party); to < resources.firstOf(party + 1); to++) {
        if (resources.get(to).equals(copy)) {
          run.ledger().move(from, to, partOf(from));
        }
      }
    }
    release();
  }

  /**
   * Turns resources that arrived too late for this step into recoveries, whose owners bear what is
   * paid out. There is one for each kind, service and account, and for each member if the kind is a
   * member's own. Those that belong to a service come first.
   */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it}, treated as money that came too late for the step {0}")
  public Recoveries paidLateAt(@Names(NameKind.STEP) String step) {
    return late(step, false);
  }

  /** As {@link #paidLateAt}, with each owner's money apart from the others'. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it}, treated owner by owner as money that came too late for the step {0}")
  public Recoveries eachPaidLateAt(@Names(NameKind.STEP) String step) {
    return late(step, true);
  }

  private Recoveries late(String step, boolean apart) {
    Map<List<Object>, BitSet> groups = new LinkedHashMap<>();
    for (int index = set.nextSetBit(0); index >= 0; index = set.nextSetBit(index + 1)) {
      ResourceRow resource = resources.get(index);
      boolean own =
          requireNonNull(run.book().manifest().resources().get(resource.kind()))
              .owner()
              .equals("member");
      groups
          .computeIfAbsent(
              List.of(
                  own ? resource.holder() : -1,
                  resource.kind(),
                  resource.service(),
                  resource.account(),
                  apart ? resource.holder() : -1),
              key -> new BitSet())
          .set(index);
    }
    List<RecoveredMoney> receipts = new ArrayList<>();
    groups.forEach(
        (key, group) ->
            receipts.add(
                RecoveredMoney.of(
                    run,
                    new ResourceSelection(group, lessImpaired, most),
                    (Integer) key.get(0),
                    step)));
    receipts.sort(Comparator.comparing(receipt -> receipt.service().isEmpty()));
    return new Recoveries(run, receipts);
  }
}
