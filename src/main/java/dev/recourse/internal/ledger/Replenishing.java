package dev.recourse.internal.ledger;

import dev.recourse.internal.book.Pots;
import dev.recourse.internal.exact.ProRata;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells whose draws the money that is paid into a resource makes good. */
public final class Replenishing {
  private Replenishing() {}

  /**
   * The resources, less the part of each dated row that makes good some of the draws on them. A
   * day's rows make good, pro rata, what was drawn before that day and is not yet made good. Once
   * nothing is, further rows are divided as the last were.
   */
  public static Selection without(
      RunState run, Selection rows, List<Posting> some, List<Posting> others) {
    Pots pots = run.book().pots();
    Map<LocalDate, BitSet> byDate = new TreeMap<>();
    for (int pot : rows.pots().stream().toArray()) {
      LocalDate date = pots.get(pot).date();
      if (date != null) {
        byDate.computeIfAbsent(date, unused -> new BitSet()).set(pot);
      }
    }
    BitSet kept = (BitSet) rows.pots().clone();
    Map<Integer, Long> most = new HashMap<>(rows.most());
    long[] open = new long[2];
    long[] weights = {0, 1};
    LocalDate since = LocalDate.MIN;
    for (Map.Entry<LocalDate, BitSet> day : byDate.entrySet()) {
      open[0] += drawn(some, since, day.getKey());
      open[1] += drawn(others, since, day.getKey());
      since = day.getKey();
      weights = open[0] + open[1] > 0 ? open.clone() : weights;
      for (int pot : day.getValue().stream().toArray()) {
        long[] parts = ProRata.share(pots.get(pot).amount(), weights, null);
        open[0] = Math.max(0, open[0] - parts[0]);
        open[1] = Math.max(0, open[1] - parts[1]);
        long used =
            some.stream().filter(draw -> draw.pot() == pot).mapToLong(Posting::unrefilled).sum();
        if (parts[0] > 0 && parts[1] > used) {
          most.merge(pot, parts[1] - used, Math::min);
        } else if (parts[0] > 0) {
          kept.clear(pot);
        }
      }
    }
    return new Selection(kept, rows.lessImpaired(), most);
  }

  private static long drawn(List<Posting> draws, LocalDate first, LocalDate dayAfter) {
    return draws.stream()
        .filter(draw -> !draw.batch().firing().date.isBefore(first))
        .filter(draw -> draw.batch().firing().date.isBefore(dayAfter))
        .mapToLong(Posting::unrefilled)
        .sum();
  }
}
