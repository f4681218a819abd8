package dev.recourse.internal.tools.stress;

import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells without a run whether a defaulter's own assets cover a loss. Thread-safe.
 *
 * <p>It relies on {@code own-assets-go-in-order}. If one large loss draws 100 of margin and then 40
 * of the defaulter's contribution, the bands are 0, 1 to 100 and 101 to 140, and all losses in one
 * band reach the same levels. A band is kept only if runs at both of its ends agree.
 */
final class OwnAssetCoverPredictor {
  private record Account(
      int member,
      String service,
      String segment,
      String account,
      LocalDate day,
      List<String> otherServices) {}

  /** A member's bands as last asked for. Nearly every scenario asks about the same account. */
  private record LastAsked(LossOrRecovery loss, List<Band> bands) {}

  private record Band(long least, long most, SoloDefaultOutcome outcome) {}

  private final StressRunner runner;
  private final Map<Account, List<Band>> byAccount = new ConcurrentHashMap<>();

  private final AtomicReferenceArray<LastAsked> lastAsked;

  OwnAssetCoverPredictor(StressRunner runner) {
    this.runner = runner;
    this.lastAsked = new AtomicReferenceArray<>(runner.stress().book.axis().size());
  }

  /** A group's solo default; null unless each loss is in a band and no two use one resource. */
  @Nullable SoloDefaultOutcome covering(List<LossOrRecovery> losses) {
    SoloDefaultOutcome all = null;
    for (LossOrRecovery loss : losses) {
      SoloDefaultOutcome one =
          covering(runner.stress().dates.forComparing(loss), otherServices(loss, losses));
      if (one == null || (all != null && all.resources().intersects(one.resources()))) {
        return null;
      }
      all = all == null ? one : all.plus(one);
    }
    return all;
  }

  /** A loss in another service, even of zero, can change the clause that a default cites. */
  private static List<String> otherServices(LossOrRecovery loss, List<LossOrRecovery> losses) {
    return losses.size() == 1
        ? List.of()
        : losses.stream()
            .filter(other -> other.member() == loss.member())
            .map(LossOrRecovery::service)
            .filter(service -> !service.equals(loss.service()))
            .distinct()
            .toList();
  }

  private @Nullable SoloDefaultOutcome covering(LossOrRecovery loss, List<String> others) {
    for (Band band : bandsOf(loss, others)) {
      if (band.least() <= loss.amount() && loss.amount() <= band.most()) {
        return band.outcome();
      }
    }
    return null;
  }

  private List<Band> bandsOf(LossOrRecovery loss, List<String> others) {
    LastAsked last = lastAsked.get(loss.member());
    if (others.isEmpty() && last != null && last.loss().isOnAccountAndDayOf(loss)) {
      return last.bands();
    }
    Account account =
        new Account(
            loss.member(), loss.service(), loss.segment(), loss.account(), loss.date(), others);
    List<Band> bands = byAccount.computeIfAbsent(account, unused -> findBands(loss, others));
    if (others.isEmpty()) {
      lastAsked.set(loss.member(), new LastAsked(loss, bands));
    }
    return bands;
  }

  private List<Band> findBands(LossOrRecovery loss, List<String> others) {
    BitSet member = new BitSet();
    member.set(loss.member());
    List<Band> bands = new ArrayList<>();
    LongFunction<@Nullable SoloDefaultOutcome> solo =
        amount -> SoloDefaultOutcome.of(run(loss.withAmount(amount), others), member, runner);
    add(solo, 0, 0, bands);
    StressRunOutcome large = run(loss.withAmount(runner.stress().heldBy(loss.member())), others);
    long end = 0;
    for (Posting posting : large == null ? List.<Posting>of() : large.postings) {
      if (!runner.stress().drawsOnOwn(posting, member)) {
        break;
      }
      add(solo, end + 1, end + posting.amount(), bands);
      end += posting.amount();
    }
    return bands;
  }

  private @Nullable StressRunOutcome run(LossOrRecovery loss, List<String> otherServices) {
    List<LossOrRecovery> losses = new ArrayList<>(List.of(loss));
    for (String service : otherServices) {
      losses.add(runner.stress().zeroLoss(loss.member(), service, loss.date()));
    }
    return runner.attempt(losses);
  }

  private static void add(
      LongFunction<@Nullable SoloDefaultOutcome> solo, long least, long most, List<Band> bands) {
    SoloDefaultOutcome low = solo.apply(least);
    SoloDefaultOutcome high = least == most ? low : solo.apply(most);
    if (low != null && high != null && low.isCovered() && low.isSameAs(high)) {
      bands.add(new Band(least, most, low));
    }
  }
}
