package dev.recourse.internal.html;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.report.StressReport;
import dev.recourse.internal.report.ThresholdReport;
import dev.recourse.internal.text.Words;
import dev.recourse.money.Money;
import dev.recourse.result.StressSummary;
import dev.recourse.result.Thresholds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The reports on a stress job and on thresholds. */
public final class AnalysisPages {
  private static final String UNCOVERED = "Uncovered loss";

  private AnalysisPages() {}

  public static WebPage of(StressSummary summary) {
    List<StressSummary.Worst> parties = StressReport.worstFirst(summary);
    BarChart chart =
        new BarChart(
            "Each party's worst case beside its contribution",
            parties.stream()
                .mapToLong(
                    party ->
                        Math.max(party.worst().minorUnits(), party.contribution().minorUnits()))
                .max()
                .orElse(1));
    for (StressSummary.Worst party : parties) {
      String contribution = "contribution " + Words.grouped(party.contribution());
      chart.add(
          party.party(),
          party.worst().isZero()
              ? ""
              : party.scenario() + ": " + String.join(", ", party.defaulters()),
          Words.grouped(party.worst()),
          contribution,
          "",
          "paired",
          List.of(
              chart.bar(
                  0,
                  party.worst().minorUnits(),
                  "s0",
                  "worst " + Words.grouped(party.worst()),
                  "",
                  ""),
              chart.bar(0, party.contribution().minorUnits(), "s1", contribution, "", "")));
    }
    Money uncovered = summary.uncovered().worst();
    return new WebPage(
        summary.scenario(),
        summary.rulebook(),
        summary.currency(),
        StressReport.answer(summary),
        List.of(),
        uncovered.isZero()
            ? ""
            : "Uncovered at worst: " + summary.currency() + " " + Words.grouped(uncovered) + ".",
        List.of(
            new WebPage.Tile(
                "Stress scenarios", Words.grouped(summary.scenarios().size()), "#parties"),
            new WebPage.Tile("Runs", Words.grouped(summary.runs()), "#levels"),
            new WebPage.Tile(
                "Runs with an uncovered loss", Words.grouped(summary.runsUncovered()), "#levels")),
        List.of(),
        summary.warnings(),
        List.of(
            new WebPage.Section(
                "parties",
                "Each party's worst case",
                "Its largest net payment in any run that it survives. Any run can be exported and"
                    + " traced.",
                chart.key("s0", "Worst case").key("s1", "Contribution"),
                null,
                WebTable.of("Worst cases", StressReport.parties(summary))),
            new WebPage.Section(
                "levels",
                "How often each level is reached",
                "",
                null,
                null,
                WebTable.of("Levels", StressReport.levels(summary)))),
        null);
  }

  public static WebPage of(Thresholds thresholds) {
    List<Thresholds.Point> curve = thresholds.curve();
    Map<String, Money> last = curve.get(curve.size() - 1).parties();
    List<String> payers =
        last.keySet().stream()
            .filter(party -> !requireNonNull(last.get(party)).isZero())
            .sorted(Comparator.comparing(last::get, Comparator.reverseOrder()))
            .toList();
    List<WebPage.Section> sections = new ArrayList<>();
    sections.add(
        new WebPage.Section(
            "curve",
            "What each party pays as the loss grows",
            payers.size() > BarChart.SERIES
                ? "The chart shows the "
                    + BarChart.SERIES
                    + " parties that pay most; the table has all."
                : "",
            null,
            chart(curve, payers, true),
            WebTable.of("Parties", ThresholdReport.parties(thresholds))));
    // Where all other members stand as one party, that party would flatten every other line.
    if (payers.size() > 1
        && requireNonNull(last.get(payers.get(0))).minorUnits() / 5
            > requireNonNull(last.get(payers.get(1))).minorUnits()) {
      sections.add(
          new WebPage.Section(
              "smaller",
              "The same without " + payers.get(0),
              "",
              null,
              chart(curve, payers.subList(1, payers.size()), false),
              null));
    }
    sections.add(
        new WebPage.Section(
            "levels",
            "Thresholds",
            "The total of losses at which each level is first touched, and at which it is"
                + " exhausted.",
            null,
            null,
            WebTable.of("Levels", ThresholdReport.levels(thresholds))));
    return new WebPage(
        thresholds.scenario(),
        thresholds.rulebook(),
        thresholds.currency(),
        ThresholdReport.answer(thresholds),
        List.of(),
        "",
        List.of(),
        List.of(),
        thresholds.warnings(),
        sections,
        null);
  }

  private static LineChart chart(
      List<Thresholds.Point> curve, List<String> parties, boolean withUncovered) {
    Map<String, List<Money>> lines = new LinkedHashMap<>();
    parties.stream()
        .limit(BarChart.SERIES)
        .forEach(
            party ->
                lines.put(
                    party,
                    curve.stream()
                        .map(point -> requireNonNull(point.parties().get(party)))
                        .toList()));
    if (withUncovered) {
      lines.put(UNCOVERED, curve.stream().map(Thresholds.Point::uncovered).toList());
    }
    return LineChart.of(curve.stream().map(Thresholds.Point::losses).toList(), lines, UNCOVERED);
  }
}
