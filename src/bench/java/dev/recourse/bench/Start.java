package dev.recourse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** How long a person waits: a cold run, a cached one, and one after a save under --watch. */
final class Start {
  private Start() {}

  static void measure() throws Exception {
    Bench.launch(Map.of(), 0, "--version");
    double cold = 0;
    for (String scenario :
        List.of(
            "fixtures/ice-clear-europe/two-defaults.yaml",
            "fixtures/lch/lch-rates-market-loss-order.yaml")) {
      cold = Bench.median(3, () -> Bench.launch(emptyCache(), 0, "run", scenario));
      Map<String, String> cache = emptyCache();
      Bench.launch(cache, 0, "run", scenario);
      double cached = Bench.median(5, () -> Bench.launch(cache, 0, "run", scenario));
      Bench.say("%s: cold %.1f s, cached %.2f s: %.2f", scenario, cold, cached, cached / cold);
    }
    double saved = afterASave();
    Bench.say(
        "--watch on an amendment of lch/2025: %.2f s from save to result: %.2f of a cold run",
        saved, saved / cold);
  }

  private static Map<String, String> emptyCache() throws IOException {
    return Map.of("RECOURSE_CACHE", Files.createTempDirectory(Bench.WORK, "cache").toString());
  }

  private static double afterASave() throws Exception {
    Path amendment = Files.createTempDirectory(Bench.WORK, "amendment");
    Files.writeString(amendment.resolve("rulebook.yaml"), "extends: lch/2025");
    Process watching =
        Bench.launcher(
                emptyCache(),
                "run",
                "fixtures/lch/lch-rates-market-loss-order.yaml",
                "--rulebook",
                amendment.toString(),
                "--watch")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader said = watching.errorReader(UTF_8)) {
      requireOk(said);
      return Bench.median(
          5,
          () -> {
            long start = System.nanoTime();
            Files.writeString(
                amendment.resolve("a.drl"),
                "rule \"A\" @clause(\"1\") @basis(\"text\") when Day( step == \"each day\" ) then"
                    + " book.warn( \""
                    + start
                    + "\" ); end");
            requireOk(said);
            return (System.nanoTime() - start) / 1e9;
          });
    } finally {
      watching.destroy();
    }
  }

  private static void requireOk(BufferedReader said) throws IOException {
    String line = String.valueOf(said.readLine());
    if (!line.startsWith("OK.")) {
      throw new IllegalStateException(line);
    }
  }
}
