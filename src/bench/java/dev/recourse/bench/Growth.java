package dev.recourse.bench;

import dev.recourse.testing.GrowingScenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What ten times the accounts, defaulters or days costs each command, as a whole process. */
final class Growth {
  private static final Path PEAK = Bench.WORK.resolve("peak-kilobytes.txt");
  private static final List<String> COMMANDS =
      List.of(
          "run FILE -o out.txt --trace",
          "run FILE -o out.json",
          "run FILE -o out.html",
          "run FILE -o out.xlsx",
          "why FILE PARTY -o out.txt",
          "why FILE PARTY -o out.json",
          "why FILE PARTY -o out.html",
          "run FILE --record out.record",
          "verify out.record");

  private record Cost(double seconds, double kilobytes, double bytes) {}

  private Growth() {}

  static void measure(List<String> only) throws Exception {
    Bench.launch(Map.of(), 0, "--version");
    for (GrowingScenario kind : GrowingScenario.values()) {
      for (String rulebook : List.of(GrowingScenario.ICE, GrowingScenario.LCH)) {
        boolean exists =
            kind != GrowingScenario.CLIENTS_OF_ONE_ACCOUNT || rulebook.equals(GrowingScenario.LCH);
        if (exists && (only.isEmpty() || only.contains(kind.name()))) {
          measure(kind, rulebook);
        }
      }
    }
  }

  private static void measure(GrowingScenario kind, String rulebook) throws Exception {
    boolean days = kind.name().startsWith("DAYS");
    int few = days ? 25 : kind == GrowingScenario.DEFAULTERS ? 5 : 200;
    List<String> commands = new ArrayList<>(COMMANDS);
    if (days) {
      commands.add("threshold FILE -o out.txt");
    }
    List<Cost> small = costs(kind.yaml(rulebook, few), commands);
    List<Cost> large = costs(kind.yaml(rulebook, 10 * few), commands);
    Bench.say("%s, %s, %,d over %,d, in 1 GB:", rulebook, kind, 10 * few, few);
    for (int at = 0; at < commands.size(); at++) {
      Cost one = small.get(at);
      Cost ten = large.get(at);
      Bench.say(
          "  %-30s time %4.1f (%4.1f s), memory %3.1f, output %4.1f (%.1f MB)",
          commands.get(at),
          ten.seconds() / one.seconds(),
          ten.seconds(),
          ten.kilobytes() / one.kilobytes(),
          ten.bytes() / one.bytes(),
          ten.bytes() / 1e6);
    }
  }

  private static List<Cost> costs(String yaml, List<String> commands) throws Exception {
    Files.writeString(Bench.WORK.resolve("growing.yaml"), yaml);
    List<Cost> costs = new ArrayList<>();
    for (String command : commands) {
      String written =
          command.replace("FILE", "growing.yaml").replace("PARTY", GrowingScenario.SURVIVOR);
      List<String> args = List.of(written.split(" ", -1));
      ProcessBuilder process = Bench.launcher(Map.of("RECOURSE_OPTS", "-Xmx1g"));
      process.command("time", "-f", "%M", "-o", PEAK.toAbsolutePath().toString());
      process.command().add(Path.of("recourse").toAbsolutePath().toString());
      process.command().addAll(args);
      double seconds = Bench.seconds(process.directory(Bench.WORK.toFile()), 0);
      String output =
          args.stream().filter(each -> each.startsWith("out.")).findFirst().orElseThrow();
      costs.add(
          new Cost(
              seconds,
              Double.parseDouble(Files.readString(PEAK).strip()),
              (double) Files.size(Bench.WORK.resolve(output))));
    }
    return costs;
  }
}
