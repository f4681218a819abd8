package dev.recourse.result;

import dev.recourse.money.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The most that one party can lose in each of its default funds, and in total. Immutable.
 *
 * @param funds each fund's latest quarter, in the order given
 * @param total null if the funds cannot be put in one currency; a warning then says what is lacking
 * @param trend every quarter of the funds that have several, by fund and then by date
 * @param warnings about the funds together; each fund has its own too
 */
public record Exposure(
    String party,
    List<FundExposure> funds,
    @Nullable Total total,
    List<FundExposure> trend,
    List<Variation> variations,
    List<String> warnings) {

  /** Copies the lists. */
  public Exposure {
    funds = List.copyOf(funds);
    trend = List.copyOf(trend);
    variations = List.copyOf(variations);
    warnings = List.copyOf(warnings);
  }

  /**
   * The figures of one fund or of all. Each maximum holds only for the rules as they are modelled.
   *
   * @param contribution what the party has paid in
   * @param pays what it bears in the scenario as given, less what it has back
   * @param prefunded the part of one default's most that comes from what it has paid in
   * @param mostForOneDefault null if the rules set no cap
   * @param mostInOnePeriod null if the rules set no cap. It counts replenishment between the
   *     defaults that use up every capped call; any beyond that is among the fund's uncapped
   * @param forStatedDefaults where one period has no cap, what a stated number of defaults costs;
   *     it is no maximum. In a total, the funds that have a cap add their most
   * @param replenishment the part of either of those two that is paid in to refill the fund, and
   *     lost again; null if the rules work out none
   */
  public record Figures(
      Money contribution,
      Money pays,
      Money prefunded,
      @Nullable Money mostForOneDefault,
      @Nullable Money mostInOnePeriod,
      @Nullable Money forStatedDefaults,
      @Nullable Money replenishment) {

    /** The most in one period or, where that has no cap, the cost of the stated defaults. */
    public @Nullable Money mostOrStated() {
      return mostInOnePeriod == null ? forStatedDefaults : mostInOnePeriod;
    }
  }

  /**
   * The funds added up in one currency, as if each met its worst at once.
   *
   * @param figures a maximum is null if any fund's is; replenishment adds up those that have one
   * @param converted each fund's figures in that currency, rounded half to even
   * @param rates the rates that were used, in words
   */
  public record Total(Figures figures, List<Figures> converted, List<String> rates) {
    /** Copies the lists. */
    public Total {
      converted = List.copyOf(converted);
      rates = List.copyOf(rates);
    }
  }

  /** What the legal text provides on one matter, in the rulebook's paraphrase. */
  public record Provision(String about, String clause, String says) {}

  /** The funds again, with one value of a parameter, of a reading or of the size of the loss. */
  public record Variation(
      String name, String value, List<FundExposure> funds, @Nullable Total total) {
    /** Copies the list. */
    public Variation {
      funds = List.copyOf(funds);
    }
  }
}
