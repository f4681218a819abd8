package dev.recourse.facts;

import dev.recourse.internal.book.Axis;
import dev.recourse.internal.ledger.Request;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Vector;
import java.util.Arrays;

/** The terms of a draw, call or repayment. It is settled when every rule of its step has fired. */
public final class Claim {
  final Request request;
  private final RunState run;

  private Claim(RunState run, Request request) {
    this.run = run;
    this.request = request;
  }

  static Claim open(RunState run, Request.Action action) {
    Request request = new Request(action, run.firing());
    request.firing.add(request);
    return new Claim(run, request);
  }

  private void onlyFor(String term, String actions, Request.Action... allowed) {
    if (!Arrays.asList(allowed).contains(request.action)) {
      throw new IllegalArgumentException(term + " can only follow " + actions + ".");
    }
  }

  private Vector column(String term, Amounts amounts) {
    onlyFor(
        term,
        "drawOn, call or repay",
        Request.Action.DRAW,
        Request.Action.CALL,
        Request.Action.REPAY);
    if (request.action != Request.Action.CALL && amounts.vector.axis().byAccount()) {
      throw new IllegalArgumentException("only a call can go by account. Add .byMember().");
    }
    for (Vector other : Arrays.asList(request.weights, request.caps, request.jointCaps)) {
      if (other != null) {
        amounts.vector.requireSameAxis(other);
      }
    }
    return amounts.vector;
  }

  /** Shares by these weights. A zero weight never pays. */
  public Claim proRataTo(Amounts weights) {
    for (int slot = 0; slot < weights.vector.axis().size(); slot++) {
      if (weights.vector.signum(slot) < 0) {
        Axis axis = weights.vector.axis();
        throw new IllegalArgumentException(
            "the weight of "
                + axis.id(axis.party(slot))
                + " is negative: "
                + axis.scale().show(weights.vector.get(slot))
                + ". Add .positive() if it should count as zero.");
      }
    }
    request.weights = column("proRataTo", weights);
    return this;
  }

  /**
   * Caps each party, rounding down; what passes a cap is shared again. A call's cap is for each
   * default.
   */
  public Claim upTo(Amounts caps) {
    Vector more = column("upTo", caps);
    request.caps = request.caps == null ? more : request.caps.min(more);
    return this;
  }

  /** Caps each party for all of the step's defaults together. */
  public Claim inAllUpTo(Amounts caps) {
    onlyFor("inAllUpTo", "call", Request.Action.CALL);
    request.jointCaps = column("inAllUpTo", caps);
    return this;
  }

  /** Caps the total, rounding down. */
  public Claim atMost(Amount limit) {
    run.read("at most", limit.minor, null);
    request.limit = Math.min(request.limit, limit.minor.toCap());
    return this;
  }

  /** Where the step cannot meet all its losses, weighs this one so, not by what is outstanding. */
  public Claim weighing(Amount weight) {
    onlyFor("weighing", "drawOn", Request.Action.DRAW);
    run.read("weight of this loss", weight.minor, null);
    request.lossWeight = weight.minor;
    return this;
  }

  /** Counts earlier draws in, shares the total afresh, and enters the differences. */
  public Claim toDate(Draws earlier) {
    onlyFor("toDate", "call", Request.Action.CALL);
    request.draws = earlier.list;
    return this;
  }

  /** Moves nothing yet: sets that much of the loss aside, out of reach of later draws. */
  public Claim reserve() {
    onlyFor("reserve", "drawOn", Request.Action.DRAW);
    request.reserve = true;
    return this;
  }

  /** Puts what is repaid back into the resources that it came from. */
  public Claim refilling() {
    onlyFor("refilling", "repay", Request.Action.REPAY);
    request.refill = true;
    return this;
  }

  /** Enters what is drawn under this kind. */
  public Claim as(String kind) {
    request.kind = Known.entryKind(run, kind);
    return this;
  }

  /** Enters a call under this segment. */
  public Claim segment(String segment) {
    onlyFor("segment", "call", Request.Action.CALL);
    request.segment = segment;
    return this;
  }

  /** Labels what is drawn, for {@link Draws#marked}. */
  public Claim marked(String label) {
    request.mark = label;
    return this;
  }

  /** A member's call is borne by whoever this column of the members table names, if anyone. */
  public Claim borneBy(String column) {
    onlyFor("borneBy", "call", Request.Action.CALL);
    request.bearerColumn =
        Known.require("column of members", column, run.book().table("members").columns().keySet());
    return this;
  }
}
