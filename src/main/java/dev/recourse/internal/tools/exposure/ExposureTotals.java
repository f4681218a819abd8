package dev.recourse.internal.tools.exposure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.files.FileAccess;
import dev.recourse.internal.engine.exact.CurrencyScale;
import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.rules.manifest.ParameterSpec;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.TypedTable;
import dev.recourse.internal.scenario.read.ScenarioReader;
import dev.recourse.internal.tools.export.ScenarioYamlWriter;
import dev.recourse.money.Money;
import dev.recourse.result.Exposure.Figures;
import dev.recourse.result.Exposure.Total;
import dev.recourse.result.FundExposure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds up funds in one currency, at the rates given or else at those of the scenarios' own fx. */
final class ExposureTotals {
  private static final int CROSS_RATE_DECIMALS = 12;

  /** Why there is no total, and what was noticed in the table of rates. */
  final List<String> warnings = new ArrayList<>();

  private final CurrencyScale scale;
  private final Map<String, Fraction> stated = new HashMap<>();
  private final Map<String, Fraction> rates = new TreeMap<>();
  private boolean complete = true;

  ExposureTotals(List<FundInput> funds, ExposureJob.Settings settings) {
    Set<String> codes = new TreeSet<>();
    funds.forEach(fund -> codes.add(code(fund.book())));
    Currency wanted = settings.currency();
    this.scale = wanted == null ? funds.get(0).book().scale() : CurrencyScale.of(wanted);
    if (wanted == null && codes.size() > 1) {
      lacks(
          "the funds are in "
              + String.join(", ", codes)
              + ". Give --currency, and a rate for each other currency.");
      return;
    }
    if (settings.rateTable() != null) {
      stated.putAll(ratesOf(readTable(funds.get(0), settings.rateTable())));
    }
    settings
        .rates()
        .forEach((currency, rate) -> stated.put(currency.getCurrencyCode(), Fraction.of(rate)));
    stated.put(scale.currency().getCurrencyCode(), Fraction.ONE);
    codes.remove(scale.currency().getCurrencyCode());
    for (String code : codes) {
      Set<Fraction> found =
          stated.containsKey(code) ? Set.of(stated.get(code)) : inScenarios(funds, code);
      if (found.size() == 1) {
        rates.put(code, found.iterator().next());
      } else {
        String problem =
            found.isEmpty() ? "there is no rate for " : "the scenarios give different rates for ";
        lacks(
            problem
                + "%s. Give --rate %s=N, in %s for one %s, or a table with --rates."
                    .formatted(code, code, scale.currency(), code));
      }
    }
  }

  /** Gives a scenario that has no fx the stated rates that its rulebook's own amounts need. */
  FundInput withStatedRates(FundInput fund) {
    Fraction own = stated.get(code(fund.book()));
    if (own == null || fund.book().table("fx").rows() > 0) {
      return fund;
    }
    Map<String, BigDecimal> needed = new TreeMap<>();
    for (ParameterSpec parameter : fund.book().manifest().parameters().values()) {
      Fraction other = stated.get(parameter.currency());
      if (other != null && !parameter.currency().equals(code(fund.book()))) {
        Fraction rate = other.over(own);
        needed.put(
            parameter.currency(),
            new BigDecimal(rate.numerator())
                .divide(new BigDecimal(rate.denominator()), CROSS_RATE_DECIMALS, RoundingMode.UP)
                .stripTrailingZeros());
      }
    }
    return needed.isEmpty() ? fund : fund.withRates(needed);
  }

  private void lacks(String why) {
    complete = false;
    warnings.add("There is no total, since " + why);
  }

  /** Reads the table as a scenario's fx, so that it may be written in all the same ways. */
  private BoundScenario readTable(FundInput any, Path table) {
    String yaml =
        "currency: " + scale.currency() + "\nfx: " + ScenarioYamlWriter.value(table.toString());
    ScenarioReader reader =
        new ScenarioReader("--rates", FileAccess.anywhereFrom(Path.of("")), any.engine().limits());
    BoundScenario book = any.engine().bind(reader.read(yaml.getBytes(UTF_8)));
    book.warnings().stream()
        .filter(it -> it.contains(String.valueOf(table.getFileName())))
        .forEach(warnings::add);
    return book;
  }

  private Set<Fraction> inScenarios(List<FundInput> funds, String code) {
    String wanted = scale.currency().getCurrencyCode();
    Set<Fraction> found = new TreeSet<>();
    for (FundInput fund : funds) {
      Map<String, Fraction> own = ratesOf(fund.book());
      own.put(code(fund.book()), Fraction.ONE);
      boolean direct = code(fund.book()).equals(wanted) || code(fund.book()).equals(code);
      if (direct && own.containsKey(code) && own.containsKey(wanted)) {
        found.add(own.get(code).over(own.get(wanted)));
      }
    }
    return found;
  }

  private static Map<String, Fraction> ratesOf(BoundScenario book) {
    Map<String, Fraction> rates = new HashMap<>();
    TypedTable fx = book.table("fx");
    for (int row = 0; row < fx.rows(); row++) {
      if (fx.column("rate").get(row) instanceof Fraction minor) {
        rates.put(fx.text(row, "currency"), book.scale().toMajor(minor));
      }
    }
    return rates;
  }

  private static String code(BoundScenario book) {
    return book.scale().currency().getCurrencyCode();
  }

  @Nullable Total of(List<FundExposure> funds) {
    if (!complete) {
      return null;
    }
    List<String> used = new ArrayList<>();
    rates.forEach((code, rate) -> used.add(code + " 1 = " + scale.currency() + " " + rate));
    try {
      List<Figures> converted = funds.stream().map(fund -> convert(fund.figures())).toList();
      Money period = sumIfAll(converted, Figures::mostInOnePeriod);
      Figures sums =
          new Figures(
              sum(converted, Figures::contribution),
              sum(converted, Figures::pays),
              sum(converted, Figures::prefunded),
              sumIfAll(converted, Figures::mostForOneDefault),
              period,
              period == null ? sumIfAll(converted, Figures::mostOrStated) : null,
              converted.stream()
                  .map(Figures::replenishment)
                  .filter(Objects::nonNull)
                  .reduce(Money::plus)
                  .orElse(null));
      return new Total(sums, converted, used);
    } catch (ArithmeticException tooLarge) {
      throw new ScenarioException(
          Place.of("--currency " + scale.currency()),
          "the total is too large to count exactly. Check the rates.");
    }
  }

  private Money sum(List<Figures> all, Function<Figures, @Nullable Money> figure) {
    return all.stream()
        .map(each -> requireNonNull(figure.apply(each)))
        .reduce(scale.money(0), Money::plus);
  }

  private @Nullable Money sumIfAll(List<Figures> all, Function<Figures, @Nullable Money> figure) {
    return all.stream().anyMatch(each -> figure.apply(each) == null) ? null : sum(all, figure);
  }

  private Figures convert(Figures own) {
    return new Figures(
        convert(own.contribution()),
        convert(own.pays()),
        convert(own.prefunded()),
        convertIfAny(own.mostForOneDefault()),
        convertIfAny(own.mostInOnePeriod()),
        convertIfAny(own.forStatedDefaults()),
        convertIfAny(own.replenishment()));
  }

  private @Nullable Money convertIfAny(@Nullable Money amount) {
    return amount == null ? null : convert(amount);
  }

  private Money convert(Money amount) {
    Fraction rate = rates.getOrDefault(amount.currency().getCurrencyCode(), Fraction.ONE);
    Fraction units = scale.toMinor(Fraction.of(amount.amount()).times(rate));
    return scale.money(units.rounded(RoundingMode.HALF_EVEN).numerator().longValueExact());
  }
}
