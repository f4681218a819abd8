package dev.recourse.cli;

import dev.recourse.Recourse;
import picocli.CommandLine.Command;
import dev.recourse.result.Result;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
@Command(name = "size", description = "Size the default funds and each member's contribution.",
    footer = {"%nExample:", "  recourse size fixtures/lch/size-lch-repoclear.yaml -o resources.csv"})
final class SizeCommand extends ResultCommand {
  @Override
  Result result(Recourse recourse, Scenario scenario) {
    return inputs.rulebook(recourse, scenario).size(scenario);
  }
}
