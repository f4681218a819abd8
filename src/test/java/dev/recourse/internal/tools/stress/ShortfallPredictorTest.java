package dev.recourse.internal.tools.stress;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.bundled;
import static dev.recourse.testing.GeneratedStressBooks.answers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.StressOptions;
import dev.recourse.internal.rules.loading.DeclaredProperties;
import dev.recourse.result.StressSummary;
import dev.recourse.testing.Fixtures;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are skipped because the sum of their shortfalls says which levels they reach. */
class ShortfallPredictorTest {
  private static final StressOptions PAIRS = StressOptions.cover(2);

  private static Map<String, Long> reached(StressSummary summary) {
    return summary.levels().stream()
        .collect(Collectors.toMap(StressSummary.Reach::rule, StressSummary.Reach::runs));
  }

  /**
   * Each member has 140 of its own; capital is 50 and insurance 30. ALPHA and BRAVO together fall
   * short by 50, 51, 80, 81, 120, 2, 20, 10 and 10 in the first nine scenarios. Each falls short in
   * eight, beside three others that do not, and by more than 50 only where that is 60.
   */
  @Test
  void theSumDecidesToTheCent() {
    Scenario book = RECOURSE.read(Path.of("fixtures/analysis/market.json"));
    StressSummary summary = RECOURSE.rulebookOf(book).stress(book, PAIRS);
    assertTrue(summary.effort().properties().contains("shortfalls-are-met-as-one"));
    assertEquals(9 + 2 * 8 * 3, reached(summary).get("Initial contribution"));
    assertEquals(4 + 2 * 3, reached(summary).get("Default insurance"));
    assertEquals(2, reached(summary).get("Guaranty fund"));
  }

  /** Two defaults can each have 2 cents of capital, where one with their joint shortfall cannot. */
  @Test
  void aCapForEachDefaultIsNotTakenForTheEndOfAResource(@TempDir Path folder) {
    String capped =
        Fixtures.rule(
            "Clearing house's capital",
            "$loss : Loss( step == \"capital\" )",
            "$loss.drawOn( book.resources( \"capital\" ) ).atMost( parameter.money( \"cap\" ) );");
    String yaml =
        """
        format: 2
        parameters: {cap: {about: A cap, type: money, default: 0.02, basis: text, source: "1"}}
        """;
    Scenario book = tightBook("generic/emir", "main", new Random(3));
    String fingerprint;
    try (Rulebook draft = RECOURSE.load(Fixtures.amendment(folder.resolve("a"), yaml, capped))) {
      fingerprint = draft.stress(book, PAIRS).effort().fingerprint();
    }
    yaml += "properties: " + DeclaredProperties.ALL + "\nproperties-for: " + fingerprint;
    try (Rulebook rules = RECOURSE.load(Fixtures.amendment(folder.resolve("b"), yaml, capped))) {
      StressSummary quick = rules.stress(book, PAIRS);
      assertNull(quick.effort().contradiction());
      assertTrue(quick.effort().properties().contains(DeclaredProperties.AS_ONE));
      assertEquals(answers(rules.stress(book, PAIRS.exhaustive())), answers(quick));
    }
  }

  /** Amounts of a few cents, so that most sums fall on or beside the end of some resource. */
  private static Scenario tightBook(String id, String service, Random random) {
    Scenario.Builder book = Scenario.builder("USD").rulebook(id);
    book.resource("CCP", "capital", service, cents(random.nextInt(7)));
    boolean takesInsurance = !id.startsWith("generic") && !id.startsWith("ice-clear-credit");
    for (int insurer = takesInsurance ? random.nextInt(5) / 2 : 0; insurer > 0; insurer--) {
      int amount = 1 + random.nextInt(6);
      book.row(
          "resources",
          Map.of(
              "owner",
              "INSURER" + insurer,
              "kind",
              "insurance",
              "service",
              service,
              "amount",
              cents(amount),
              "impaired",
              cents(random.nextInt(3) == 0 ? random.nextInt(amount + 1) : 0)));
    }
    for (int member = 4 + random.nextInt(3); member > 0; member--) {
      int margin = random.nextInt(4);
      int fund = random.nextInt(4) == 0 ? 0 : 3 + random.nextInt(30);
      book.resource("M" + member, "margin", service, cents(margin));
      book.resource("M" + member, "fund", service, cents(fund));
      for (int scenario = 0; scenario < 14; scenario++) {
        BigDecimal loss = cents(margin + fund - 3 + random.nextInt(12));
        book.row(
            "stress",
            Map.of(
                "scenario",
                "s" + scenario,
                "member",
                "M" + member,
                "service",
                service,
                "loss",
                loss));
      }
    }
    return book.build();
  }

  private static BigDecimal cents(int count) {
    return BigDecimal.valueOf(count, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "generic/emir, main",
    "ice-clear-credit/2018, CDS",
    "ice-clear-europe/2019, CDS",
    "ice-clear-europe/2020, FX",
    "ice-clear-europe/2023, F&O",
    "lch/2025, rates",
    "lch/2025, forexclear",
    "lch/2025, repoclear",
    "lch/2025, equities"
  })
  @Tag("fuzz")
  void skippingChangesNoAnswerOnTightBooks(String id, String service) {
    for (int seed = 1; seed <= 6; seed++) {
      Scenario book = tightBook(id, service, new Random(seed * 7_919L));
      StressOptions options = StressOptions.cover(seed % 3 == 0 ? 3 : 2).threads(1);
      StressSummary quick = bundled(id).stress(book, options);
      assertNull(quick.effort().contradiction(), "seed " + seed);
      assertEquals(
          answers(bundled(id).stress(book, options.exhaustive())), answers(quick), "seed " + seed);
    }
  }
}
