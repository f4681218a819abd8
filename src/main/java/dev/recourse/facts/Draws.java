package dev.recourse.facts;

import dev.recourse.internal.engine.ledger.AmountVector;
import dev.recourse.internal.engine.ledger.LedgerRequest;
import dev.recourse.internal.engine.ledger.OpenLoss;
import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.rules.manifest.StepList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** A set of the draws and calls made so far. */
public final class Draws implements FormatOne.DrawsWords {
  final List<Posting> list;
  private final RunState run;

  Draws(RunState run, List<Posting> list) {
    this.run = run;
    this.list = list;
  }

  Draws keep(Predicate<Posting> test) {
    return new Draws(run, Filters.kept(list, test));
  }

  /** Keeps the draws whose loss passes the test. Consecutive draws for one loss share one test. */
  private Draws forLosses(Predicate<OpenLoss> test) {
    List<Posting> kept = null;
    OpenLoss last = null;
    boolean passes = false;
    for (int at = 0; at < list.size(); at++) {
      Posting draw = list.get(at);
      if (draw.loss() != last) {
        last = draw.loss();
        passes = test.test(last);
      }
      if (!passes) {
        kept = kept == null ? new ArrayList<>(list.subList(0, at)) : kept;
      } else if (kept != null) {
        kept.add(draw);
      }
    }
    return kept == null ? this : new Draws(run, kept);
  }

  /** Those for losses in one service; all, if the name is empty. */
  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads({"if empty: {it} for losses in any service", "{it} for losses in {0}"})
  public Draws in(@Names(NameKind.SERVICE) String service) {
    String known = service.isEmpty() ? service : DeclaredNames.service(run, service);
    return known.isEmpty() ? this : forLosses(loss -> loss.service().equals(known));
  }

  /** Those from resources, or calls, of this segment. */
  @RuleWord(value = WordKind.SELECTS, since = 1, exclusive = true)
  @Reads({"if empty: {it} in no segment", "{it} belonging to {0}"})
  public Draws segment(@Names(NameKind.SEGMENT) String segment) {
    return keep(draw -> draw.segment().equals(segment));
  }

  /** Those for one defaulter's losses; all, if the id is empty. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if empty: {it} for the losses of any defaulter", "{it} for the losses of {0}"})
  public Draws defaultOf(@Names(NameKind.PARTY) String member) {
    return member.isEmpty() ? this : defaultOf(Members.one(run, member));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  public Draws defaultOf(Members members) {
    return forLosses(loss -> loss.member() >= 0 && members.set.get(loss.member()));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} made towards {0}")
  public Draws meeting(Losses losses) {
    if (losses.list.size() == 1) {
      OpenLoss only = losses.list.get(0);
      return new Draws(run, run.ledger().onAccountOf(only, list)).forLosses(only::equals);
    }
    return forLosses(new HashSet<>(losses.list)::contains);
  }

  /** Those that count for these parties. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} borne by {0}")
  public Draws of(Members parties) {
    return keep(draw -> parties.set.get(draw.holder()));
  }

  /** All but what a defaulter paid towards its own losses. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it} not borne by the defaulter itself")
  public Draws mutual() {
    return keep(draw -> draw.holder() != draw.loss().member());
  }

  /** Those made on or after this date. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if today: {it} made today", "{it} made on or after {0}"})
  public Draws since(LocalDate date) {
    return keep(draw -> !draw.batch().firing().date.isBefore(date));
  }

  /** Those made at one of these steps, or at any step that it led to. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} made under the step {0}")
  public Draws under(@Names(NameKind.STEP) String... steps) {
    return keep(
        draw -> {
          for (String step : steps) {
            if (draw.isUnder(step)) {
              return true;
            }
          }
          return false;
        });
  }

  /** Those made at the steps that come after this one in a rule's order, as amended. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} made at a step after {0} in {1}")
  public Draws after(@Names(NameKind.STEP) String step, @Names(NameKind.ORDER) String order) {
    StepList later = run.orders().of(order).after(step, run.orders().services());
    return keep(draw -> later.in(draw.loss().service()).stream().anyMatch(draw::isUnder));
  }

  /** Those from these resources. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it} taken from {0}")
  public Draws from(Resources resources) {
    BitSet set = resources.selection().resources();
    return keep(draw -> draw.resource() >= 0 && set.get(draw.resource()));
  }

  /** The losses that they met. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the losses met by {it}")
  public Losses losses() {
    return new Losses(
        run, list.stream().map(Posting::loss).distinct().sorted(OpenLoss.IN_ORDER).toList(), false);
  }

  /** Reverses the draws without any new money, so the losses that they met are uncovered again. */
  @RuleWord(WordKind.MOVES_MONEY)
  @Reads("a refund is made of {it}; which leaves uncovered again the losses that they met")
  public Claim giveBack() {
    Claim claim = Claim.open(run, LedgerRequest.Action.GIVE_BACK);
    claim.request.draws = list;
    return claim;
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it}, together with {0}")
  public Draws plus(Draws others) {
    Set<Posting> both = new LinkedHashSet<>(list);
    both.addAll(others.list);
    return new Draws(run, new ArrayList<>(both));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({"if same: nothing", "if part: {it}, other than those {filters}", "{it}, leaving out {0}"})
  public Draws except(Draws others) {
    if (others.list.isEmpty()) {
      return this;
    }
    Set<Posting> excluded = new HashSet<>(others.list);
    return keep(draw -> !excluded.contains(draw));
  }

  /** What each party paid, whether or not it has had it back. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the amount, before any refund, of {it}")
  public Amounts paid() {
    return sum("paid", Posting::paid);
  }

  /** What each party paid and has not had back. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("what has not yet been repaid of {it}")
  public Amounts unrepaid() {
    return sum("paid and not had back", Posting::unrepaid);
  }

  /** What each party paid, less only the repayments that went back into its resources. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("what has not yet been put back of {it}")
  public Amounts unrefilled() {
    return sum("paid and not refilled", Posting::unrefilled);
  }

  private Amounts sum(String what, ToLongFunction<Posting> figure) {
    run.termValidity().readMoney();
    long[] sums = new long[run.book().axis().size()];
    for (Posting draw : list) {
      sums[draw.holder()] = Math.addExact(sums[draw.holder()], figure.applyAsLong(draw));
    }
    AmountVector column = AmountVector.of(run.book().axis(), sums);
    run.look(what, list, column);
    return new Amounts(run, column);
  }

  /** The defaulters whose losses they met. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the defaulters whose losses were met by {it}")
  public Members defaulters() {
    BitSet members = new BitSet();
    for (Posting draw : list) {
      if (draw.loss().member() >= 0) {
        members.set(draw.loss().member());
      }
    }
    return new Members(run, members);
  }

  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads({"if plural: there are [no |]{bare}", "there are [none|any] of {it}"})
  public boolean isEmpty() {
    return list.isEmpty();
  }
}
