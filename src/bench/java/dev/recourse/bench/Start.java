package dev.recourse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.recourse.testing.Fixtures;
import dev.recourse.testing.WorkbenchClient;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** How long a person waits: a first run, a cached one, and one after a save. */
final class Start {
  private Start() {}

  static void measure() throws Exception {
    Bench.launch(Map.of(), 0, "--version");
    double cached = 0;
    for (String scenario :
        List.of(
            "fixtures/ice-clear-europe/two-defaults.yaml",
            "fixtures/lch/lch-rates-market-loss-order.yaml")) {
      double first = Bench.median(5, () -> fromTheJar(emptyCache(), scenario));
      Map<String, String> cache = emptyCache();
      fromTheJar(cache, scenario);
      double later = Bench.median(5, () -> fromTheJar(cache, scenario));
      Bench.say(
          "%s, from the jar: first %.2f s, later %.2f s: %.2f",
          scenario, first, later, first / later);
      cached = Bench.median(5, () -> Bench.launch(cache, 0, "run", scenario));
      Bench.say("  through the launcher: %.2f s", cached);
      String id =
          Fixtures.RECOURSE.rulebookOf(Fixtures.RECOURSE.read(Path.of(scenario))).source().id();
      double read = Bench.median(5, () -> Bench.launch(cache, 0, "read", id));
      Bench.say("  read %s: %.2f s, %.1f times the cached run", id, read, read / cached);
    }
    double saved = afterASave();
    Bench.say(
        "--watch on an amendment of lch/2025: %.2f s from save to result: %.2f of a run",
        saved, saved / cached);
    double shown = inTheWorkbench();
    Bench.say("workbench: %.2f s from save to new amounts: %.2f of a run", shown, shown / cached);
  }

  private static double fromTheJar(Map<String, String> environment, String scenario)
      throws Exception {
    ProcessBuilder java =
        new ProcessBuilder("java", "-jar", "target/recourse.jar", "run", scenario);
    java.environment().putAll(environment);
    return Bench.seconds(java, 0);
  }

  /** The requests that the page makes when the author saves a rule that moves money. */
  private static double inTheWorkbench() throws Exception {
    Path folder = Files.createTempDirectory(Bench.WORK, "workbench").resolve("mine");
    Bench.launch(Map.of(), 0, "new", folder.toString(), "--extends", "lch/2025");
    Process serving =
        Bench.launcher(emptyCache(), "workbench", folder.toString(), "--no-open").start();
    try (BufferedReader said = serving.inputReader(UTF_8)) {
      WorkbenchClient page = new WorkbenchClient(URI.create(said.readLine()));
      String[] shown = {page.post("/compare", "", "scenario", "tests/first.yaml").body()};
      int[] saves = {0};
      return Bench.median(
          5,
          () -> {
            String rule =
                Fixtures.rule(
                    "Capped Amount",
                    "$loss : Loss( step == \"capped amount\" )",
                    "$loss.drawOn( book.resources( \"capital\" ) ).atMost( $loss.amount().over( %s ) );"
                        .formatted(100 + ++saves[0]));
            String version =
                page.get("/file", "name", "amendments.drl").json().get("version").asText();
            long start = System.nanoTime();
            page.post("/file", rule, "name", "amendments.drl", "version", version).json();
            page.get("/state");
            JsonNode view = page.post("/compare", "", "scenario", "tests/first.yaml").json();
            long end = System.nanoTime();
            if (view.get("stale").asBoolean() || view.get("html").asText().equals(shown[0])) {
              throw new IllegalStateException(
                  "no new amounts: " + page.get("/state").json().get("faults"));
            }
            shown[0] = view.get("html").asText();
            return (end - start) / 1e9;
          });
    } finally {
      serving.destroy();
    }
  }

  private static Map<String, String> emptyCache() throws IOException {
    return Map.of("RECOURSE_CACHE", Files.createTempDirectory(Bench.WORK, "cache").toString());
  }

  private static double afterASave() throws Exception {
    Path amendment = Files.createTempDirectory(Bench.WORK, "amendment");
    Files.writeString(amendment.resolve("rulebook.yaml"), "format: 2\nextends: lch/2025");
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
