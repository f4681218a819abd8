package dev.recourse.internal.report;

import dev.recourse.internal.text.Words;
import dev.recourse.result.StressSummary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A stress summary as tables, text and JSON. */
public final class StressReport {
  private StressReport() {}

  public static String answer(StressSummary summary) {
    StressSummary.Worst worst = summary.uncovered();
    return "In "
        + Words.count(summary.runs(), "run")
        + " with "
        + summary.cover()
        + " in default, "
        + (worst.worst().isZero()
            ? "no loss goes uncovered."
            : Words.grouped(summary.runsUncovered())
                + " leave a loss uncovered. The worst is "
                + summary.currency()
                + " "
                + Words.grouped(worst.worst())
                + ", in the scenario "
                + worst.scenario()
                + " with "
                + String.join(", ", worst.defaulters())
                + ".");
  }

  public static List<StressSummary.Worst> worstFirst(StressSummary summary) {
    return summary.parties().stream()
        .sorted(Comparator.comparing(StressSummary.Worst::worst).reversed())
        .toList();
  }

  public static Sheet parties(StressSummary summary) {
    Sheet sheet = Sheet.of("parties", "party", "contribution", "worst", "scenario", "defaulters");
    worstFirst(summary)
        .forEach(
            party ->
                sheet.add(
                    party.party(),
                    party.contribution(),
                    party.worst(),
                    party.scenario(),
                    String.join(", ", party.defaulters())));
    return sheet;
  }

  public static Sheet levels(StressSummary summary) {
    Sheet sheet = Sheet.of("levels", "level", "clause", "service", "runs", "percent");
    summary
        .levels()
        .forEach(
            level ->
                sheet.add(
                    level.rule(),
                    String.join("; ", level.clauses()),
                    level.service(),
                    level.runs(),
                    BigDecimal.valueOf(level.runs())
                        .movePointRight(2)
                        .divide(BigDecimal.valueOf(summary.runs()), 2, RoundingMode.HALF_EVEN)));
    return sheet;
  }

  public static List<Sheet> sheets(StressSummary summary) {
    Sheet facts =
        ResultSheets.summary(
            summary.scenario(),
            summary.rulebook(),
            summary.currency(),
            answer(summary),
            summary.warnings());
    return List.of(
        facts.add("runs", summary.runs()).add("worst uncovered", summary.uncovered().worst()),
        parties(summary),
        levels(summary));
  }

  public static void write(StressSummary summary, Page page) {
    ResultText.head(page, summary.scenario(), summary.rulebook(), summary.currency())
        .blank()
        .line(answer(summary));
    page.heading("Each party's worst case as a survivor")
        .table(ResultText.titled(parties(summary)));
    page.heading("How often each level is reached").table(ResultText.titled(levels(summary)));
    ResultText.notes(page, List.of(), summary.warnings());
  }

  public static Map<String, Object> json(StressSummary summary) {
    Map<String, Object> json =
        ResultJson.head("stress", summary.scenario(), summary.rulebook(), summary.currency());
    json.putAll(
        Json.object(
            "cover",
            summary.cover(),
            "runs",
            summary.runs(),
            "runs_uncovered",
            summary.runsUncovered(),
            "parties",
            summary.parties().stream().map(StressReport::worst).toList(),
            "uncovered",
            worst(summary.uncovered()),
            "levels",
            Json.rows(levels(summary)),
            "warnings",
            summary.warnings()));
    return json;
  }

  private static Map<String, Object> worst(StressSummary.Worst worst) {
    return Json.object(
        "party",
        worst.party(),
        "contribution",
        worst.party().isEmpty() ? null : worst.contribution(),
        "worst",
        worst.worst(),
        "scenario",
        worst.scenario(),
        "defaulters",
        worst.defaulters());
  }
}
