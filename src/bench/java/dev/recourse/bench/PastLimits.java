package dev.recourse.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Input past each default limit, given to the command line in a 256 MB heap. */
final class PastLimits {
  private static final String HEAD =
      "rulebook: generic/emir\ncurrency: USD\nresources: [{owner: A, kind: margin, amount: 1}]\n";

  private PastLimits() {}

  static void measure() throws Exception {
    refuse("document-bytes", "run", HEAD + ("#" + "x".repeat(99) + "\n").repeat(200_000));
    refuse(
        "document-values",
        "run",
        HEAD + "losses:\n" + "  - {member: A, amount: 1}\n".repeat(300_000));
    refuse("nesting", "run", HEAD + "name: " + "[".repeat(100_000));
    refuse("aliases", "run", HEAD + "name: &a x\nlosses:\n" + "  - {member: *a}\n".repeat(2_000));
    refuse("digits", "run", HEAD + "losses: [{member: A, amount: " + "9".repeat(150_000) + "}]");
    refuse(
        "span-days",
        "run",
        HEAD
            + "losses: [{member: A, amount: 1, date: 2026-01-01}, {member: A, amount: 1, date:"
            + " 9999-01-01}]");
    refuse(
        "stress-runs",
        "stress",
        new Market(100, 1).book(Market.ICE)
            + "stress: [{scenario: s, member: M0000, service: F&O, loss: 1}]",
        "--cover",
        "9");

    Path csv =
        Files.writeString(
            Bench.WORK.resolve("large.csv"), "member,amount\n" + "A,1\n".repeat(10_000_001));
    refuse("rows", "run", HEAD + "losses: large.csv");
    try (java.io.RandomAccessFile file = new java.io.RandomAccessFile(csv.toFile(), "rw")) {
      file.setLength(2L << 30);
    }
    refuse("file-bytes", "run", HEAD + "losses: large.csv");
    Files.delete(csv);

    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(Bench.WORK.resolve("large.xlsx")))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabytes = 0; megabytes < 500; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    refuse("unpacked-bytes", "run", HEAD + "losses: large.xlsx");
  }

  private static void refuse(String limit, String command, String yaml, String... options)
      throws Exception {
    String file = Files.writeString(Bench.WORK.resolve("large.yaml"), yaml).toString();
    double seconds =
        Bench.launch(
            Map.of("RECOURSE_OPTS", "-Xmx256m"),
            2,
            Stream.concat(Stream.of(command, file), Stream.of(options)).toArray(String[]::new));
    String said = Files.readString(Bench.WORK.resolve("output.txt"));
    if (!said.contains("--limit " + limit + "=N")) {
      throw new IllegalStateException(limit + " was not what refused it: " + said);
    }
    Bench.say("%s: refused in %.1f s", limit, seconds);
  }
}
