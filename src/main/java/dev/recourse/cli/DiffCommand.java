package dev.recourse.cli;

import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.result.Difference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Show what an amendment changes: its rules, or who pays.",
    footer = {"%nExample:", "  recourse diff ice-clear-europe/2019 ice-clear-europe/2020"})
final class DiffCommand extends Job {
  @Parameters(index = "0", paramLabel = "A", description = "A rulebook: a bundled id or a folder.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The rulebook to compare it with.")
  private String second = "";

  @Parameters(
      index = "2..*",
      arity = "0..*",
      paramLabel = "SCENARIO",
      description = "Scenarios to run under both.")
  private List<Path> files = new ArrayList<>();

  @Mixin private final Outputs outputs = new Outputs();

  @Override
  int run(Recourse recourse) {
    List<Scenario> scenarios = files.stream().map(recourse::read).toList();
    scenarios.forEach(scenario -> Outputs.protect(outputs.file, scenario.files()));
    try (Rulebook before = recourse.load(first);
        Rulebook after = recourse.load(second)) {
      Difference difference = before.diff(after, scenarios);
      outputs.write(outputs.output(terminal).of(difference), terminal);
      return difference.isEmpty() ? 0 : Main.FAILED;
    }
  }
}
