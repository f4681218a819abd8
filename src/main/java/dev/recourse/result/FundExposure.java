package dev.recourse.result;

import dev.recourse.money.Money;
import dev.recourse.result.Exposure.Figures;
import dev.recourse.result.Exposure.Provision;
import dev.recourse.result.Thresholds.Threshold;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one party can lose in one fund, on one date. Immutable.
 *
 * @param date that of the disclosure, or else of the first loss; null if there is neither
 * @param standIn whether its figures were published by a house whose own rulebook this is not
 * @param losses the total of the scenario's losses
 * @param stressLoss the published stress loss, if the scenario gives it
 * @param oneDefault how the most for one default comes about; null if it has no cap
 * @param onePeriod the same for one period
 * @param statedDefaults where one period has no cap, what a stated number of defaults costs; null
 *     if it has one, or if even those defaults have none
 * @param levels the total of losses that reaches each level, with the losses in the scenario's
 *     proportions; empty for an earlier quarter or a variation
 * @param uncapped what has no cap in money, and is in neither maximum
 * @param deadlines by when each call must be paid
 * @param leaving what notice to leave would cap
 * @param replenishment whether the fund is refilled, and whether that is counted
 * @param unmodelled the clauses that are not modelled in full, and so could raise the figures
 */
public record FundExposure(
    String name,
    @Nullable LocalDate date,
    Source scenario,
    Source rulebook,
    boolean standIn,
    Figures figures,
    Money losses,
    @Nullable Money stressLoss,
    @Nullable Cost oneDefault,
    @Nullable Cost onePeriod,
    @Nullable Cost statedDefaults,
    List<Threshold> levels,
    List<Provision> uncapped,
    List<Provision> deadlines,
    List<Provision> leaving,
    List<Provision> replenishment,
    List<Assumption> assumptions,
    List<Reading> doubts,
    List<RegisteredClause> unmodelled,
    List<String> warnings) {

  /** Copies the lists. */
  public FundExposure {
    levels = List.copyOf(levels);
    uncapped = List.copyOf(uncapped);
    deadlines = List.copyOf(deadlines);
    leaving = List.copyOf(leaving);
    replenishment = List.copyOf(replenishment);
    assumptions = List.copyOf(assumptions);
    doubts = List.copyOf(doubts);
    unmodelled = List.copyOf(unmodelled);
    warnings = List.copyOf(warnings);
  }

  /**
   * What some defaults cost the party, if each has a loss beyond every resource.
   *
   * @param replenished what it pays in to refill the fund after one default, and a later one takes
   * @param defaults how many there are
   * @param spanDays the calendar days from the first to the last
   * @param period the rulebook's name for the period; empty for one default, or if it has none
   * @param periodDays the calendar days from that period's first day to its last; else 0
   * @param yaml the scenario, in which a run has the party pay exactly this
   */
  public record Cost(
      Money prefunded,
      Money called,
      Money replenished,
      int defaults,
      long spanDays,
      String period,
      long periodDays,
      List<Part> parts,
      List<Assumption> assumptions,
      String yaml) {
    /** Copies the lists. */
    public Cost {
      parts = List.copyOf(parts);
      assumptions = List.copyOf(assumptions);
    }

    /** What is prefunded, called and replenished, together. */
    public Money amount() {
      return prefunded.plus(called).plus(replenished);
    }
  }

  /** What the party bears of one kind of resource or call, under one clause. */
  public record Part(String kind, String clause, boolean called, Money amount) {}
}
