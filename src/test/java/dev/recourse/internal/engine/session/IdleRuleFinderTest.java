package dev.recourse.internal.engine.session;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.bundled;
import static dev.recourse.testing.Fixtures.files;
import static dev.recourse.testing.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.recourse.Internals;
import dev.recourse.Outcome;
import dev.recourse.Rulebook;
import dev.recourse.internal.common.files.FileAccess;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.read.RawScenario;
import dev.recourse.internal.scenario.read.ScenarioReader;
import dev.recourse.limits.Limits;
import dev.recourse.testing.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What a run without a trace leaves out must change no amount, clause or warning. */
class IdleRuleFinderTest {
  private static final Limits LIMITS = Limits.defaults();
  private static final Map<Object, RulebookEngine> ENGINES = new ConcurrentHashMap<>();
  private static final String NOTICES = "Unfunded Contribution Notices";
  private static final String RATES =
      """
      rulebook: lch/2025
      currency: GBP
      resources:
        - {owner: ALPHA, kind: fund, service: rates, segment: swapclear, amount: 50}
        - {owner: BRAVO, kind: fund, service: rates, segment: swapclear, amount: 50}
      losses: [{member: ALPHA, service: rates, kind: market, amount: 80}]
      """;

  private static RulebookEngine engine(Rulebook rulebook) {
    return ENGINES.computeIfAbsent(
        rulebook.source(), unused -> new RulebookEngine(Internals.compiled(rulebook), LIMITS));
  }

  @AfterAll
  static void closeEngines() {
    ENGINES.values().forEach(RulebookEngine::close);
    ENGINES.clear();
  }

  private static boolean givesNotices(String yaml, boolean tracing) {
    RulebookEngine engine = engine(bundled("lch/2025"));
    BoundScenario book =
        engine.bind(
            new ScenarioReader("rates", FileAccess.NONE, LIMITS).read(yaml.getBytes(UTF_8)));
    return engine
        .run("run", book, book.losses(), tracing, RunObserver.NONE)
        .log()
        .firings()
        .stream()
        .anyMatch(firing -> firing.rule.name().equals(NOTICES));
  }

  /** Only a closure reads what LCH's notices have called. */
  @Test
  void aReportIsLeftOutUnlessARuleThatReadsItCanFire() {
    assertTrue(givesNotices(RATES, true));
    assertFalse(givesNotices(RATES, false));
    assertTrue(
        givesNotices(RATES + "closures: [{member: BRAVO, service: rates, amount: 5}]\n", false));
  }

  /** A forEach leaves its last value in the note, where a later rule may read it. */
  @Test
  void aListOfStepsThatOnlyReportIsKeptIfItsNoteIsRead(@TempDir Path folder) {
    String drl =
        Fixtures.rule(
                "Account's margin",
                "$loss : Loss( step == \"account's margin\" )",
                "$loss.forEach( \"place\", book.resources( \"capital\" ).texts( \"service\" ),"
                    + " \"noted\" );")
            + Fixtures.rule(
                "Reports",
                "$loss : Loss( step == \"noted\" )",
                "$loss.report( \"seen\", $loss.amount() );")
            + Fixtures.rule(
                "Clearing house's capital",
                "$loss : Loss( step == \"capital\", textOf( \"place\" ) == \"main\" )",
                "$loss.drawOn( book.resources( \"capital\" ) );");
    try (Rulebook rulebook =
        RECOURSE.load(Fixtures.amendment(folder, "format: 2\nreports: {seen: Seen}", drl))) {
      Outcome untraced = rulebook.prepare(RECOURSE.parse(Fixtures.SMALL)).run(List.of());
      assertEquals("10.00", untraced.net("CCP").toString());
    }
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> everyFixtureMovesTheSameMoneyWithoutATrace() {
    return files(Path.of("fixtures"), ".yaml").stream()
        .filter(file -> !file.endsWith("rulebook.yaml") && !read(file).contains("error:"))
        .map(file -> dynamicTest(file.toString(), () -> runBothWays(file)));
  }

  private static void runBothWays(Path file) {
    RawScenario scenario = ScenarioReader.read(file, LIMITS);
    RulebookEngine engine = engine(RECOURSE.rulebookOf(Internals.scenario(scenario)));
    BoundScenario book = engine.bind(scenario);
    String job = engine.jobFor(book);
    // This comes first, since only a book's first run without a trace checks its input.
    RunState untraced = engine.run(job, book, book.losses(), false, RunObserver.NONE);
    RunState traced = engine.run(job, book, book.losses(), true, RunObserver.NONE);
    assertEquals(events(traced), events(untraced));
  }

  private static List<Object> events(RunState run) {
    List<Object> events = new ArrayList<>(run.warnings());
    run.ledger()
        .postings()
        .forEach(
            posting ->
                events.add(
                    List.of(
                        posting.batch().firing().date,
                        posting.batch().firing().clause(run.book().manifest()),
                        posting.bearer(),
                        posting.kind(),
                        posting.amount())));
    return events;
  }
}
