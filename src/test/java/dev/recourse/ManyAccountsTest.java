package dev.recourse;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.recourse.result.Explanation;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import dev.recourse.testing.GrowingScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a trace holds once for many firings, so that no output grows with the square of its input.
 */
class ManyAccountsTest {
  private static Scenario accounts(int count) {
    return RECOURSE.parse(GrowingScenario.ACCOUNTS.yaml(GrowingScenario.ICE, count));
  }

  private static byte[] json(Result result) {
    return Output.as(Format.JSON).of(result);
  }

  @ParameterizedTest
  @CsvSource({
    "ice-clear-europe/2023, ACCOUNTS, 15",
    "lch/2025, CLIENTS_OF_ONE_ACCOUNT, 15",
    "ice-clear-europe/2023, DEFAULTERS, 5",
    "lch/2025, DAYS_WITH_A_LOSS, 6"
  })
  void tenTimesTheInputGivesAtMostTwelveTimesTheOutput(String id, GrowingScenario kind, int few) {
    Map<String, Integer> small = sizes(RECOURSE.parse(kind.yaml(id, few)));
    sizes(RECOURSE.parse(kind.yaml(id, 10 * few)))
        .forEach(
            (output, size) ->
                assertTrue(
                    size <= 12 * small.get(output),
                    output + " grew from " + small.get(output) + " to " + size));
  }

  private static Map<String, Integer> sizes(Scenario scenario) {
    Rulebook rulebook = RECOURSE.rulebookOf(scenario);
    Result result = rulebook.run(scenario);
    Explanation why = rulebook.why(scenario, GrowingScenario.SURVIVOR);
    return Map.of(
        "json", json(result).length,
        "html", Output.as(Format.HTML).of(result).length,
        "trace", Output.as(Format.TEXT).detailed(true).of(result).length,
        "why", Output.as(Format.TEXT).of(why).length,
        "why as json", Output.as(Format.JSON).of(why).length);
  }

  private static List<JsonNode> drawsOnTheFund(JsonNode result) {
    return StreamSupport.stream(result.get("trace").spliterator(), false)
        .filter(firing -> firing.get("rule").asText().equals("Guaranty fund"))
        .toList();
  }

  @Test
  void upToTwentyLossesAreListedAtEachFiring() throws IOException {
    JsonNode result = new ObjectMapper().readTree(json(RECOURSE.run(accounts(20))));
    assertFalse(result.has("trace_note"));
    assertEquals(20, drawsOnTheFund(result).size());
    drawsOnTheFund(result).forEach(each -> assertEquals(20, each.at("/sharings/0/losses").size()));
  }

  @Test
  void moreAreListedAtTheFirstAndTheResultSaysSo() throws IOException {
    JsonNode result = new ObjectMapper().readTree(json(RECOURSE.run(accounts(21))));
    assertContains(result.get("trace_note").asText(), "more than 20 losses", "losses_at");
    List<JsonNode> firings = drawsOnTheFund(result);
    assertEquals(21, firings.get(0).at("/sharings/0/losses").size());
    for (JsonNode later : firings.subList(1, 21)) {
      assertEquals(firings.get(0).get("firing"), later.at("/sharings/0/losses_at"));
      assertEquals(firings.get(0).at("/sharings/0/shares"), later.at("/sharings/0/shares"));
      assertFalse(later.at("/sharings/0").has("losses"));
    }
  }

  /** The survivor pays from its contribution and is assessed, for each of 30 accounts. */
  @Test
  void anExplanationStillLeadsToEveryLossAndEveryEarlierDraw() {
    Scenario scenario = accounts(30);
    Explanation why = RECOURSE.rulebookOf(scenario).why(scenario, GrowingScenario.SURVIVOR);
    assertEquals(60, why.reasons().size());
    assertEquals(30, why.inputs().stream().filter(row -> row.table().equals("losses")).count());
    List<Firing> earlier =
        why.reasons().stream()
            .flatMap(reason -> reason.chain().stream())
            .map(Explanation.Link::firing)
            .filter(firing -> firing.rule().name().equals("Defaulter's contribution"))
            .toList();
    assertEquals(30, earlier.size());
    assertEquals(30, Set.copyOf(earlier).size());
    assertContains(why.warnings().toString(), "more than 20 amounts");
    assertContains(
        String.join(" ", why.reasons().get(59).working()),
        "“assessment cap”: ",
        "The step met 30 losses, among them M00's F&O loss of");
  }

  @Test
  void everyLinkToAGroupLeadsToOneOnThePage() {
    String page = new String(Output.as(Format.HTML).of(RECOURSE.run(accounts(30))), UTF_8);
    List<String> targets =
        Pattern.compile("href=\"#(f\\d+)\"[^>]*>group ")
            .matcher(page)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertFalse(targets.isEmpty());
    Set.copyOf(targets).forEach(id -> assertTrue(page.contains("\"group\" id=\"" + id + '"'), id));
    assertContains(page, "Its 30 losses are listed at #");
  }

  /** It has 25 clients, whose losses it lists in full at every firing and in every term. */
  @Test
  @Tag("uncached")
  void aRecordOfAnEarlierReleaseStillVerifies() {
    Path record = Path.of("src/test/resources/records/many-clients-1.1.0.record");
    assertEquals(List.of(), RECOURSE.verify(record, List.of()).differences());
  }

  /** The larger has more than 20,000 entries and firings, and so is stored in the shorter form. */
  @ParameterizedTest
  @CsvSource({"30", "420"})
  @Tag("uncached")
  void aRecordOfThisReleaseVerifies(int count, @TempDir Path folder) throws IOException {
    Scenario scenario = accounts(count);
    byte[] record = RECOURSE.rulebookOf(scenario).auditRecord(scenario);
    Path file = Files.write(folder.resolve("r.record"), record);
    assertEquals(List.of(), RECOURSE.verify(file, List.of()).differences());
  }
}
