package dev.recourse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.Format;
import dev.recourse.Output;
import dev.recourse.Scenario;
import dev.recourse.fault.RecourseException;
import dev.recourse.result.Result;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that runs one job on each of its scenarios. */
abstract class ResultCommand extends ScenarioCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SCENARIO",
      description =
          "A YAML, JSON or xlsx file; - for standard input. For several, use text, json or jsonl.")
  List<Path> scenarios = new ArrayList<>();

  @Option(names = "--trace", description = "Show every firing in the text.")
  private boolean trace;

  @Option(
      names = "--drl",
      description = "Show every firing, and each rule's DRL as well as its English.")
  private boolean drl;

  /** The output so far, if it goes to a file. Standard output gets each part as it comes. */
  private final ByteArrayOutputStream saved = new ByteArrayOutputStream();

  abstract Result result(Scenario scenario);

  /** Runs the job and puts its answer in the chosen format. */
  byte[] answer(Scenario scenario, Output output) {
    return output.of(warnedOf(result(scenario)));
  }

  Result warnedOf(Result result) {
    warnBesideCsv(result.warnings());
    return result;
  }

  /** A bad scenario is reported, and the others still run. */
  @Override
  int run() {
    Format format = format();
    if (scenarios.size() > 1 && !Set.of(Format.TEXT, Format.JSON, Format.JSONL).contains(format)) {
      throw misuse(
          "--format " + format, "it holds one scenario. For several, use text, json or jsonl.");
    }
    Output output = output().detailed(trace || drl).withDrl(drl);
    boolean array = scenarios.size() > 1 && format == Format.JSON;
    String separator = array ? "[\n" : "";
    boolean answered = false;
    int status = 0;
    saved.reset();
    for (Path file : scenarios) {
      try {
        emit(separator, answer(scenario(file), output));
        answered = true;
      } catch (RecourseException refusal) {
        status = Math.max(status, refused(refusal));
        protect(outputFile, Files.exists(file) ? List.of(file) : List.of());
        // In JSON, an error takes the place of the result, so the nth item is the nth scenario.
        if (array || format == Format.JSONL) {
          emit(separator, output.of(refusal.faults()));
        }
      }
      separator = array ? ",\n" : format == Format.TEXT && answered ? "\n" : "";
    }
    emit(array ? "]\n" : "", new byte[0]);
    if (outputFile != null && answered) {
      write(saved.toByteArray());
    }
    return status;
  }

  private void emit(String separator, byte[] part) {
    Consumer<byte[]> target = outputFile == null ? terminal::print : saved::writeBytes;
    target.accept(separator.getBytes(UTF_8));
    target.accept(part);
  }
}
