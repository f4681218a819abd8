package dev.recourse.internal.output.model;

import static dev.recourse.internal.output.model.ArithmeticSentences.join;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.money.Money;
import dev.recourse.result.Exposure;
import dev.recourse.result.Exposure.Figures;
import dev.recourse.result.Exposure.Total;
import dev.recourse.result.FundExposure;
import dev.recourse.result.FundExposure.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sentences in which every format gives an {@link Exposure}, and qualifies it. */
public final class ExposureSentences {
  /**
   * What an uncapped provision is about, if the rules can call for a refill after every default.
   */
  public static final String REPLENISHMENT = "replenishment";

  private ExposureSentences() {}

  public static String title(Exposure exposure) {
    return "What "
        + exposure.party()
        + " can lose in "
        + Messages.count(exposure.funds().size(), "default fund");
  }

  public static String answer(Exposure exposure) {
    Total total = exposure.total();
    if (total == null) {
      return "The figures are in each fund's own currency, and have no total.";
    }
    Figures sums = total.figures();
    String each = exposure.funds().size() > 1 ? " in each fund" : "";
    return "%s has paid in %s. Under the rules as modelled, one default%s %s. Any number in one period %s%s.%s"
        .formatted(
            exposure.party(),
            money(sums.contribution()),
            each,
            most(exposure, total, Figures::mostForOneDefault),
            most(exposure, total, Figures::mostInOnePeriod),
            ArithmeticSentences.unlessEmpty(
                ", before further replenishment, which has no cap in ",
                withEndlessRefills(exposure.funds())),
            statedTotal(exposure, sums));
  }

  private static String withEndlessRefills(List<FundExposure> funds) {
    return names(
        funds.stream()
            .filter(
                fund -> fund.uncapped().stream().anyMatch(it -> it.about().equals(REPLENISHMENT)))
            .toList());
  }

  private static String statedTotal(Exposure exposure, Figures sums) {
    Money all = sums.forStatedDefaults();
    if (all == null) {
      return "";
    }
    List<Cost> stated =
        exposure.funds().stream().flatMap(it -> Stream.ofNullable(it.statedDefaults())).toList();
    List<Integer> counts = stated.stream().map(Cost::defaults).distinct().sorted().toList();
    return " With %s defaults %s, the total is %s%s. More would cost more."
        .formatted(
            join(counts, " or ", String::valueOf),
            stated.size() == 1 ? "there" : "in each fund that has no cap",
            money(all),
            ofWhich(sums.replenishment()));
  }

  /** What a stated number of defaults costs, where there is no cap. */
  public static String stated(String party, Cost cost) {
    return "%s would cost %s %s%s."
        .formatted(span(cost), party, money(cost.amount()), ofWhich(cost.replenished()));
  }

  /** As in "3 defaults in 3 days". */
  public static String span(Cost cost) {
    return Messages.count(cost.defaults(), "default")
        + " in "
        + Messages.count(cost.spanDays() + 1, "day");
  }

  private static String ofWhich(@Nullable Money replenished) {
    return replenished == null || replenished.isZero()
        ? ""
        : ", of which " + money(replenished) + " is replenishment";
  }

  private static String most(
      Exposure exposure, Total total, Function<Figures, @Nullable Money> most) {
    Money all = most.apply(total.figures());
    if (all != null) {
      return "can cost it at most " + money(all);
    }
    String elsewhere =
        total.converted().stream()
            .flatMap(figures -> Stream.ofNullable(most.apply(figures)))
            .reduce(Money::plus)
            .map(sum -> ", and elsewhere can cost it at most " + money(sum))
            .orElse("");
    List<FundExposure> lacking =
        exposure.funds().stream().filter(fund -> most.apply(fund.figures()) == null).toList();
    return "has no cap in " + names(lacking) + elsewhere;
  }

  /** What could take the true loss past the figures. It goes wherever they do. */
  public static String qualification(List<FundExposure> funds) {
    long clauses =
        funds.stream()
            .flatMap(
                fund -> fund.unmodelled().stream().map(row -> fund.rulebook().id() + row.clause()))
            .distinct()
            .count();
    String raise =
        clauses == 0
            ? ""
            : " " + Messages.count(clauses, "clause") + " not modelled in full could raise them.";
    List<FundExposure> without =
        funds.stream().filter(fund -> fund.figures().replenishment() == null).toList();
    String where = without.size() == funds.size() ? "" : " in " + names(without);
    String replenishment =
        without.isEmpty()
            ? ""
            : " They count no replenishment"
                + where
                + ", since the rules as modelled work out none.";
    String endless = withEndlessRefills(funds);
    String further =
        endless.isEmpty() ? "" : " Further replenishment has no cap in " + endless + ".";
    return "The figures leave out what has no cap in money." + further + replenishment + raise;
  }

  /** Names the funds that are not run under their houses' rules; empty if there are none. */
  public static String standIns(Exposure exposure) {
    List<FundExposure> funds = exposure.funds().stream().filter(FundExposure::standIn).toList();
    return funds.isEmpty()
        ? ""
        : names(funds)
            + ": a plain waterfall stands in, which is not the house's own rulebook. The real order"
            + " and caps may differ.";
  }

  /** How the total was made; empty if there is none, or it is one fund's own figures. */
  public static List<String> totalling(Exposure exposure) {
    List<String> sentences = new ArrayList<>();
    Total total = exposure.total();
    if (total != null && exposure.funds().size() > 1) {
      sentences.add(
          "The total has every fund meet its worst at once, each in a period of its own length.");
    }
    if (total != null && !total.rates().isEmpty()) {
      sentences.add(
          "Rates: "
              + String.join("; ", total.rates())
              + ". Each converted figure is rounded half to even. A scenario without fx takes these"
              + " rates too.");
    }
    return sentences;
  }

  /** As in "2 defaults in 30 days (cooling-off period)". */
  public static String takes(Cost most) {
    String defaults = Messages.count(most.defaults(), "default");
    return most.period().isEmpty()
        ? defaults
        : "%s within %s of the first (%s)"
            .formatted(defaults, Messages.count(most.periodDays(), "day"), most.period());
  }

  public static String money(Money amount) {
    return amount.currency() + " " + Messages.grouped(amount);
  }

  static String names(List<FundExposure> funds) {
    return join(funds.stream().map(FundExposure::name).distinct().toList(), ", ", name -> name);
  }
}
