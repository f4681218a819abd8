package dev.recourse.internal.tools.stress;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells without a run which levels are reached by losses that go beyond their defaulters' own
 * assets. Thread-safe.
 *
 * <p>It relies on {@code shortfalls-are-met-as-one}. Say that one large loss draws 140 of own
 * assets, then all 50 of capital, then all 30 of insurance, and then the survivors' fund. A
 * shortfall of 1 to 50 then ends at capital, one of 51 to 80 at insurance, and a larger one reaches
 * at least the fund. The same goes for the sum of several defaulters' shortfalls. Nothing is
 * predicted for an account unless runs at both ends of each band agree.
 */
final class ShortfallPredictor {
  /** The large loss leaves about this much for each party, so that every survivor has a share. */
  private static final long UNITS_FOR_EACH_PARTY = 10_000;

  /** The shortfalls that end at one resource, and the default alone at the least of them. */
  private record Band(long least, long most, int bearer, SoloDefaultOutcome atLeast) {}

  /**
   * What becomes of a loss on one account.
   *
   * @param own what its own assets meet
   * @param beyond what it cites once it is past the last band
   * @param common what must be equal for two accounts' shortfalls to be added up
   */
  private record Bands(long own, List<Band> bands, BitSet beyond, List<Object> common) {
    @Nullable Band holding(long shortfall) {
      for (Band band : bands) {
        if (shortfall <= band.most()) {
          return band;
        }
      }
      return null;
    }

    BitSet citations(long shortfall) {
      Band band = holding(shortfall);
      return band == null ? beyond : band.atLeast().citations();
    }
  }

  private final StressRunner runner;
  private final StressLossIndex stress;
  private final int mostOtherDefaulters;
  private final Map<LossOrRecovery, Optional<Bands>> byAccount = new ConcurrentHashMap<>();

  ShortfallPredictor(StressRunner runner, int mostOtherDefaulters) {
    this.runner = runner;
    this.stress = runner.stress();
    this.mostOtherDefaulters = mostOtherDefaulters;
  }

  /** A default with this one loss, if that ends in a band; else null. */
  @Nullable SoloDefaultOutcome alone(LossOrRecovery loss) {
    Bands known = bandsIfShort(loss);
    Band band = known == null ? null : known.holding(loss.amount() - known.own());
    return known == null || band == null
        ? null
        : band.atLeast().withMore(band.bearer(), loss.amount() - known.own() - band.least());
  }

  /** What defaults with one loss each cite together; null unless each is known to fall short. */
  @Nullable Cited together(List<LossOrRecovery> losses) {
    List<Bands> all = new ArrayList<>(losses.size());
    long shortfall = 0;
    for (LossOrRecovery loss : losses) {
      Bands known = bandsIfShort(loss);
      if (known == null || !(all.isEmpty() || all.get(0).common().equals(known.common()))) {
        return null;
      }
      all.add(known);
      shortfall = LongMath.addCapped(shortfall, loss.amount() - known.own());
    }
    BitSet citations = new BitSet();
    for (Bands known : all) {
      citations.or(known.citations(shortfall));
    }
    return new Cited(citations, all.get(0).holding(shortfall) != null);
  }

  /** What others bear of losses for which {@link #together} gives all the citations. */
  long[] nets(List<LossOrRecovery> losses) {
    long others = 0;
    for (LossOrRecovery loss : losses.subList(1, losses.size())) {
      others += loss.amount() - requireNonNull(bandsIfShort(loss)).own();
    }
    LossOrRecovery first = losses.get(0);
    return requireNonNull(requireNonNull(alone(first.withAmount(first.amount() + others))).nets());
  }

  private @Nullable Bands bandsIfShort(LossOrRecovery loss) {
    if (!loss.segment().isEmpty()) {
      return null;
    }
    LossOrRecovery account = stress.dates.forComparing(loss).withAmount(0);
    Bands known =
        byAccount.computeIfAbsent(account, none -> Optional.ofNullable(find(account))).orElse(null);
    return known != null && loss.amount() > known.own() ? known : null;
  }

  private @Nullable Bands find(LossOrRecovery account) {
    BitSet member = new BitSet();
    member.set(account.member());
    long beforeSurvivors =
        LongMath.addCapped(stress.heldBy(account.member()), stress.unsharedTotal());
    long toShare = UNITS_FOR_EACH_PARTY * stress.book.axis().size();
    StressRunOutcome large = run(account, LongMath.addCapped(beforeSurvivors, toShare));
    if (large == null || large.fewestPayers() <= mostOtherDefaulters) {
      return null;
    }
    Deque<Posting> postings = new ArrayDeque<>(large.postings);
    long own = 0;
    while (!postings.isEmpty() && stress.drawsOnOwn(postings.peek(), member)) {
      own += postings.pop().amount();
    }
    List<Band> bands = new ArrayList<>();
    List<Object> common = new ArrayList<>(List.of(account.service()));
    long end = 0;
    while (!postings.isEmpty() && stress.drawsOnUnshared(postings.peek())) {
      Posting draw = postings.pop();
      Band band = band(account, member, own, end + 1, draw);
      // A resource that is left unspent has a cap, which two defaults might each have in full.
      if (band == null || !large.hasSpent(draw.resource())) {
        return null;
      }
      bands.add(band);
      end = band.most();
      common.add(List.of(draw.resource(), end, draw.batch().firing().rule.name()));
    }
    StressRunOutcome beyond = run(account, own + end + 1);
    if (beyond == null || !beyond.defaulters.equals(member) || postings.isEmpty()) {
      return null;
    }
    Posting next = postings.peek();
    Posting last = beyond.postings.get(beyond.postings.size() - 1);
    String level = next.batch().firing().rule.name();
    common.add(level);
    boolean survivorsAreNext =
        !member.get(next.holder()) && last.batch().firing().rule.name().equals(level);
    return survivorsAreNext ? new Bands(own, bands, beyond.citations, common) : null;
  }

  private @Nullable Band band(
      LossOrRecovery account, BitSet member, long own, long least, Posting draw) {
    long most = least + draw.amount() - 1;
    SoloDefaultOutcome low = SoloDefaultOutcome.of(run(account, own + least), member, runner);
    SoloDefaultOutcome high = SoloDefaultOutcome.of(run(account, own + most), member, runner);
    return low != null
            && high != null
            && !low.isCovered()
            && low.withMore(draw.bearer(), most - least).isSameAs(high)
        ? new Band(least, most, draw.bearer(), low)
        : null;
  }

  private @Nullable StressRunOutcome run(LossOrRecovery account, long amount) {
    return runner.attempt(List.of(account.withAmount(amount)));
  }
}
