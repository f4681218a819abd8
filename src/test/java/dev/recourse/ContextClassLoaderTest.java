package dev.recourse;

import static dev.recourse.testing.Fixtures.files;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.recourse.result.Result;
import dev.recourse.result.StressSummary;
import dev.recourse.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The library works on a thread whose context class loader cannot see it, as on the common pool
 * under Spring Boot. Drools looks up its services once, so each trial needs a JVM of its own.
 */
@Tag("process")
class ContextClassLoaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"load", "run"})
  void withAnEmptyCacheAndAWarmOne(String blindFrom) throws IOException, InterruptedException {
    for (String cache : List.of("empty", "warm")) {
      Process host =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Host.class.getName(),
                  blindFrom,
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      // The header of fixtures/analysis/stress.yaml works out the 150 that is uncovered.
      assertEquals(
          List.of(
              "BRAVO pays 20.00",
              "HTML true",
              "JSON true",
              "xlsx true",
              "stress true",
              "kept true"),
          new String(host.getInputStream().readAllBytes(), UTF_8).lines().toList(),
          cache);
      assertEquals(0, host.waitFor());
      assertFalse(files(folder.resolve("cache"), ".rules").isEmpty());
    }
  }

  /** Hides the class path before the rulebook is loaded, or only before it is run. */
  static final class Host {
    private Host() {}

    public static void main(String[] args) throws IOException {
      Thread thread = Thread.currentThread();
      ClassLoader blind = ClassLoader.getPlatformClassLoader();
      if (args[0].equals("load")) {
        thread.setContextClassLoader(blind);
      }
      Path folder = Path.of(args[1]);
      Recourse recourse = Recourse.builder().cache(folder.resolve("cache")).build();
      // An earlier release's rules are not in the jar as classes, so they have to be compiled.
      try (Rulebook rules = recourse.load("generic/emir@1.1.0")) {
        thread.setContextClassLoader(blind);
        Result result = rules.run(recourse.parse(Fixtures.SMALL));
        System.out.println("BRAVO pays " + result.party("BRAVO").orElseThrow().net());
        System.out.println("HTML " + text(Output.as(Format.HTML).of(result)).contains("<svg"));
        System.out.println("JSON " + text(Output.as(Format.JSON).of(result)).contains("\"20.00\""));

        Path workbook = Files.createTempDirectory(folder, "sheets").resolve("example.xlsx");
        recourse.newScenario(workbook);
        System.out.println("xlsx " + !recourse.run(recourse.read(workbook)).entries().isEmpty());

        Scenario stress = recourse.read(Path.of("fixtures/analysis/stress.yaml"));
        StressSummary summary = rules.stress(stress, StressOptions.cover(2).threads(2));
        System.out.println(
            "stress " + text(Output.as(Format.JSON).of(summary)).contains("\"150.00\""));
      }
      System.out.println("kept " + blind.equals(thread.getContextClassLoader()));
    }

    private static String text(byte[] bytes) {
      return new String(bytes, UTF_8);
    }
  }
}
