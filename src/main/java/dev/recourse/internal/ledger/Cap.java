package dev.recourse.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.book.Pots;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** One limit on what each party pays, and the earlier payments that count towards it. */
public final class Cap {
  /** Claims of one step whose caps have the same key use up the same room. */
  record Room(Object key, Vector left, boolean ofOneDefault) {}

  public final Vector limit;

  /** The only parties that it binds; null for all. */
  public @Nullable BitSet only;

  private String words = "";
  private Object scope = "";
  private boolean ofOneDefault = true;
  private @Nullable BiPredicate<OpenLoss, Fired> counts;
  private @Nullable List<Posting> stated;

  public Cap(Vector limit) {
    this.limit = limit;
  }

  /**
   * Counts what was paid, of the claim's own kind and service, for the losses and firings that
   * pass.
   */
  public void count(
      String newWords,
      Object newScope,
      boolean withinOneDefault,
      BiPredicate<OpenLoss, Fired> test) {
    if (counts != null) {
      throw new IllegalArgumentException(
          "this cap is " + words + " already. Give each cap its own upTo.");
    }
    words = newWords;
    scope = newScope;
    ofOneDefault = withinOneDefault;
    counts = test;
  }

  /** Counts these draws, whatever their kind and service. */
  public void count(List<Posting> draws) {
    count("with these draws", draws, false, (loss, firing) -> true);
    stated = draws;
  }

  Room room(RunState run, Request request) {
    boolean call = request.action == Request.Action.CALL;
    if (counts == null || request.losses.isEmpty()) {
      Vector left = only == null ? limit : left(new long[limit.axis().size()]);
      return new Room(
          call && !request.losses.isEmpty()
              ? List.of(
                  left,
                  request.losses.get(0).member(),
                  request.losses.get(0).service(),
                  request.kind)
              : left,
          left,
          true);
    }
    String service = request.losses.get(0).service();
    Set<List<String>> kinds =
        call
            ? Set.of(List.of(request.kind, request.segment))
            : kindsOf(run.book().pots(), requireNonNull(request.source));
    long[] used = new long[limit.axis().size()];
    for (Posting draw :
        stated != null
            ? stated
            : call ? run.ledger().draws(request.kind) : run.ledger().postings()) {
      if (stated != null
          || (draw.batch().draw()
              && draw.holder() != draw.loss().member()
              && draw.loss().service().equals(service)
              && kinds.contains(List.of(draw.kind(), draw.segment()))
              && counts.test(draw.loss(), draw.batch().firing()))) {
        used[limit.axis().slot(draw.holder(), draw.account())] += draw.unrefilled();
      }
    }
    for (Owing debt : run.ledger().debts()) {
      if (call
          && debt.loss != null
          && debt.kind.equals(request.kind)
          && debt.loss.service().equals(service)
          && counts.test(debt.loss, debt.firing)) {
        used[limit.axis().slot(debt.debtor, "")] += debt.unpaid();
      }
    }
    if (run.tracing()) {
      request.firing.add(new Fired.Read("cap " + words, only == null ? limit : limit.of(only)));
      request.firing.add(new Fired.Read("used of the cap " + words, Vector.of(limit.axis(), used)));
    }
    return new Room(
        stated != null ? scope : List.of(scope, service, kinds), left(used), ofOneDefault);
  }

  private static Set<List<String>> kindsOf(Pots pots, Selection source) {
    Set<List<String>> kinds = new HashSet<>();
    source.pots().stream()
        .forEach(pot -> kinds.add(List.of(pots.get(pot).kind(), pots.get(pot).segment())));
    return kinds;
  }

  private Vector left(long[] used) {
    long[] left = limit.caps();
    for (int slot = 0; slot < left.length; slot++) {
      left[slot] =
          only != null && !only.get(limit.axis().party(slot))
              ? Long.MAX_VALUE
              : Math.max(0, left[slot] - used[slot]);
    }
    return Vector.of(limit.axis(), left);
  }
}
