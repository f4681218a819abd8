package dev.recourse.cli;

import picocli.CommandLine.Command;
import dev.recourse.result.Result;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
@Command(name = "run", description = "Work out who pays how much, under which clause.",
    footer = {"%nExample:", "  recourse run fixtures/ice-clear-europe/two-defaults.yaml --trace"})
final class RunCommand extends ResultCommand {
  @Override
  Result result(Rulebook rulebook, Scenario scenario) {
    return rulebook.run(scenario);
  }
}
