package dev.recourse.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A whole market under cover 2, against the page of NumPy in market.py and against every run. */
final class Peer {
  private static final BigDecimal CENTS = new BigDecimal("0.02");

  private Peer() {}

  static void measure() throws Exception {
    for (int scenarios : List.of(1_000, 10_000, 40_000)) {
      Path market = market("ice", scenarios);
      stress(market, "default.json");
      double ours = Bench.median(3, () -> stress(market, "default.json"));
      double peer = Bench.median(5, () -> python("peer", market.toString()));
      JsonNode summary = json(market.resolve("default.json").toFile());
      requireSame(summary, json(Bench.WORK.resolve("output.txt").toFile()));
      Bench.say(
          "ICE, %,d scenarios: %.1f s, NumPy %.2f s: %.1f times; %,d of %,d runs made",
          scenarios,
          ours,
          peer,
          ours / peer,
          summary.required("runs_made").asLong(),
          summary.required("runs").asLong());
    }
    Path market = market("lch", 1_000);
    double quick = Bench.median(3, () -> stress(market, "default.json"));
    sayGainOfShortcut(market, quick, 3);
    double full = stress(market, "full.json", "--exhaustive");
    for (String key : List.of("runs", "runs_uncovered", "parties", "uncovered", "levels")) {
      if (!json(market.resolve("default.json").toFile())
          .required(key)
          .equals(json(market.resolve("full.json").toFile()).required(key))) {
        throw new IllegalStateException("the default and --exhaustive differ in " + key);
      }
    }
    Bench.say(
        "LCH, 1,000 scenarios: %.1f s, --exhaustive %.0f s: %.1f times", quick, full, full / quick);
    sayGainOfShortcut(market, full, 1, "--exhaustive");
  }

  private static void sayGainOfShortcut(Path market, double seconds, int times, String... options)
      throws Exception {
    Map<String, String> off = Map.of("RECOURSE_OPTS", "-Drecourse.shortcut=off");
    String book = market.resolve("stress.json").toString();
    String[] args =
        Stream.concat(Stream.of("stress", book), Stream.of(options)).toArray(String[]::new);
    double plain = Bench.median(times, () -> Bench.launch(off, 0, args));
    Bench.say("  through the KIE API alone: %.1f s, %.2f times as long", plain, plain / seconds);
  }

  private static Path market(String house, int scenarios) throws Exception {
    Path folder = Bench.WORK.resolve(house + scenarios);
    python("write", folder.toString(), house, String.valueOf(scenarios));
    return folder;
  }

  private static double stress(Path market, String output, String... options) throws Exception {
    Stream<String> args =
        Stream.of(
            "stress",
            market.resolve("stress.json").toString(),
            "-o",
            market.resolve(output).toString());
    return Bench.launch(
        Map.of(), 0, Stream.concat(args, Stream.of(options)).toArray(String[]::new));
  }

  private static double python(String... args) throws Exception {
    return Bench.seconds(
        new ProcessBuilder(
            Stream.concat(Stream.of("python3", "src/bench/market.py"), Stream.of(args)).toList()),
        0);
  }

  private static JsonNode json(File file) throws IOException {
    return new ObjectMapper().readTree(file);
  }

  /** The peer does not round, and we do at two levels. */
  private static void requireSame(JsonNode summary, JsonNode peer) {
    for (JsonNode party : summary.required("parties")) {
      String id = party.required("party").asText();
      if (id.matches("M\\d+")) {
        BigDecimal theirs = peer.required(Integer.parseInt(id.substring(1))).decimalValue();
        if (new BigDecimal(party.required("worst").asText()).subtract(theirs).abs().compareTo(CENTS)
            > 0) {
          throw new IllegalStateException("the peer gives " + theirs + " for " + party);
        }
      }
    }
  }
}
