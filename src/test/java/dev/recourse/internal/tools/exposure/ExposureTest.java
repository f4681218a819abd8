package dev.recourse.internal.tools.exposure;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.amendment;
import static dev.recourse.testing.Fixtures.assertContains;
import static dev.recourse.testing.Fixtures.net;
import static dev.recourse.testing.Fixtures.run;
import static dev.recourse.testing.Fixtures.write;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.recourse.ExposureOptions;
import dev.recourse.cli.Cli;
import dev.recourse.result.Exposure;
import dev.recourse.result.FundExposure;
import dev.recourse.result.FundExposure.Cost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In every fund here we hold 40 of 1,000, the house has 50, and a loss of 550 costs us 20. */
class ExposureTest {
  private static final String ICE = "ice-clear-europe/2023";

  @TempDir Path folder;

  private static String scenario(String rulebook, String service, String currency) {
    return """
    name: %2$s in %3$s
    rulebook: %1$s
    currency: %3$s
    members: [{id: US}, {id: REST}, {id: GONE}]
    losses: [{member: GONE, service: %2$s, amount: 550}]
    resources:
      - {owner: US, kind: fund, service: %2$s, amount: 40}
      - {owner: REST, kind: fund, service: %2$s, amount: 960}
      - {owner: CCP, kind: capital, service: %2$s, amount: 50}
    """
        .formatted(rulebook, service, currency);
  }

  private static FundExposure fund(String yaml) {
    return RECOURSE
        .exposure(List.of(RECOURSE.parse(yaml)), ExposureOptions.of("US"))
        .funds()
        .get(0);
  }

  private Path file(String currency, String more) {
    return write(
        folder.resolve(currency + more.hashCode() + ".yaml"),
        scenario(ICE, "F&O", currency) + more);
  }

  private static String figures(JsonNode of) {
    List<String> names =
        List.of("contribution", "pays", "most_for_one_default", "most_in_one_period");
    return String.join(" ", names.stream().map(name -> of.path(name).asText("none")).toList());
  }

  /** ICE calls 2 times for a default in F&O and 1 time in CDS, and 3 times in 30 days. */
  @ParameterizedTest
  @CsvSource({
    "ice-clear-europe/2023, F&O, 120.00, 160.00, 2, 30",
    "ice-clear-europe/2019, CDS, 80.00, 160.00, 3, 30",
    "ice-clear-credit/2018, CDS, 80.00, 160.00, 3, 30"
  })
  void eachMaximumIsConfirmedByARunOfItsScenario(
      String rulebook, String service, String one, String period, int defaults, long days) {
    FundExposure fund = fund(scenario(rulebook, service, "GBP"));
    Cost most = requireNonNull(fund.onePeriod());
    assertEquals("40.00 20.00", fund.figures().contribution() + " " + fund.figures().pays());
    assertEquals(
        one + " " + period,
        fund.figures().mostForOneDefault() + " " + fund.figures().mostInOnePeriod());
    assertEquals("40.00 120.00", most.prefunded() + " " + most.called());
    assertEquals(defaults + " " + days, most.defaults() + " " + most.periodDays());
    assertEquals(one, net(run(requireNonNull(fund.oneDefault()).yaml()), "US"));
    assertEquals(period, net(run(most.yaml()), "US"));
    assertContains(fund.uncapped().toString(), "cuts to gains");
    assertFalse(fund.deadlines().toString().contains("does not say"));
  }

  /**
   * One default takes our 40 and 40 unfunded, but not the refill that follows it. S8(d) stops
   * unfunded calls at three defaults in the six months from 1 January, which end 180 days later.
   * CS7 stops nowhere: we owe 4% of the floor after each default, for the next to take.
   */
  @Test
  void replenishmentIsCountedUntilTheCappedCallsEndAndTheRestIsSaidToHaveNoCap() {
    FundExposure fund =
        fund(scenario("lch/2025", "rates", "GBP") + "parameters: {rates-fund-floor: 200}");
    Cost stated = requireNonNull(fund.onePeriod());
    assertEquals("80.00", String.valueOf(fund.figures().mostForOneDefault()));
    assertEquals("176.00", String.valueOf(fund.figures().mostInOnePeriod()));
    assertEquals(
        "40.00 120.00 16.00",
        stated.prefunded() + " " + stated.called() + " " + stated.replenished());
    assertEquals("3 180", stated.defaults() + " " + stated.periodDays());
    assertEquals("176.00", net(run(stated.yaml()), "US"));
    assertContains(fund.uncapped().get(0).toString(), "CS7", "after every further default");
  }

  /** A listed contribution is refilled as one, and money that comes in later hides no call. */
  @Test
  void aRefillGoesToTheContributionThatItRestores() {
    String yaml =
        scenario("lch/2025", "rates", "GBP")
                .replace("amount: 40}", "segment: listed, amount: 40}")
                .replace("550}", "550, date: 2026-03-02}")
            + """
              - {owner: REST, kind: fund, service: rates, amount: 960, required: 960, date: 2026-05-01}
            parameters: {rates-fund-floor: 200}
            """;
    Cost stated = requireNonNull(fund(yaml).onePeriod());
    assertEquals("176.00 16.00", stated.amount() + " " + stated.replenished());
    assertContains(stated.yaml(), "segment: listed, date: 2026-03-03, amount: 8.00");
  }

  /** The floor of GBP 1,000m is EUR 1,250m. We owe 4% of it twice, beside the 160. */
  @Test
  void aFloorInAnotherCurrencyTakesTheRatesOfTheTotal() throws IOException {
    Path euros = write(folder.resolve("s.yaml"), scenario("lch/2025", "rates", "EUR"));
    List<Object> both =
        List.of(
            "exposure",
            euros,
            file("USD", ""),
            "--format",
            "json",
            "--currency",
            "USD",
            "--rate",
            "EUR=1.2");
    JsonNode priced = cli(both, "--rate", "GBP=1.5").expect(0).json();
    assertEquals("100000160.00", priced.at("/funds/0/most_in_one_period").asText());
    assertEquals("88.00 44.00 216.00 120000352.00", figures(priced.get("total")));
    assertContains(priced.get("answer").asText(), "before further replenishment, which has no cap");
    assertContains(priced.at("/total/qualification").asText(), "Further replenishment has no cap");
    JsonNode lacking = cli(both).expect(0).json().at("/funds/0");
    assertEquals("40.00 20.00 80.00 160.00", figures(lacking));
    assertContains(
        lacking.toString(), "could not work it out", "count no replenishment", "no rate");
  }

  /** With no assessments, we lose our 40 and the two refills of 4% of 500 that the rule allows. */
  @Test
  void replenishmentThatTheRulesLimitIsPartOfTheMost() throws IOException {
    Path rules =
        amendment(
            folder,
            """
            format: 2
            reports: {refills: Calls to refill the fund}
            parameters:
              floor: {about: The least fund, type: money, default: 500, basis: text, source: "8"}
            exposure:
              replenishment: {the fund: {clause: "8", says: Twice at most., report: refills}}
            """,
            """
            rule "Refills" @clause("8") @basis("text")
            when $day : Day( step == "each day", last, book.defaulters().count() <= 2 )
            then
              $day.report( "refills",
                book.resources( "fund" ).required().of( book.survivors() ).share( parameter.money( "floor" ) ) );
            end
            """);
    Path mine = write(folder.resolve("s.yaml"), scenario("generic/emir", "main", "EUR"));
    JsonNode fund =
        Cli.run(
                "exposure",
                mine,
                "--rulebook",
                rules,
                "--set",
                "assessment-multiple=0",
                "--format",
                "json")
            .expect(0)
            .json()
            .at("/funds/0");
    assertEquals("40.00 20.00 40.00 80.00", figures(fund));
    assertEquals(
        "40.00 3", fund.get("replenishment").asText() + " " + fund.at("/one_period/defaults"));
  }

  /**
   * Our sponsored member's default costs us most, 10 and our deposit of 100, but ends our calls.
   * Before it, three others can each call 10 unfunded. With no charges, and a floor that is shared
   * equally, the refill after each is 50.
   */
  @Test
  void theDefaultOfAMemberThatWeAnswerForHidesNoOtherCall() throws IOException {
    String yaml =
        """
        rulebook: lch/2025
        currency: GBP
        parameters: {charge-multiple: 0, repoclear-fund-floor: 100}
        members: [{id: US}, {id: CLIENT, agent: US}, {id: REST}, {id: GONE}]
        losses: [{member: GONE, service: repoclear, amount: 1}]
        resources:
          - {owner: US, for: CLIENT, kind: fund, service: repoclear, amount: 10}
          - {owner: US, for: CLIENT, kind: agent-resource, service: repoclear, amount: 100}
          - {owner: REST, kind: fund, service: repoclear, amount: 10}
        """;
    FundExposure fund = fund(yaml);
    assertEquals(
        "110.00 290.00",
        fund.figures().mostForOneDefault() + " " + fund.figures().mostInOnePeriod());
    // Without replenishment, the three others take 10 and 30, and then our member's default 100.
    write(
        folder.resolve("rules/rulebook.yaml"),
        """
        format: 2
        extends: lch/2025
        exposure: {replenishment: {supplementary contribution: none}}
        """);
    Path mine = write(folder.resolve("s.yaml"), yaml);
    Cli capped =
        Cli.run("exposure", mine, "--rulebook", folder.resolve("rules"), "--format", "json");
    assertEquals("140.00", capped.expect(0).json().at("/total/most_in_one_period").asText());
  }

  @Test
  void whereTheRulesCallNoReplenishmentThatIsSaid() {
    FundExposure ice = fund(scenario(ICE, "F&O", "USD"));
    assertNull(ice.figures().replenishment());
    assertContains(ice.replenishment().toString(), "1102(i)", "Not counted");
    assertContains(ice.unmodelled().toString(), "1102(i)", "917");
  }

  /** A later default takes the 25 that we put back, on top of the 160. */
  @Test
  void aDatedContributionWithinThePeriodCounts() {
    String yaml =
        scenario(ICE, "F&O", "USD").replace("550}", "550, date: 2026-03-02}")
            + "  - {owner: US, kind: fund, service: F&O, amount: 25, required: 40, date:"
            + " 2026-03-10}\n";
    FundExposure fund = fund(yaml);
    assertEquals(
        "40.00 185.00", fund.figures().contribution() + " " + fund.figures().mostInOnePeriod());
  }

  /**
   * Charges of 80 start afresh with each loss distribution. With these lengthened to 40 business
   * days, they start on 2 January, 1 March, 30 April and 27 June, within the six months. Each of
   * the three later defaults also takes a refill of 4% of the floor, which raises no cap.
   */
  @Test
  void aShorterPeriodsCapCountsAsOftenAsItFits() {
    FundExposure fund =
        fund(
            scenario("lch/2025", "repoclear", "GBP")
                + "parameters: {distribution-days: 40, repoclear-fund-floor: 100}");
    assertEquals(
        "160.00 492.00",
        fund.figures().mostForOneDefault() + " " + fund.figures().mostInOnePeriod());
  }

  @Test
  void whatTheRulesDoNotCapGetsNoFigure() {
    FundExposure plain = fund(scenario("generic/emir", "main", "EUR"));
    assertEquals("80.00", String.valueOf(plain.figures().mostForOneDefault()));
    assertNull(plain.figures().mostInOnePeriod());
    assertContains(plain.uncapped().get(0).toString(), "further defaults", "43(3)", "3 defaults");
    assertEquals("160.00", net(run(requireNonNull(plain.statedDefaults()).yaml()), "US"));
    FundExposure charged =
        fund(
            scenario("lch/2025", "equities", "GBP")
                + "parameters: {equities-charges-capped: not-capped}");
    assertNull(charged.figures().mostForOneDefault());
    assertContains(charged.uncapped().get(0).clause(), "E10(c)");
  }

  /** The call is limited to 1,000 in all. We bear 4% of that, but all of it if REST defaults. */
  @Test
  void theFiguresAndTheWordsFollowAnAmendment() throws IOException {
    Path rules =
        amendment(
            folder,
            """
            format: 2
            exposure:
              deadlines: {assessment: {clause: "7", says: By noon.}}
              uncapped: {the house's own powers: none}
            """,
            """
            rule "Assessments" @replaces @clause("7") @basis("text")
            when $loss : Loss( step == "assessments" )
            then
              $loss.call( "assessment" ).proRataTo( $loss.term( "assessment weight" ).of( book.survivors() ) )
                .atMost( book.resources( "fund" ).required().total().times( parameter.number( "assessment-multiple" ) ) );
            end
            """);
    Path mine = write(folder.resolve("s.yaml"), scenario("generic/emir", "main", "EUR"));
    JsonNode fund =
        Cli.run("exposure", mine, "--rulebook", rules, "--format", "json")
            .expect(0)
            .json()
            .at("/funds/0");
    assertEquals("1040.00", fund.get("most_for_one_default").asText());
    assertEquals("By noon.", fund.at("/deadlines/0/says").asText());
    assertFalse(fund.get("uncapped").toString().contains("own powers"));
  }

  @Test
  void theTotalNeedsARateForEachCurrency() throws IOException {
    List<Object> both = List.of("exposure", file("USD", ""), file("EUR", ""), "--format", "json");
    Path table = write(folder.resolve("rates.csv"), "Currency;Rate\nEUR;1,25\n");
    for (Cli priced :
        List.of(
            cli(both, "--currency", "USD", "--rate", "EUR=1.25"),
            cli(both, "--currency", "usd", "--rates", table),
            Cli.run(
                "exposure",
                file("USD", ""),
                file("EUR", "fx: [{currency: USD, rate: 0.8}]"),
                "--currency",
                "USD",
                "--format",
                "json"))) {
      assertEquals("90.00 45.00 270.00 360.00", figures(priced.expect(0).json().get("total")));
    }
    Cli lacking = cli(both, "--currency", "GBP", "--rate", "USD=0.8").expect(0);
    assertFalse(lacking.json().has("total"));
    assertContains(lacking.err(), "no rate for EUR");
    assertContains(cli(both).expect(0).err(), "EUR, USD. Give --currency");
  }

  private static Cli cli(List<Object> first, Object... more) {
    List<Object> all = new ArrayList<>(first);
    all.addAll(List.of(more));
    return Cli.run(all.toArray());
  }

  /** A loss of 1,100 takes our 40, and 4% of the 50 that is assessed. */
  @Test
  void aVariationChangesOneThingAtATime() throws IOException {
    JsonNode all =
        Cli.run(
                "exposure",
                file("USD", ""),
                "--vary",
                "cooling-off-multiple=1,5",
                "--vary",
                "loss=2x,300",
                "--format",
                "json")
            .expect(0)
            .json()
            .get("variations");
    List<String> totals = new ArrayList<>();
    all.forEach(each -> totals.add(figures(each.get("total"))));
    assertEquals(
        List.of(
            "40.00 20.00 80.00 80.00",
            "40.00 20.00 120.00 240.00",
            "40.00 42.00 120.00 160.00",
            "40.00 10.00 120.00 160.00"),
        totals);
  }

  @Test
  void onlyTheLatestQuarterCountsAndEveryFormatQualifiesIt() throws IOException {
    String key = "disclosure: {fund: \"<b>Metals\", date: %s, stress-loss: 550}";
    Path old =
        write(
            folder.resolve("old.yaml"),
            scenario(ICE, "F&O", "USD").replace("40}", "10}") + key.formatted("2025-12-31"));
    List<Object> both = List.of("exposure", file("USD", key.formatted("2026-03-31")), old);
    Path exported = folder.resolve("worst");
    JsonNode json = cli(both, "--format", "json", "--export", exported).expect(0).json();
    assertEquals("40.00 20.00 120.00 160.00", figures(json.get("total")));
    assertEquals("40.00", json.at("/trend/0/most_in_one_period").asText());
    assertEquals("160.00", net(run(exported.resolve("1-b-metals-one-period.yaml")), "US"));
    for (String format : List.of("text", "json", "csv", "html")) {
      String out = cli(both, "--format", format).expect(0).out();
      assertContains(
          out.replaceAll("\\s+", " "), "160.00", "not modelled in full could raise them");
      assertTrue(!format.equals("html") || (out.contains("Trend") && !out.contains("<b>Metals")));
    }
    assertContains(cli(both, "--format", "csv", "--table", "trend").expect(0).out(), "2025-12-31");
  }

  @ParameterizedTest
  @CsvSource({"F&O, 2026-06-01, 40.00", "F&O, 2026-03-20, 80.00", "CDS, 2026-06-01, 80.00"})
  void scenariosOfOneNameAreQuartersOnlyIfOfOneServiceAndDifferentQuarters(
      String service, String date, String total) {
    String first = scenario(ICE, "F&O", "USD").replace("550}", "550, date: 2026-03-02}");
    String second =
        first.replace("service: F&O", "service: " + service).replace("2026-03-02", date);
    Exposure exposure =
        RECOURSE.exposure(
            List.of(RECOURSE.parse(first), RECOURSE.parse(second)), ExposureOptions.of("US"));
    assertEquals(total, requireNonNull(exposure.total()).figures().contribution().toString());
  }

  @Test
  void theThresholdPageOfFortyMembersStartsWithTheLevelsAndFoldsItsTable() {
    StringBuilder yaml =
        new StringBuilder(
            """
            rulebook: generic/emir
            currency: EUR
            losses: [{member: M10, amount: 500}]
            resources:
            """);
    for (int member = 10; member < 50; member++) {
      yaml.append("  - {owner: M%1$s, kind: fund, amount: %1$s}\n".formatted(member));
    }
    String page =
        Cli.run("threshold", write(folder.resolve("s.yaml"), yaml.toString()), "--format", "html")
            .expect(0)
            .out();
    assertContains(page, "the 5 of 40 paying parties", "Show all 41 rows", "use exposure");
    assertTrue(page.indexOf("id=\"levels\"") < page.indexOf("id=\"curve\""));
    assertTrue(page.lastIndexOf(">M49<") < page.lastIndexOf(">M11<"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --party USA | Did you mean "US"?
          --party GONE | defaults in this scenario
          --currency DOLLAR | no currency
          --currency XAU | a currency of payment
          --rate EUR=1.1 | Add --currency
          --currency EUR --rate USD=0 | above zero
          --currency EUR --rate USD=1,1 | plain digits
          --currency EUR --rates nowhere.csv | nowhere.csv
          --vary cooling-of-days=1 | Did you mean "cooling-off-days"?
          --vary cooling-off-cap=x | --vary cooling-off-cap: unknown
          --vary loss | a name and its values
          --vary loss=2m | such as 2x
          --set nothing=1 | unknown parameter
          """)
  void badInputIsRefusedWithNoOutput(String arguments, String message) {
    Path page = folder.resolve("page.html");
    Cli refused =
        cli(List.of("exposure", file("USD", ""), "-o", page), (Object[]) arguments.split(" ", -1));
    assertContains(refused.expect(2).err(), message);
    assertFalse(Files.exists(page));
  }
}
