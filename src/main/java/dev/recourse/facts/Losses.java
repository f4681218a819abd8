package dev.recourse.facts;

import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.ChangedDefaults;
import dev.recourse.internal.engine.ledger.LedgerRequest;
import dev.recourse.internal.engine.ledger.OpenLoss;
import dev.recourse.internal.engine.ledger.Resettlement;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import dev.recourse.internal.scenario.bind.TypedColumn;
import dev.recourse.internal.scenario.bind.TypedTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** A set of losses, in the order in which they are met. */
public final class Losses extends Group {
  final List<OpenLoss> list;
  private final boolean evenIfMet;

  Losses(RunState run, List<OpenLoss> list, boolean evenIfMet) {
    super(run);
    this.list = list;
    this.evenIfMet = evenIfMet;
  }

  @Override
  List<? extends StepSubject> subjects() {
    return list;
  }

  @Override
  boolean evenIfMetWanted() {
    return evenIfMet;
  }

  Losses keep(Predicate<OpenLoss> test) {
    return new Losses(run, Filters.kept(list, test), evenIfMet);
  }

  /** Those of which this term is true. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} meeting the test {0}")
  public Losses which(@Names(value = NameKind.TERM, type = "boolean") String term) {
    return keep(loss -> (Boolean) run.terms().valueOf(term, loss));
  }

  /** Those of one service; all, if the name is empty. */
  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads({"if empty: {it} in any service", "{it} in {0}"})
  public Losses in(@Names(NameKind.SERVICE) String service) {
    String known = service.isEmpty() ? service : DeclaredNames.service(run, service);
    return known.isEmpty() ? this : keep(loss -> loss.service().equals(known));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads({"if empty: {it} in no segment", "{it} belonging to {0}"})
  public Losses segment(@Names(NameKind.SEGMENT) String segment) {
    return keep(loss -> loss.event().segment().equals(segment));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads("{it} on {0}")
  public Losses account(@Names(NameKind.ACCOUNT) String account) {
    return keep(loss -> loss.event().account().equals(account));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads({
    "if empty: {it} from no auction",
    "if quoted: {it} from the auction {0}",
    "{it} from {0}"
  })
  public Losses auction(String auction) {
    return keep(loss -> loss.event().auction().equals(auction));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads("{it} of the kind {0}")
  public Losses ofKind(@Names(NameKind.LOSS_KIND) String... kinds) {
    return keep(loss -> Arrays.asList(kinds).contains(loss.kind()));
  }

  /** One defaulter's; all, if the id is empty. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if empty: {it} of any defaulter", "{it} caused by {0}"})
  public Losses defaultOf(@Names(NameKind.PARTY) String member) {
    return member.isEmpty() ? this : defaultOf(Members.one(run, member));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  public Losses defaultOf(Members members) {
    return keep(loss -> loss.member() >= 0 && members.set.get(loss.member()));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} dated {0}")
  public Losses on(LocalDate date) {
    return keep(loss -> loss.event().date().equals(date));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} dated before {0}")
  public Losses before(LocalDate date) {
    return keep(loss -> loss.event().date().isBefore(date));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if same: nothing", "if part: {it}, other than those {filters}", "{it}, leaving out {0}"})
  public Losses except(Losses others) {
    BitSet theirs = new BitSet();
    others.list.forEach(loss -> theirs.set(loss.sequence));
    return keep(loss -> !theirs.get(loss.sequence));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it}, together with {0}")
  public Losses plus(Losses others) {
    List<OpenLoss> both = new ArrayList<>(list);
    both.addAll(others.except(this).list);
    both.sort(OpenLoss.IN_ORDER);
    return new Losses(run, both, evenIfMet);
  }

  /** Those in any of these services. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} in any of {0}")
  public Losses in(List<String> services) {
    return keep(loss -> services.contains(loss.service()));
  }

  /** Those on or after this date. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} dated on or after {0}")
  public Losses since(LocalDate date) {
    return keep(loss -> !loss.event().date().isBefore(date));
  }

  /** Those whose row has this value in this column. */
  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true, table = "losses")
  @Reads({"if single empty: {it} for which no {0} is stated", "{it} whose {0} is {1}"})
  public Losses where(@Names(NameKind.COLUMN) String column, @Names(NameKind.VALUE) Object value) {
    TypedColumn ofBook = run.book().table("losses").column(column);
    Object wanted = Noted.unwrap(run, value);
    return keep(
        loss -> {
          // A loss that a program adds has its row in a table of its own.
          TypedTable own = loss.event().table();
          TypedColumn cells = own == null ? ofBook : own.column(column);
          return wanted.equals(
              loss.row() < 0 ? "" : Objects.requireNonNullElse(cells.get(loss.row()), ""));
        });
  }

  /** Those with something still to be met. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} not yet fully met")
  public Losses unmet() {
    run.termValidity().readMoney();
    return keep(loss -> loss.open() > 0);
  }

  /** Their defaults, one for each defaulter and service, to send through steps. */
  @RuleWord(WordKind.SELECTS)
  @Reads("the defaults behind {it}")
  public Group defaults() {
    return Group.of(
        run,
        list.stream()
            .filter(loss -> loss.member() >= 0)
            .map(loss -> run.subjects().defaultOf(loss.member(), loss.service()))
            .distinct()
            .toList());
  }

  /** The same losses, which steps will see even when nothing is outstanding. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it}, even if already met")
  public Losses evenIfMet() {
    return new Losses(run, list, true);
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the whole amount of {it}")
  public Amount amount() {
    return sum("amount", loss -> loss.event().amount());
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the unmet part of {it}")
  public Amount outstanding() {
    run.termValidity().readMoney();
    return sum("outstanding", OpenLoss::open);
  }

  private Amount sum(String what, ToLongFunction<OpenLoss> figure) {
    long sum = 0;
    for (OpenLoss loss : list) {
      sum = Math.addExact(sum, figure.applyAsLong(loss));
    }
    Fraction total = Fraction.of(sum);
    run.look(what, list, total);
    return new Amount(total, run.book().scale());
  }

  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads({"if plural: there are [no |]{bare}", "there are [none|any] of {it}"})
  public boolean isEmpty() {
    return list.isEmpty();
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the defaulters behind {it}")
  public Members defaulters() {
    BitSet members = new BitSet();
    for (OpenLoss loss : list) {
      if (loss.member() >= 0) {
        members.set(loss.member());
      }
    }
    return new Members(run, members);
  }

  /** Their different dates, in order. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the dates of {it}")
  public List<LocalDate> dates() {
    return list.stream().map(loss -> loss.event().date()).distinct().sorted().toList();
  }

  /** Their different services, in order. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the services of {it}")
  public List<String> services() {
    List<String> services = new ArrayList<>(1);
    for (OpenLoss loss : list) {
      if (!loss.service().isEmpty() && !services.contains(loss.service())) {
        services.add(loss.service());
      }
    }
    services.sort(null);
    return List.copyOf(services);
  }

  /** Meets them together from resources. */
  @RuleWord(value = WordKind.MOVES_MONEY, since = 1)
  @Reads(
      value = "{it} are met from {0}",
      implied = "shared in proportion to what remains of each",
      unless = {"proRataTo"})
  public Claim drawOn(Resources resources) {
    Claim claim = Claim.open(run, LedgerRequest.Action.DRAW);
    claim.request.losses = list;
    claim.request.source = resources.selection();
    return claim;
  }

  /** Meets them together by a call on parties. */
  @RuleWord(value = WordKind.MOVES_MONEY, since = 1)
  @Reads("{it} are met by calling on parties for {0} payments")
  public Claim call(@Names({NameKind.ENTRY_KIND, NameKind.NEW_DEBT}) String kind) {
    Claim claim = Claim.open(run, LedgerRequest.Action.CALL).as(kind);
    claim.request.losses = list;
    return claim;
  }

  /**
   * Today's losses, with all the losses of each default that has changed today. Their steps settle
   * them afresh, and enter only the differences. A default changes when it has a loss, or when a
   * resource arrives that is the defaulter's own, an outsider's such as an insurer's, or of one of
   * these kinds.
   */
  @RuleWord(WordKind.SELECTS)
  @Reads({
    "if none: {it}, taking today's and all those of each default that is settled afresh because it"
        + " has a new loss or late money today",
    "{it}, taking today's and all those of each default that is settled afresh because it has a new"
        + " loss, late money or late {0} resources today"
  })
  public WholeDefaults afresh(@Names(NameKind.RESOURCE_KIND) String... lateKinds) {
    return new WholeDefaults(
        run,
        ChangedDefaults.find(run, list, Arrays.asList(lateKinds)),
        Resettlement.Exceptions.NONE);
  }

  /**
   * As {@link #afresh}, but each default brings with it those that this term of its Default names.
   * The term is asked only while some earlier loss is left out.
   */
  @RuleWord(WordKind.SELECTS)
  @Reads(
      "{it}, taking today's and all those of each default that is settled afresh because it has a"
          + " new loss, late money or late {1} resources today, and with each such default {the 0}")
  public WholeDefaults afreshWith(
      @Names(value = NameKind.TERM, type = "Members") String term,
      @Names(NameKind.RESOURCE_KIND) String... lateKinds) {
    IntFunction<BitSet> links =
        member -> ((Members) run.terms().valueOf(term, run.subjects().defaultOf(member, ""))).set;
    return new WholeDefaults(
        run,
        ChangedDefaults.find(run, list, Arrays.asList(lateKinds)).withLinked(run, list, links),
        Resettlement.Exceptions.NONE);
  }

  /**
   * How much less of them is uncovered because their defaults were settled afresh today. Each
   * account counts as a whole, so money that only moves between its losses is no relief.
   */
  @RuleWord(WordKind.RECKONS)
  @Reads("the amount by which today's fresh settlement lowered the unmet part of {it}")
  public Amount relief() {
    Map<List<Object>, Long> byAccount = new HashMap<>();
    for (OpenLoss loss : list) {
      if (loss.reliefOn(run.today()) != 0) {
        byAccount.merge(loss.accountKey(), loss.reliefOn(run.today()), Math::addExact);
      }
    }
    byAccount.values().removeIf(net -> net < 0);
    return sum(
        "relief",
        loss -> byAccount.containsKey(loss.accountKey()) ? loss.reliefOn(run.today()) : 0);
  }
}
