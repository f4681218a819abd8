package dev.recourse.internal.stress;

import dev.recourse.internal.book.Event;
import dev.recourse.internal.book.Pots;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.manifest.Manifest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Knows without a run which losses a defaulter's own assets meet, and at which levels, where the
 * rulebook declares that they go in order. Thread-safe.
 *
 * <p>One large loss on an account shows where each asset ends. The amounts between two such ends
 * are a rung, which is trusted only if runs at its least and its greatest amount agree.
 */
final class Ladders {
  private record Account(
      int member, String service, String segment, String account, List<String> otherServices) {}

  private record Rung(long least, long most, Alone outcome) {}

  private final Runs runs;
  private final Map<Account, List<Rung>> ladders = new ConcurrentHashMap<>();

  Ladders(Runs runs) {
    this.runs = runs;
  }

  /** A group's default by itself; null unless each loss is met by assets that no other wants. */
  @Nullable Alone covering(List<Event> losses) {
    Alone all = null;
    for (Event loss : losses) {
      Alone one = covering(loss, otherServices(loss, losses));
      if (one == null || (all != null && all.pots().intersects(one.pots()))) {
        return null;
      }
      all = all == null ? one : all.plus(one);
    }
    return all;
  }

  /**
   * Even a loss of nothing in another service may bring a member's default under another clause.
   */
  private static List<String> otherServices(Event loss, List<Event> losses) {
    return losses.size() == 1
        ? List.of()
        : losses.stream()
            .filter(
                other -> other.member() == loss.member() && !other.service().equals(loss.service()))
            .map(Event::service)
            .distinct()
            .toList();
  }

  private @Nullable Alone covering(Event loss, List<String> others) {
    Account account =
        new Account(loss.member(), loss.service(), loss.segment(), loss.account(), others);
    List<Rung> ladder = ladders.get(account);
    if (ladder == null) {
      ladder = ladders.computeIfAbsent(account, unused -> climb(loss, others));
    }
    for (Rung rung : ladder) {
      if (rung.least() <= loss.amount() && loss.amount() <= rung.most()) {
        return rung.outcome();
      }
    }
    return null;
  }

  private List<Rung> climb(Event loss, List<String> others) {
    LongFunction<@Nullable Outcome> run =
        amount -> {
          List<Event> losses = new ArrayList<>(List.of(loss.withAmount(amount)));
          others.forEach(
              service ->
                  losses.add(
                      runs.stress.loss(loss.member(), service, "", Manifest.HOUSE_ACCOUNT, 0)));
          return runs.attempt(losses);
        };
    BitSet member = new BitSet();
    member.set(loss.member());
    List<Rung> ladder = new ArrayList<>();
    add(run, member, 0, 0, ladder);
    Pots pots = runs.stress.book.pots();
    long held = 0;
    for (int pot = pots.firstOf(loss.member()); pot < pots.firstOf(loss.member() + 1); pot++) {
      held = Longs.addCapped(held, pots.get(pot).amount());
    }
    Outcome large = run.apply(held);
    long end = 0;
    for (Outcome.Move move : large == null ? List.<Outcome.Move>of() : large.moves()) {
      if (!runs.stress.isOwn(move.pot(), member)) {
        break;
      }
      add(run, member, end + 1, end + move.amount(), ladder);
      end += move.amount();
    }
    return ladder;
  }

  private void add(
      LongFunction<@Nullable Outcome> run,
      BitSet member,
      long least,
      long most,
      List<Rung> ladder) {
    Alone low = Alone.of(run.apply(least), member, runs.stress);
    Alone high = least == most ? low : Alone.of(run.apply(most), member, runs.stress);
    if (low != null && low.isCovered() && low.equals(high)) {
      ladder.add(new Rung(least, most, low));
    }
  }
}
