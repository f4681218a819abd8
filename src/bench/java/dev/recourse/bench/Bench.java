package dev.recourse.bench;

import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.result.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs one of the measurements that are too slow, or too bound to a machine, to be tests. */
public final class Bench {
  static final Path WORK = Path.of("target", "bench", "work");

  private Bench() {}

  public static void main(String[] args) throws Exception {
    Files.createDirectories(WORK);
    switch (args.length == 0 ? "" : args[0]) {
      case "speed" -> Speed.measure();
      case "market" -> Peer.measure();
      case "scale" -> LargeJobs.measure();
      case "days" -> LargeJobs.measureDays();
      case "growth" -> Growth.measure(List.of(args).subList(1, args.length));
      case "start" -> Start.measure();
      case "exposure" -> TenFunds.measure();
      case "limits" -> PastLimits.measure();
      case "soak" -> Soak.measure();
      case "law" -> System.exit(LawMutation.measure(List.of(args).subList(1, args.length)) ? 0 : 1);
      case "search" -> SearchRate.measure(List.of(args).subList(1, args.length));
      case "properties" -> System.exit(holds(Retellings::measure, args) ? 0 : 1);
      case "late" -> System.exit(holds(Retellings::measureLateMoney, args) ? 0 : 1);
      case "skipping" -> System.exit(holds(Skipping::measure, args) ? 0 : 1);
      default ->
          throw new IllegalArgumentException(
              "name one of: speed, market, scale, days, growth, start, exposure, limits, soak, law,"
                  + " search, properties, late, skipping, mutation");
    }
  }

  private interface Property {
    boolean holds(Rulebook rulebook, int count, long firstSeed) throws IOException;
  }

  /** After the job's name come an id, a folder or {@code all}, a count and the first seed. */
  private static boolean holds(Property property, String[] args) throws IOException {
    Recourse recourse = Recourse.builder().bundledRules(Path.of("rules")).build();
    List<String> ids =
        args.length < 2 || args[1].equals("all")
            ? recourse.bundledRulebooks().stream().map(Source::id).toList()
            : List.of(args[1]);
    int count = args.length > 2 ? Integer.parseInt(args[2]) : 300;
    long first = args.length > 3 ? Long.parseLong(args[3]) : 1;
    boolean sound = true;
    for (String id : ids) {
      try (Rulebook rulebook = recourse.load(id)) {
        sound &= property.holds(rulebook, count, first);
      }
    }
    return sound;
  }

  static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** Runs the launcher as a whole process, and returns its seconds. */
  static double launch(Map<String, String> environment, int status, String... args)
      throws IOException, InterruptedException {
    return seconds(launcher(environment, args), status);
  }

  static double seconds(ProcessBuilder process, int status)
      throws IOException, InterruptedException {
    process.redirectErrorStream(true).redirectOutput(WORK.resolve("output.txt").toFile());
    long start = System.nanoTime();
    int ended = process.start().waitFor();
    if (ended != status) {
      throw new IllegalStateException(
          "exit " + ended + ": " + Files.readString(WORK.resolve("output.txt")));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static ProcessBuilder launcher(Map<String, String> environment, String... args) {
    ProcessBuilder process =
        new ProcessBuilder(Stream.concat(Stream.of("./recourse"), Stream.of(args)).toList());
    process.environment().putAll(environment);
    return process;
  }

  static double median(int times, Callable<Double> measurement) throws Exception {
    List<Double> seconds = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      seconds.add(measurement.call());
    }
    return seconds.stream().sorted().toList().get(times / 2);
  }
}
