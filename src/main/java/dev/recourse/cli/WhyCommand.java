package dev.recourse.cli;

import dev.recourse.Output;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "why",
    description = "Explain a party's amounts, or why a rule did not fire.",
    footer = {
      "%nExample:",
      "  recourse why fixtures/generic/nasdaq-2018.yaml MEMBERS",
      "  recourse why fixtures/generic/nasdaq-2018.yaml --not Assessments"
    })
final class WhyCommand extends ScenarioCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PARTY",
      description = "The party whose amounts to explain.")
  private @Nullable String party;

  @Option(names = "--not", paramLabel = "RULE|CLAUSE", description = "Say why this did not fire.")
  private @Nullable String rule;

  @Override
  void checkUsage(Path file) {
    if (party != null && !Files.exists(file) && new File(party).isFile()) {
      throw misuse("why", "the scenario comes first: recourse why " + party + " " + file);
    }
  }

  @Override
  byte[] answer(Rulebook rulebook, Scenario scenario, Output output) {
    if (party != null && rule == null) {
      return output.of(rulebook.why(scenario, party));
    }
    if (party == null && rule != null) {
      return output.of(rulebook.whyNot(scenario, rule));
    }
    throw misuse("why", "after the scenario, give either a party or --not RULE|CLAUSE.");
  }
}
