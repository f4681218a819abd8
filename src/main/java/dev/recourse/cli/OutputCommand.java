package dev.recourse.cli;

import dev.recourse.Format;
import dev.recourse.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose answer can be written in any format, to a file or to standard output. */
abstract class OutputCommand extends BaseCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, jsonl, csv, html or xlsx. By default, as the -o file's name says, or text.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here, once the whole output is ready.")
  @Nullable Path outputFile;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "With csv, one of the tables listed below; by default the first.")
  String table = "";

  /** A CSV file has no place for warnings, so they go to the terminal. */
  void warnBesideCsv(List<String> warnings) {
    if (format() == Format.CSV) {
      warnings.forEach(warning -> terminal.say("warning: " + warning));
    }
  }

  Format format() {
    String name = String.valueOf(outputFile).toLowerCase(Locale.ROOT);
    return format != null
        ? format
        : Arrays.stream(Format.values())
            .filter(each -> name.endsWith("." + each))
            .findFirst()
            .orElse(Format.TEXT);
  }

  /** Word is no {@link Format}, since only a filing has that form. */
  boolean namesAWordFile() {
    return format == null && String.valueOf(outputFile).toLowerCase(Locale.ROOT).endsWith(".docx");
  }

  boolean writesWord() {
    return false;
  }

  /** Call this before the work, so that options which do not go together are refused at once. */
  Output output() {
    if (namesAWordFile() && !writesWord()) {
      throw misuse(
          String.valueOf(outputFile),
          "only diff writes a Word file. End the name in .html, .xlsx or .txt.");
    }
    if (!table.isEmpty() && format() != Format.CSV) {
      throw misuse("--table", "it chooses the table of a CSV file. Add --format csv.");
    }
    if (format() == Format.XLSX && outputFile == null && terminal.colour()) {
      throw misuse("--format xlsx", "a workbook cannot be shown on a terminal. Add -o FILE.xlsx.");
    }
    return Output.as(format()).coloured(outputFile == null && terminal.colour()).table(table);
  }

  void write(byte[] answer) {
    terminal.write(answer, outputFile);
  }

  /** Writes some files, by their names, into a folder that need not exist yet. */
  void writeAll(Path folder, Map<String, String> files, List<Path> inputs) {
    files.keySet().forEach(name -> protect(folder.resolve(name), inputs));
    try {
      Files.createDirectories(folder);
    } catch (IOException unwritable) {
      throw misuse(folder.toString(), "cannot make a folder here. Name another.");
    }
    files.forEach(
        (name, text) -> {
          terminal.write(text, folder.resolve(name));
          terminal.say("Wrote " + folder.resolve(name));
        });
  }

  /** A name as part of a file's name. */
  static String fileName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String cut = plain.substring(0, Math.min(plain.length(), 80)).replaceAll("^-|-$", "");
    return cut.isEmpty() ? "fund" : cut;
  }

  /** Refuses to write over a file that the command has read. */
  static void protect(@Nullable Path target, List<Path> inputs) {
    for (Path input : inputs) {
      try {
        if (target != null && Files.exists(target) && Files.isSameFile(target, input)) {
          throw misuse(
              target.toString(),
              "this file is part of the input, and would be lost. Write to another.");
        }
      } catch (IOException unreadable) {
        throw misuse(input.toString(), "cannot read the file.");
      }
    }
  }
}
