package dev.recourse.facts;

import dev.recourse.internal.book.Axis;
import dev.recourse.internal.ledger.Cap;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.Interval;
import dev.recourse.internal.ledger.OpenLoss;
import dev.recourse.internal.ledger.Request;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;
import dev.recourse.internal.ledger.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The terms of a draw, call or repayment. It is settled when every rule of its step has fired. */
public final class Claim implements FormatOne.ClaimWords {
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

  void follows(String term, String actions, Request.Action... allowed) {
    if (!Arrays.asList(allowed).contains(request.action)) {
      throw new IllegalArgumentException(term + " can only follow " + actions + ".");
    }
  }

  Vector column(String term, Amounts amounts) {
    follows(
        term,
        "drawOn, call or repay",
        Request.Action.DRAW,
        Request.Action.CALL,
        Request.Action.REPAY,
        Request.Action.GIVE_BACK);
    if (request.action != Request.Action.CALL && amounts.vector().axis().byAccount()) {
      throw new IllegalArgumentException("only a call can go by account. Add .byMember().");
    }
    for (Vector other :
        Arrays.asList(
            request.weights,
            request.limits.isEmpty() ? null : request.limits.get(0).limit,
            request.jointCaps)) {
      if (other != null) {
        amounts.vector().requireSameAxis(other);
      }
    }
    return amounts.vector();
  }

  /** Shares by these weights. A zero weight never pays. */
  public Claim proRataTo(Amounts weights) {
    for (int slot = 0; slot < weights.vector().axis().size(); slot++) {
      if (weights.vector().signum(slot) < 0) {
        Axis axis = weights.vector().axis();
        throw new IllegalArgumentException(
            "the weight of "
                + axis.id(axis.party(slot))
                + " is negative: "
                + axis.scale().show(weights.vector().get(slot))
                + ". Add .positive() if it should count as zero.");
      }
    }
    request.weights = column("proRataTo", weights);
    return this;
  }

  /**
   * Caps each party, rounding down; what passes a cap is shared again. The next word may say what
   * else counts towards it. Without one it holds for this step, and on a call, for each default.
   */
  public Claim upTo(Amounts caps) {
    Cap cap = new Cap(column("upTo", caps));
    if (run.book().manifest().format() == 1) {
      // There a later cap takes the place of an earlier one.
      request.limits.clear();
    }
    request.limits.add(cap);
    return this;
  }

  private Cap cap(String word) {
    follows(word, "drawOn or call", Request.Action.DRAW, Request.Action.CALL);
    if (request.limits.isEmpty()) {
      throw new IllegalArgumentException(
          word + " says how a cap works. Put .upTo( ... ) before it.");
    }
    return request.limits.get(request.limits.size() - 1);
  }

  /** Stands for the claim's losses, which must agree in what a cap counts by. */
  private @Nullable OpenLoss loss(String word, Function<OpenLoss, Object> key) {
    OpenLoss first = request.losses.isEmpty() ? null : request.losses.get(0);
    for (int at = 1; first != null && at < request.losses.size(); at++) {
      OpenLoss other = request.losses.get(at);
      if (!key.apply(other).equals(key.apply(first)) || !other.service().equals(first.service())) {
        throw new IllegalArgumentException(
            word
                + " counts for one loss at a time. Make this claim in a rule that matches a Loss.");
      }
    }
    return first;
  }

  private Claim per(String word, String words, Function<OpenLoss, Object> key) {
    OpenLoss own = loss(word, key);
    Object scope = own == null ? "" : key.apply(own);
    cap(word).count(words, scope, true, (loss, firing) -> key.apply(loss).equals(scope));
    return this;
  }

  /**
   * The cap is for all that is paid for this default in this service. A refund makes no new room.
   */
  public Claim perDefault() {
    return per("perDefault", "for the default", OpenLoss::member);
  }

  /** The cap is for all that is paid for the losses of this auction. */
  public Claim perPortfolio() {
    return per(
        "perPortfolio", "for the portfolio", loss -> List.of(loss.member(), loss.portfolio()));
  }

  private Claim within(
      String word,
      String words,
      String name,
      Subject asker,
      Function<Interval, BiPredicate<OpenLoss, Fired>> test) {
    Interval period = Period.require(run, asker, name);
    cap(word).count(words + name, List.of(word, period), false, test.apply(period));
    return this;
  }

  /**
   * The cap is for all the defaults in the period that this one is in, whenever they are paid for.
   */
  public Claim forDefaultsIn(String name) {
    OpenLoss own = loss("forDefaultsIn", OpenLoss::member);
    return own == null
        ? this
        : within(
            "forDefaultsIn",
            "for the defaults in the ",
            name,
            own,
            period -> (loss, firing) -> period.hasDefaultOf(loss.member(), run));
  }

  /** The cap is for all that is paid while the service's latest period of this name runs. */
  public Claim during(String name) {
    OpenLoss own = loss("during", OpenLoss::service);
    return own == null
        ? this
        : within(
            "during",
            "during the ",
            name,
            run.subjects().service(own.service()),
            period -> (loss, firing) -> period.saw(firing));
  }

  /** The cap is for all that is paid in the latest round of that period. */
  public Claim perRoundOf(String name) {
    OpenLoss own = loss("perRoundOf", OpenLoss::service);
    return own == null
        ? this
        : within(
            "perRoundOf",
            "for a round of the ",
            name,
            run.subjects().service(own.service()),
            period -> (loss, firing) -> period.saw(firing) && firing.number >= period.roundBegan);
  }

  /** The cap is for all that is paid in any stretch of this length, for any default. */
  public Claim inAny(Span span) {
    loss("inAny", OpenLoss::service);
    cap("inAny")
        .count(
            "in any " + span,
            span.toString(),
            false,
            (loss, firing) -> !span.lastFrom(firing.date).isBefore(run.today()));
    return this;
  }

  /** The cap is for this claim and these draws together. */
  public Claim counting(Draws earlier) {
    cap("counting").count(earlier.list);
    return this;
  }

  /** The cap binds these parties, and leaves the others free. */
  public Claim onlyFor(Members parties) {
    cap("onlyFor").only = parties.set;
    return this;
  }

  /**
   * These members pay no more than their figures for the default. The rest of their shares is a
   * debt.
   */
  public Claim unpaidBy(Members members, Amounts paid) {
    follows("unpaidBy", "call", Request.Action.CALL);
    if (column("unpaidBy", paid).axis().byAccount()) {
      throw new IllegalArgumentException(
          "a debt is a member's, not an account's. Add .byMember().");
    }
    request.paid = new Cap(paid.vector());
    request.paid.only = members.set;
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
    follows("weighing", "drawOn", Request.Action.DRAW);
    run.read("weight of this loss", weight.minor, null);
    request.lossWeight = weight.minor;
    return this;
  }

  /** Counts earlier draws in, shares the total afresh, and enters the differences. */
  public Claim toDate(Draws earlier) {
    follows("toDate", "call", Request.Action.CALL);
    request.draws = earlier.list;
    return this;
  }

  /** Moves nothing yet: sets that much of the loss aside, out of reach of later draws. */
  public Claim reserve() {
    follows("reserve", "drawOn", Request.Action.DRAW);
    request.reserve = true;
    return this;
  }

  /** Puts what is repaid back into the resources that it came from. */
  public Claim refilling() {
    follows("refilling", "repay or giveBack", Request.Action.REPAY, Request.Action.GIVE_BACK);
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
    follows("segment", "call", Request.Action.CALL);
    request.segment = segment;
    return this;
  }

  /** A member's call is borne by whoever this column of the members table names, if anyone. */
  public Claim borneBy(String column) {
    follows("borneBy", "call", Request.Action.CALL);
    request.bearerColumn =
        Known.require("column of members", column, run.book().table("members").columns().keySet());
    return this;
  }
}
