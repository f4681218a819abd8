package dev.recourse.facts;

import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.exact.ProRata;
import dev.recourse.internal.ledger.Receipt;
import dev.recourse.internal.ledger.Request;
import dev.recourse.internal.ledger.RunState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Money to be paid out. Once it is spent, later steps no longer see it. */
public final class Recovery extends Fact {
  private final Receipt receipt;

  Recovery(RunState run, Receipt receipt, String step) {
    super(run, receipt, step);
    this.receipt = receipt;
  }

  /** Its kind; for a late resource, the resource's. */
  public String kind() {
    return receipt.event().kind();
  }

  public String account() {
    return receipt.event().account();
  }

  /** What is left of it, after its costs. */
  public Amount remaining() {
    return new Amount(Fraction.of(receipt.left()), run.book().scale());
  }

  /** Takes an amount off it at once, as its costs are; at most what is left. */
  public void deduct(Amount amount) {
    run.firing();
    long units = amount.positive().upTo(remaining()).units();
    run.read("deducted", Fraction.of(units), null);
    receipt.deduct(units);
  }

  /** Meets what is still uncovered of these losses. */
  public Claim meet(Losses losses) {
    Claim claim = open(Request.Action.MEET);
    claim.request.losses = losses.list;
    return claim;
  }

  /** Repays these draws, pro rata to what each party has not had back. */
  public Claim repay(Draws draws) {
    Claim claim = open(Request.Action.REPAY);
    claim.request.draws = draws.list;
    return claim;
  }

  /** Pays what is left into the first of these resources. */
  public Claim credit(Resources resources) {
    Claim claim = open(Request.Action.CREDIT);
    claim.request.source = resources.selection();
    return claim;
  }

  private Claim open(Request.Action action) {
    Claim claim = Claim.open(run, action);
    claim.request.receipt = receipt;
    return claim;
  }

  /**
   * Divides what is left between services, pro rata to what is unrepaid of these draws in each.
   * What a part does not pay out stays in this recovery.
   */
  public Group byService(Draws draws) {
    Map<String, Long> weights = new TreeMap<>();
    draws.list.forEach(draw -> weights.merge(draw.loss().service(), draw.unrepaid(), Long::sum));
    long[] shares =
        ProRata.share(
            receipt.left(), weights.values().stream().mapToLong(Long::longValue).toArray(), null);
    List<Receipt> parts = new ArrayList<>();
    weights.forEach(
        (service, weight) -> {
          run.read("weight of " + service, Fraction.of(weight), null);
          run.read("part for " + service, Fraction.of(shares[parts.size()]), null);
          parts.add(receipt.part(service, shares[parts.size()]));
        });
    return Group.of(run, parts);
  }
}
