package dev.recourse.internal.tools.exposure;

import static dev.recourse.internal.common.text.Messages.quote;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.DisclosureKey;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.internal.tools.threshold.ThresholdSearch;
import dev.recourse.result.Exposure;
import dev.recourse.result.Exposure.Variation;
import dev.recourse.result.FundExposure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts scenarios into funds and quarters, and works out each, their total and any variations. */
public final class ExposureJob {
  private static final String LOSS = "loss";
  private static final Pattern SIZE = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,12})?)([x%]?)");

  /** What {@code ExposureOptions} asks for. */
  public record Settings(
      String party,
      @Nullable Currency currency,
      Map<Currency, BigDecimal> rates,
      @Nullable Path rateTable,
      Map<String, String> parameters,
      Map<String, List<String>> varied) {}

  private final Settings settings;
  private final ExposureTotals totals;
  private final List<FundInput> latest = new ArrayList<>();
  private final List<FundExposure> funds = new ArrayList<>();
  private final List<FundExposure> trend = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private ExposureJob(Settings settings, ExposureTotals totals) {
    this.settings = settings;
    this.totals = totals;
  }

  public static Exposure run(List<FundInput> given, Settings settings) {
    if (given.isEmpty()) {
      throw new ScenarioException(Place.of("exposure"), "give a scenario for each fund.");
    }
    List<FundInput> inputs = given;
    for (Map.Entry<String, String> set : settings.parameters().entrySet()) {
      inputs = withParameter(inputs, "--set", set.getKey(), set.getValue());
    }
    Map<List<Object>, List<FundInput>> byFund = new LinkedHashMap<>();
    for (FundInput input : inputs) {
      byFund.computeIfAbsent(input.identity(), unused -> new ArrayList<>()).add(input);
    }
    byFund.values().forEach(quarters -> quarters.sort(Comparator.comparing(FundInput::quarter)));
    List<FundInput> counted =
        byFund.values().stream().flatMap(it -> latestOf(it).stream()).toList();
    return new ExposureJob(settings, new ExposureTotals(counted, settings))
        .exposure(byFund.values());
  }

  /** Only the latest quarter counts towards the total. */
  private static List<FundInput> latestOf(List<FundInput> quarters) {
    LocalDate last = quarters.get(quarters.size() - 1).quarter();
    return quarters.stream().filter(each -> each.quarter().equals(last)).toList();
  }

  private Exposure exposure(Collection<List<FundInput>> quartersByFund) {
    for (List<FundInput> quarters : quartersByFund) {
      addFund(quarters.stream().map(totals::withStatedRates).toList());
    }
    warnings.addAll(totals.warnings);
    List<Variation> variations = new ArrayList<>();
    settings
        .varied()
        .forEach((name, values) -> values.forEach(value -> variations.add(vary(name, value))));
    return new Exposure(settings.party(), funds, totals.of(funds), trend, variations, warnings);
  }

  private void addFund(List<FundInput> quarters) {
    int current = latestOf(quarters).size();
    if (current > 1) {
      warnings.add(
          "%s scenarios are of %s, and not of different quarters. Each is counted as a fund of its own."
              .formatted(current, quote(quarters.get(0).name())));
    }
    if (current < quarters.size() && DisclosureKey.of(quarters.get(0).book()).fund().isEmpty()) {
      warnings.add(
          "The scenarios named %s are taken for quarters of one fund, so only the latest counts. If they are different funds, name them differently."
              .formatted(quote(quarters.get(0).name())));
    }
    for (int at = 0; at < quarters.size(); at++) {
      FundInput quarter = quarters.get(at);
      boolean isLatest = at >= quarters.size() - current;
      FundExposure exposure = FundExposureBuilder.of(quarter, settings.party(), isLatest);
      if (isLatest) {
        latest.add(quarter);
        funds.add(exposure);
      }
      if (current < quarters.size()) {
        trend.add(exposure);
      }
    }
  }

  private Variation vary(String name, String value) {
    List<FundInput> changed =
        name.equals(LOSS)
            ? latest.stream().map(fund -> withLoss(fund, value)).toList()
            : withParameter(latest, "--vary", name, value);
    List<FundExposure> varied = new ArrayList<>();
    for (int at = 0; at < changed.size(); at++) {
      boolean applies = name.equals(LOSS) || latest.get(at).hasParameter(name);
      varied.add(
          applies
              ? FundExposureBuilder.of(changed.get(at), settings.party(), false)
              : funds.get(at));
    }
    return new Variation(name, value, varied, totals.of(varied));
  }

  /** Sets a parameter wherever the rulebook has it. Some rulebook must. */
  private static List<FundInput> withParameter(
      List<FundInput> inputs, String option, String name, String value) {
    if (inputs.stream().noneMatch(input -> input.hasParameter(name))) {
      List<String> known =
          inputs.stream()
              .flatMap(input -> input.book().manifest().parameters().keySet().stream())
              .distinct()
              .toList();
      throw new ScenarioException(
          Place.of(option + " " + name), Messages.unknown("parameter", name, known));
    }
    try {
      return inputs.stream().map(input -> input.withParameter(name, value)).toList();
    } catch (ScenarioException refused) {
      // The fault names --set, whichever option gave the value.
      throw new ScenarioException(Place.of(option + " " + name), refused.faults().get(0).message());
    }
  }

  private static FundInput withLoss(FundInput fund, String value) {
    Matcher size = SIZE.matcher(value);
    if (!size.matches()) {
      throw new ScenarioException(
          Place.of("--vary loss=" + value),
          "write a multiple of each scenario's losses, such as 2x or 150%, or their total in plain"
              + " digits.");
    }
    BoundScenario book = fund.book();
    BigDecimal own =
        book.scale().money(book.losses().stream().mapToLong(LossOrRecovery::amount).sum()).amount();
    BigDecimal number = new BigDecimal(size.group(1));
    BigDecimal factor = value.endsWith("%") ? number.movePointLeft(2) : number;
    BigDecimal total =
        size.group(2).isEmpty()
            ? number
            : own.multiply(factor).setScale(own.scale(), RoundingMode.HALF_EVEN);
    return fund.reading(
        new ThresholdSearch(fund.engine(), book)
            .export(total, fund.reference(), fund.name(), "--vary loss"));
  }
}
