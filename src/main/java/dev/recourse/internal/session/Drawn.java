package dev.recourse.internal.session;

import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.Posting;
import dev.recourse.internal.ledger.RunState;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one rule drew in one run, from one service's resources or calls. */
public final class Drawn {
  /** The service is empty for a resource that covers all. */
  public record Key(String rule, String service) {}

  public final Fired first;
  public long amount;

  private Drawn(Fired first) {
    this.first = first;
  }

  public static Map<Key, Drawn> of(RunState run) {
    Map<Key, Drawn> levels = new LinkedHashMap<>();
    Drawn level = null;
    Fired firing = null;
    String service = null;
    for (Posting posting : run.ledger().postings()) {
      if (posting.batch().draw()) {
        String from =
            posting.pot() < 0
                ? posting.loss().service()
                : run.book().pots().get(posting.pot()).service();
        if (level == null || posting.batch().firing() != firing || !from.equals(service)) {
          firing = posting.batch().firing();
          service = from;
          level =
              levels.computeIfAbsent(
                  new Key(firing.rule.name(), from), key -> new Drawn(posting.batch().firing()));
        }
        level.amount = Longs.addCapped(level.amount, posting.amount());
      }
    }
    return levels;
  }
}
