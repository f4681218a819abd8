package dev.recourse.cli;

import dev.recourse.ExposureOptions;
import dev.recourse.Format;
import dev.recourse.Output;
import dev.recourse.Scenario;
import dev.recourse.result.Exposure;
import dev.recourse.result.FundExposure;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "exposure",
    description = "Find the most that a member can lose, in each of its funds and in total.",
    footerHeading =
        "%nTables: funds, summary, maxima, levels, trend, variations, provisions, caveats.%n",
    footer = {"%nExample:", "  recourse exposure fixtures/analysis/own-risk.yaml --party US"})
final class ExposureCommand extends ScenarioCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SCENARIO",
      description = "One for each fund. Several quarters of one fund give its trend.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--party",
      paramLabel = "ID",
      description = "The member. By default US, as import writes it.")
  private String party = "US";

  @Option(names = "--currency", paramLabel = "CODE", description = "The currency of the total.")
  private @Nullable String currency;

  @Option(
      names = "--rates",
      paramLabel = "FILE",
      description = "A CSV or xlsx table with the columns currency and rate, as for --rate.")
  private @Nullable Path rateTable;

  @Option(
      names = "--rate",
      paramLabel = "CODE=N",
      description =
          "Units of the total's currency for one of another. By default, as the scenarios' fx"
              + " says.")
  private Map<String, String> rates = new LinkedHashMap<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME=A,B,C",
      description = "Repeat for each value of a parameter or a reading, or as in loss=1x,2x,3x.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description =
          "Also write each worst case into this folder, as a scenario for run to confirm.")
  private @Nullable Path export;

  @Override
  int run() {
    Output output = output();
    ExposureOptions options = options();
    List<Scenario> scenarios = files.stream().map(this::unchangedScenario).toList();
    List<Path> inputs =
        Stream.concat(
                scenarios.stream().flatMap(it -> it.files().stream()), Stream.ofNullable(rateTable))
            .toList();
    protect(outputFile, inputs);
    Exposure exposure =
        recourse.exposure(
            scenarios, rulebook == null ? options : options.rulebook(rulebook(scenarios.get(0))));
    byte[] answer = output.of(exposure);
    if (export != null) {
      writeAll(export, worstCases(exposure), inputs);
    }
    write(answer);
    if (format() != Format.TEXT || outputFile != null) {
      exposure.warnings().forEach(warning -> terminal.say("warning: " + warning));
    }
    warnBesideCsv(
        exposure.funds().stream()
            .flatMap(fund -> fund.warnings().stream().map(it -> fund.name() + ": " + it))
            .toList());
    return 0;
  }

  private ExposureOptions options() {
    ExposureOptions options = ExposureOptions.of(party);
    if (currency != null) {
      Map<Currency, BigDecimal> given = new HashMap<>();
      rates.forEach((code, rate) -> given.put(currency("--rate", code), rate(code, rate)));
      options = options.total(currency("--currency", currency), given, rateTable);
    } else if (rateTable != null || !rates.isEmpty()) {
      throw misuse("exposure", "rates need the currency that they lead to. Add --currency CODE.");
    }
    for (Map.Entry<String, String> set : parameters.entrySet()) {
      options = options.parameter(set.getKey(), set.getValue());
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String each : varied) {
      if (!each.matches("[^=]+=[^,]+(,[^,]+)*")) {
        throw misuse("--vary " + each, "write a name and its values, such as loss=1x,2x,3x.");
      }
      String name = each.substring(0, each.indexOf('='));
      List<String> all = values.computeIfAbsent(name, unused -> new ArrayList<>());
      Stream.of(each.substring(name.length() + 1).split(",", -1))
          .map(String::strip)
          .forEach(all::add);
      options = options.vary(name, all);
    }
    return options;
  }

  private static Currency currency(String option, String code) {
    try {
      return Currency.getInstance(code.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw misuse(option + " " + code, "this is no currency. Write a code such as USD.");
    }
  }

  private static BigDecimal rate(String code, String rate) {
    if (!rate.matches("\\d{1,12}(\\.\\d+)?")) {
      throw misuse("--rate " + code + "=" + rate, "write the rate in plain digits, such as 1.08.");
    }
    return new BigDecimal(rate);
  }

  /** Each file's name starts with its fund's number, since two funds may have one name. */
  private static Map<String, String> worstCases(Exposure exposure) {
    Map<String, String> scenarios = new LinkedHashMap<>();
    for (int at = 0; at < exposure.funds().size(); at++) {
      FundExposure fund = exposure.funds().get(at);
      String stem = (at + 1) + "-" + fileName(fund.name());
      Stream.ofNullable(fund.oneDefault())
          .forEach(it -> scenarios.put(stem + "-one-default.yaml", it.yaml()));
      Stream.ofNullable(fund.onePeriod())
          .forEach(it -> scenarios.put(stem + "-one-period.yaml", it.yaml()));
      Stream.ofNullable(fund.statedDefaults())
          .forEach(it -> scenarios.put(stem + "-stated-defaults.yaml", it.yaml()));
    }
    return scenarios;
  }
}
