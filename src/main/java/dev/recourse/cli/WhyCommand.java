package dev.recourse.cli;

import dev.recourse.Format;
import dev.recourse.Output;
import dev.recourse.Replay;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.result.MemberStatement;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "why",
    description = "Explain a party's amounts, or why a rule did not fire.",
    footerHeading = "%nTables: movements, summary, left, caps, reported. With --not: reasons.%n",
    footer = {
      "%nExample:",
      "  recourse why fixtures/generic/nasdaq-2018.yaml MEMBERS --inputs",
      "  recourse why fixtures/generic/nasdaq-2018.yaml MEMBERS -o statement.html",
      "  recourse why fixtures/generic/nasdaq-2018.yaml --not Assessments",
      "%nAs html, xlsx or csv it is the party's own statement, which names no other survivor."
    })
final class WhyCommand extends ScenarioCommand {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A YAML, JSON or xlsx file, or an audit record; - for standard input.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PARTY",
      description = "The party whose amounts to explain.")
  private @Nullable String party;

  @Option(names = "--not", paramLabel = "RULE|CLAUSE", description = "Say why this did not fire.")
  private @Nullable String rule;

  @Option(names = "--inputs", description = "Go on to the input rows, each with its file and line.")
  private boolean rows;

  @Option(names = "--drl", description = "In text, follow each rule's English with its DRL.")
  private boolean drl;

  @Option(
      names = "--trust",
      description = "Run a record's rules, which are code, whatever they are.")
  private boolean trust;

  @Override
  int run() {
    if (party != null && !Files.exists(file) && new File(party).isFile()) {
      throw misuse("why", "the scenario comes first: recourse why " + party + " " + file);
    }
    if (rows && (rule != null || isStatement())) {
      throw misuse(
          "--inputs",
          "it goes with a party, in text or json. A statement leaves the rows out, since some are"
              + " other members'.");
    }
    Output output = output().detailed(rows).withDrl(drl);
    if (Replay.isRecord(file)) {
      protect(outputFile, Files.exists(file) ? List.of(file) : List.of());
      try (Replay record = replay()) {
        write(answer(record.rulebook(), record.scenario(), output));
      }
    } else if (trust) {
      throw misuse("--trust", "it is for an audit record, and " + file + " is none.");
    } else {
      Scenario scenario = scenario(file);
      write(answer(rulebook(scenario), scenario, output));
    }
    return 0;
  }

  private Replay replay() {
    if (!parameters.isEmpty()) {
      throw misuse(
          "--set", "a record is explained as it was run. To change a parameter, use its scenario.");
    }
    return trust
        ? recourse.replayTrusting(file)
        : recourse.replay(file, rulebook == null ? List.of() : List.of(rulebook));
  }

  private boolean isStatement() {
    return Set.of(Format.HTML, Format.XLSX, Format.CSV).contains(format());
  }

  private byte[] answer(Rulebook rules, Scenario scenario, Output output) {
    if (party != null && rule == null) {
      if (!isStatement()) {
        return output.of(rules.why(scenario, party));
      }
      MemberStatement statement = rules.statement(scenario, party);
      warnBesideCsv(statement.notes());
      return output.of(statement);
    }
    if (party == null && rule != null) {
      return output.of(rules.whyNot(scenario, rule));
    }
    throw misuse("why", "after the scenario, give either a party or --not RULE|CLAUSE.");
  }
}
