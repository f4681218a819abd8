package dev.recourse.internal.output.text;

import static dev.recourse.internal.output.model.ExposureTables.brief;

import dev.recourse.internal.output.model.ExposureSentences;
import dev.recourse.internal.output.model.ExposureTables;
import dev.recourse.internal.output.model.OutputTable;
import dev.recourse.result.Exposure;
import java.util.List;

/** Writes an {@link Exposure} for a terminal. */
public final class ExposureText {
  private ExposureText() {}

  public static void write(Exposure exposure, TextPage page) {
    page.heading(ExposureSentences.title(exposure))
        .blank()
        .line(ExposureSentences.answer(exposure));
    page.line(ExposureSentences.qualification(exposure.funds()));
    String standIns = ExposureSentences.standIns(exposure);
    if (!standIns.isEmpty()) {
      page.alarm(standIns);
    }
    page.blank().table(brief(ExposureTables.funds(exposure), "fund"));
    page.lines("", ExposureSentences.totalling(exposure));
    page.section(
        "How each figure comes about",
        lines(ExposureTables.maxima(exposure).select("fund", "takes", "clauses"), "%s, %s: %s."));
    page.section(
        "The total of losses that reaches each level",
        ExposureTables.levels(exposure)
            .select("fund", "level", "clause", "currency", "touched", "stress_loss")
            .headed("currency", "")
            .headed("touched", "Reached at"));
    page.section("Trend", brief(ExposureTables.trend(exposure), "fund", "date"));
    page.section(
        "Variations",
        brief(ExposureTables.variations(exposure), "variation", "fund").without("contribution"));
    ExposureTables.topics()
        .forEach(
            (heading, topic) ->
                page.section(
                    heading,
                    lines(ExposureTables.provisions(exposure, heading, topic), "%s. %s (%s): %s")));
    page.section("What the figures rest on", ExposureTables.caveatsInBrief(exposure));
    page.section("Warnings", ExposureTables.warnings(exposure));
  }

  /** Rows of prose read better as sentences than in narrow columns. */
  private static <R> List<String> lines(OutputTable<R> table, String pattern) {
    return table.rows().stream()
        .map(row -> table.columns().stream().map(column -> column.cell(row)).toArray())
        .map(cells -> pattern.formatted(cells).replace(" ():", ":"))
        .toList();
  }
}
