package dev.recourse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.Output;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.result.Thresholds;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "threshold",
    description = "Find how large a loss touches and exhausts each level.",
    footerHeading = "%nTables: levels, summary, parties, curve. --export always writes YAML.%n",
    footer = {"%nExample:", "  recourse threshold fixtures/analysis/own-risk.yaml"})
final class ThresholdCommand extends AnalysisCommand {
  @Option(
      names = "--export",
      paramLabel = "TOTAL",
      description =
          "Search nothing, but write the scenario with its losses scaled to this total, to be"
              + " traced.")
  private @Nullable BigDecimal export;

  @Override
  byte[] answer(Rulebook rulebook, Scenario scenario, Output output) {
    if (export != null) {
      return rulebook.exportScaled(scenario, export).getBytes(UTF_8);
    }
    Thresholds thresholds = rulebook.threshold(scenario);
    warnBesideCsv(thresholds.warnings());
    return output.of(thresholds);
  }
}
