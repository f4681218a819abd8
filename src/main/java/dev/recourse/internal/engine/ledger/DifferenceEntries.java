package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.scenario.bind.PartyAxis;
import dev.recourse.result.Sharing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Ends a {@link Resettlement}. The draws just made were provisional: each is set against what the
 * same party had paid at the same step, and only the difference is entered, as a draw or a
 * repayment.
 */
final class DifferenceEntries {
  /** Draws that are the same payment, whichever day they were made on. */
  private record Payment(
      Resettlement.LossAtLevel place,
      String step,
      int bearer,
      int holder,
      int resource,
      String kind,
      String segment,
      String account) {}

  /** A provisional posting, and how much of it is new. */
  private record Addition(Posting posting, long amount) {}

  private final RunState run;
  private final Resettlement resettlement;
  private final FiredRule listing;
  private final FiredRule.Read cause;
  private final Map<Payment, List<Posting>> setAside = new HashMap<>();

  /** For each of today's sharings, what each party had paid of its share before today. */
  private final IdentityHashMap<ProRataSplit, long[]> paidBefore = new IdentityHashMap<>();

  DifferenceEntries(RunState run, Resettlement resettlement, FiredRule listing, String cause) {
    this.run = run;
    this.resettlement = resettlement;
    this.listing = listing;
    this.cause = new FiredRule.Read(Resettlement.CAUSE, cause);
  }

  void enter(int firstProvisional, List<OpenLoss> merged) {
    List<Posting> provisional = run.ledger().withdrawFrom(firstProvisional);
    List<Posting> earlier =
        run.ledger().postings().stream().filter(draw -> draw.setAside > 0).toList();
    earlier.forEach(
        draw -> setAside.computeIfAbsent(paymentOf(draw), key -> new ArrayList<>(1)).add(draw));
    List<Addition> additions =
        provisional.stream().map(posting -> new Addition(posting, newPartOf(posting))).toList();
    paidBefore.forEach(ProRataSplit::showAsTotalToDate);
    merged.forEach(OpenLoss::noteRelief);
    Map<List<Object>, List<Posting>> noLongerDue = new LinkedHashMap<>();
    for (Posting draw : earlier) {
      if (draw.setAside > 0) {
        FiredRule firing = draw.batch().firing();
        List<Object> key =
            List.of(
                draw.loss(),
                firing.rule.name(),
                firing.clause(run.book().manifest()),
                axisOf(draw));
        noLongerDue.computeIfAbsent(key, unused -> new ArrayList<>()).add(draw);
      }
    }
    noLongerDue.values().forEach(this::repay);
    additions.forEach(this::add);
    merged.forEach(loss -> loss.unmerge(run.today()));
  }

  private Payment paymentOf(Posting draw) {
    FiredRule firing = draw.batch().firing();
    return new Payment(
        resettlement.placeOf(draw.loss(), firing),
        firing.step,
        draw.bearer(),
        draw.holder(),
        draw.resource(),
        draw.kind(),
        draw.segment(),
        draw.account());
  }

  private static PartyAxis axisOf(Posting draw) {
    return requireNonNull(draw.batch().allocation().weights()).axis();
  }

  /** Sets earlier draws against a provisional one, the oldest first, and returns the rest. */
  private long newPartOf(Posting draw) {
    long rest = draw.amount();
    if (draw.batch().draw() && draw.repaid == 0) {
      for (Posting earlier : setAside.getOrDefault(paymentOf(draw), List.of())) {
        long stands = Math.min(rest, earlier.setAside);
        earlier.setAside -= stands;
        rest -= stands;
      }
    }
    if (rest < draw.amount() && run.tracing()) {
      PartyAxis axis = axisOf(draw);
      paidBefore
              .computeIfAbsent(draw.batch().allocation(), each -> new long[axis.size()])[
              axis.slot(draw.holder(), draw.account())] +=
          draw.amount() - rest;
    }
    return rest;
  }

  /**
   * Repays what one rule drew for one loss and is no longer due, in a firing of that rule and under
   * its clause.
   */
  private void repay(List<Posting> draws) {
    FiredRule drew = draws.get(0).batch().firing();
    run.moveTo(new StepPosition(drew.step, drew.position.level(), Set.of(), listing));
    run.log().fired();
    FiredRule firing = run.log().fire(drew.rule, draws.get(0).loss());
    firing.corrects = drew;
    firing.cited = drew.clause(run.book().manifest());
    firing.citedBasis = drew.basis(run.book().manifest());
    run.read(cause.name(), cause.value(), null);
    run.look("", draws, null);
    PartyAxis axis = axisOf(draws.get(0));
    long[] before = new long[axis.size()];
    long[] after = new long[axis.size()];
    for (Posting draw : draws) {
      before[axis.slot(draw.holder(), draw.account())] += draw.unrepaid() + draw.setAside;
      after[axis.slot(draw.holder(), draw.account())] += draw.unrepaid();
    }
    long was = LongMath.sumCapped(before);
    ProRataSplit allocation =
        new ProRataSplit(
            Sharing.Purpose.CORRECT,
            was,
            was,
            LongMath.sumCapped(after),
            AmountVector.of(axis, after),
            null,
            after,
            before,
            List.of());
    firing.add(allocation);
    draws.forEach(draw -> run.ledger().correct(firing, allocation, draw));
    run.log().fired();
    run.log().endStep(firing.number - 1);
  }

  /** Enters a new draw for its merged loss, less any part that this passes on to another. */
  private void add(Addition addition) {
    Posting posting = addition.posting();
    OpenLoss loss = posting.batch().loss();
    if (loss == null || !loss.isMerged() || !posting.batch().draw() || posting.repaid > 0) {
      run.ledger().postings().add(posting);
      return;
    }
    long rest = addition.amount();
    if (rest > 0 && run.tracing()) {
      posting.batch().firing().add(cause);
    }
    for (Map.Entry<OpenLoss, Long> due : resettlement.passedOnBy(loss).entrySet()) {
      long amount = Math.min(rest, due.getValue());
      due.setValue(due.getValue() - amount);
      addToRows(posting, due.getKey(), amount);
      rest -= amount;
    }
    addToRows(posting, loss, rest);
  }

  /** Enters part of a draw for the rows of a merged loss that are still open, the oldest first. */
  private void addToRows(Posting posting, OpenLoss loss, long total) {
    long rest = total;
    for (int at = 0; rest > 0; at++) {
      OpenLoss part = loss.parts().get(at);
      long amount = at == loss.parts().size() - 1 ? rest : Math.min(rest, part.outstanding);
      if (amount > 0) {
        part.outstanding = Math.max(0, part.outstanding - amount);
        run.ledger().postings().add(posting.partFor(part, amount));
        rest -= amount;
      }
    }
  }
}
