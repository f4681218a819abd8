package dev.recourse.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Large stress and sizing jobs from CSV, as whole processes in bounded heaps. */
final class LargeJobs {
  private LargeJobs() {}

  static void measure() throws Exception {
    Market market = new Market(100, 1);
    Map<String, String> small = Map.of("RECOURSE_OPTS", "-Xmx512m");
    Bench.launch(small, 0, "stress", market.stress(1).toString());
    double tenth = Bench.launch(small, 0, "stress", market.stress(20).toString());
    double whole = Bench.launch(small, 0, "stress", market.stress(200).toString());
    Bench.say("stress, 990,000 runs that nearly all reach survivors, in 512 MB: %.0f s", whole);
    Bench.say("  ten times the scenarios: %.1f times the time", whole / tenth);
    Bench.launch(
        Map.of("RECOURSE_OPTS", "-Xmx64m"),
        0,
        "stress",
        market.stress(1000).toString(),
        "--cover",
        "1");
    Bench.say("  1,000 scenarios under --cover 1 run in 64 MB");

    String history = market.history(60, 500).toString();
    Map<String, String> large = Map.of("RECOURSE_OPTS", "-Xmx1g");
    double size = Bench.median(3, () -> Bench.launch(large, 0, "size", history));
    double parse = Bench.median(3, LargeJobs::parseAlone);
    Bench.say(
        "size, 3 million rows in 1 GB: %.1f s; parsing the file alone %.1f s: %.1f times",
        size, parse, size / parse);
  }

  /** One default among 10,000 members, with a month and a year of their daily gains and losses. */
  static void measureDays() throws Exception {
    Market market = new Market(10_000, 1);
    Map<String, String> small = Map.of("RECOURSE_OPTS", "-Xmx512m");
    for (String rulebook : List.of(Market.ICE, Market.LCH)) {
      String month = market.cashflows(rulebook, 25).toString();
      String year = market.cashflows(rulebook, 250).toString();
      double tenth = Bench.median(3, () -> Bench.launch(small, 0, "run", month));
      double whole = Bench.median(3, () -> Bench.launch(small, 0, "run", year));
      Bench.say(
          "%s, 250 days of cashflows in 512 MB: %.1f s; %.1f times the time of 25 days",
          rulebook, whole, whole / tenth);
    }
  }

  private static double parseAlone() throws IOException, InterruptedException {
    long start = System.nanoTime();
    new ProcessBuilder(
            "java",
            "-Xmx1g",
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            LargeJobs.class.getName())
        .start()
        .waitFor();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Parsing alone: the same CSV library, with each date and amount read and nothing kept. */
  public static void main(String[] args) throws IOException {
    long sum = 0;
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder().ofCsvRecord(Bench.WORK.resolve("history.csv"))) {
      rows.skipLines(1);
      for (CsvRecord row : rows) {
        sum +=
            LocalDate.parse(row.getField(0)).toEpochDay()
                + new BigDecimal(row.getField(5)).signum();
      }
    }
    System.out.println(sum);
  }
}
