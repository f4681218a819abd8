package dev.recourse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.Output;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.StressOptions;
import dev.recourse.result.StressSummary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "stress",
    description = "Run every stress scenario with every set of N defaulters.",
    footerHeading = "%nTables: parties, summary, levels. --export always writes YAML.%n",
    footer = {
      "%nExample:",
      "  recourse stress fixtures/analysis/stress.yaml --cover 2",
      "  recourse stress fixtures/analysis/stress.yaml --export crash ALPHA,BRAVO -o worst.yaml"
    })
class StressCommand extends AnalysisCommand {
  @Option(
      names = "--cover",
      paramLabel = "N",
      description = "How many members or affiliate groups default together; 2 by default.")
  int cover = 2;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use; all cores by default, or one for each Spark task.")
  @Nullable Integer threads;

  @Option(
      names = "--exhaustive",
      description = "Make every run, even where the rulebook's properties give its outcome.")
  boolean exhaustive;

  @Option(
      names = "--export",
      arity = "2",
      paramLabel = "NAME IDS",
      hideParamSyntax = true,
      description =
          "Run nothing, but write one run as an ordinary scenario: a stress scenario's name, then"
              + " its defaulters with commas between.")
  private List<String> export = new ArrayList<>();

  @Override
  Scenario unchangedScenario(Path file) {
    if (rulebook == null) {
      RulebookPreloader.start(recourse, file);
    }
    return super.unchangedScenario(file);
  }

  @Override
  byte[] answer(Rulebook rulebook, Scenario scenario, Output output) {
    if (export.size() > 2) {
      throw misuse("--export", "it writes one run. Give it once.");
    }
    if (!export.isEmpty()) {
      List<String> defaulters = List.of(export.get(1).split("\\s*,\\s*", -1));
      return export(rulebook, scenario, export.get(0), defaulters).getBytes(UTF_8);
    }
    StressSummary summary = stress(rulebook, scenario);
    warnBesideCsv(summary.warnings());
    return output.of(summary);
  }

  String export(Rulebook rulebook, Scenario scenario, String name, List<String> defaulters) {
    return rulebook.exportStressRun(scenario, name, defaulters);
  }

  StressSummary stress(Rulebook rulebook, Scenario scenario) {
    try (ProgressBar bar = new ProgressBar(terminal, System::nanoTime)) {
      StressOptions options = StressOptions.cover(cover).onProgress(bar::show);
      options = threads == null ? options : options.threads(threads);
      return rulebook.stress(scenario, exhaustive ? options.exhaustive() : options);
    }
  }
}
