package dev.recourse;

import static dev.recourse.Fixtures.SMALL;
import static dev.recourse.Fixtures.amendment;
import static dev.recourse.Fixtures.read;
import static dev.recourse.Fixtures.rule;
import static dev.recourse.Fixtures.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.recourse.money.Money;
import dev.recourse.result.Assumption;
import dev.recourse.result.Entry;
import dev.recourse.result.Figure;
import dev.recourse.result.Firing;
import dev.recourse.result.Level;
import dev.recourse.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a step's claims are settled, through rules as an author would write them. */
class SettlementTest {
  private static final String TWO_DEFAULTS =
      """
      currency: USD
      resources:
        - {owner: A, kind: margin, amount: 0}
        - {owner: B, kind: margin, amount: 0}
        - {owner: X, kind: fund, amount: 0, required: 0.03}
        - {owner: Y, kind: fund, amount: 0, required: 0.03}
        - {owner: Z, kind: fund, amount: 0, required: 0.03}
      losses:
      """;

  @TempDir Path folder;

  private static String losses(String first, String second) {
    return TWO_DEFAULTS
        + "  - {member: A, amount: "
        + first
        + "}\n  - {member: B, amount: "
        + second
        + "}\n";
  }

  private Result assessing(String claim, String scenario) {
    return run(
        amendment(
            folder,
            "",
            rule(
                "Assessments",
                "$loss : Loss( step == \"assessments\" )",
                "Amounts due = book.resources( \"fund\" ).contributions(); $loss.call("
                    + " \"assessment\" )"
                    + claim
                    + ";")),
        scenario);
  }

  private static Map<String, String> paid(Result result, Function<Entry, String> by) {
    Map<String, Money> sums = new TreeMap<>();
    result.entries().forEach(entry -> sums.merge(by.apply(entry), entry.signed(), Money::plus));
    return sums.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, sum -> sum.getValue().toString()));
  }

  @Test
  void eachPartysTotalIsRoundedOnce() {
    // Rounded loss by loss, X would take both spare cents.
    assertEquals(
        Map.of("X", "0.01", "Y", "0.01"),
        paid(assessing(".proRataTo( due ).upTo( due )", losses("0.01", "0.01")), Entry::party));
  }

  @Test
  void defaultsShareJointRoomByWhatEachCouldCall() {
    // Alone, A could call 0.09 and B 0.03. The room of 0.09 goes 3:1, the spare cent to A.
    Result result =
        assessing(".proRataTo( due ).upTo( due ).inAllUpTo( due )", losses("5", "0.03"));
    assertEquals(Map.of("A", "0.07", "B", "0.02"), paid(result, Entry::defaulter));
    assertEquals(Map.of("X", "0.03", "Y", "0.03", "Z", "0.03"), paid(result, Entry::party));
  }

  @Test
  void jointRoomHoldsAcrossDifferentWeights() {
    // A calls 0.03 each from X and Y, which leaves B only Z's room.
    Result result =
        assessing(
            ".proRataTo( $loss.member().equals( \"A\" ) ? due.of( book.members().except("
                + " book.party( \"Z\" ) ) ) : due ).inAllUpTo( due )",
            losses("5", "5"));
    assertEquals(Map.of("A", "0.06", "B", "0.03"), paid(result, Entry::defaulter));
  }

  @Test
  void capsTooUnevenToShareAreUsedInOrderOfId() {
    // Only X can pay for A, and only Y for B.
    Result result =
        assessing(
            ".proRataTo( due ).upTo( due.of( book.party( $loss.member().equals( \"A\" ) ? \"X\" :"
                + " \"Y\" ) ) )",
            losses("0.03", "0.01"));
    assertEquals(
        Map.of("XA", "0.03", "YB", "0.01"),
        paid(result, entry -> entry.party() + entry.defaulter()));
  }

  @Test
  void aCapWithAFractionOfACentRoundsDown() {
    Result result =
        assessing(".proRataTo( due ).upTo( due.over( book.number( 2 ) ) )", losses("5", "0"));
    assertEquals(Map.of("X", "0.01", "Y", "0.01", "Z", "0.01"), paid(result, Entry::party));
  }

  @Test
  void aCallWithoutCapsMeetsTheWholeLoss() {
    Result result = assessing(".proRataTo( due )", losses("3", "6"));
    assertEquals(Map.of("X", "3.00", "Y", "3.00", "Z", "3.00"), paid(result, Entry::party));
    assertNull(result.levels().get(result.levels().size() - 1).available());
  }

  @Test
  void aCapOnADrawHoldsAcrossResourcesOfDifferentReach() {
    // X's early 10 can reach both losses and its late 10 only B's, but X may give 15 in all.
    amendment(
        folder,
        "",
        rule(
            "Default fund",
            "$loss : Loss( step == \"fund\" )",
            "$loss.drawOn( book.resources( \"fund\" ).asAt( $loss.member().equals( \"A\" ) ?"
                + " book.today().minusDays( 1 ) : book.today() ) ).upTo( book.members().each("
                + " book.number( 15 ) ) );"));
    Result result =
        run(
            folder,
            """
            currency: USD
            parameters: {assessment-multiple: 0}
            members: [{id: A}, {id: B}, {id: X}]
            resources:
              - {owner: X, kind: fund, amount: 10}
              - {owner: X, kind: fund, amount: 10, date: 2026-03-02}
            losses:
              - {member: A, amount: 40, date: 2026-03-02}
              - {member: B, amount: 20, date: 2026-03-02}
            """);
    // B alone takes the late 10, and the other 5 goes 40:10.
    assertEquals(Map.of("A", "4.00", "B", "11.00"), paid(result, Entry::defaulter));
  }

  @Test
  void aLevelShowsWhatItHadAndGave() {
    Level fund =
        run(SMALL).levels().stream()
            .filter(level -> level.rule().equals("Default fund"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("30.00", "90.00", "45(3)"),
        List.of(fund.drawn().toString(), fund.available().toString(), fund.clause()));
  }

  @Test
  void aFiringShowsWhatItReadAndDid() {
    Result result = run(SMALL.replace("160", "250"));
    Firing firing = result.firing(result.entries().get(result.entries().size() - 1).firing());
    assertEquals(
        List.of("Assessments", "43(3)", "assumed", "30.00", "0.00"),
        List.of(
            firing.rule().name(),
            firing.clause(),
            firing.basis(),
            firing.before().toString(),
            firing.after().toString()));
    assertEquals(
        List.of(new Figure("parameter assessment-multiple", "1", Map.of())), firing.figures());
    assertEquals(
        "rule \"Assessments\"",
        read(Path.of("rules", firing.rule().file()))
            .lines()
            .toList()
            .get(firing.rule().line() - 1));
    assertEquals(
        List.of("Assessments", "assessment-multiple"),
        result.assumptions().stream().map(Assumption::name).toList());
    assertEquals(List.of(), run(SMALL).assumptions());
  }

  @Test
  void aConversionRoundsHalfToEvenAndShowsInTheTrace() {
    Result result =
        run(
            SMALL.replace("amount: 160}", "amount: 100.01, currency: EUR}")
                + "fx: [{currency: EUR, rate: 1.5}]");
    assertEquals("150.02", result.losses().toString());
    assertEquals("EUR 100.01 x 1.5 = USD 150.02", result.firing(1).figures().get(0).value());
    assertEquals(
        "150.04",
        run(SMALL.replace("amount: 160}", "amount: 100.03, currency: EUR}")
                + "fx: [{currency: EUR, rate: 1.5}]")
            .losses()
            .toString());
  }
}
