package dev.recourse.internal.report;

import dev.recourse.result.Explanation;
import dev.recourse.result.Verification;

/** The answers of {@code why} and {@code verify}. */
public final class AnswerReport {
  private AnswerReport() {}

  public static void write(Explanation explanation, Page page) {
    page.heading(explanation.answer());
    for (Explanation.Reason reason : explanation.reasons()) {
      page.blank().line(reason.statement());
      reason.working().forEach(line -> page.line("  ", line));
      page.line(
          "  ", reason.citation() + (reason.firing() == 0 ? "" : ", firing " + reason.firing()));
    }
  }

  public static Object json(Explanation explanation) {
    return Json.object(
        "answer",
        explanation.answer(),
        "reasons",
        explanation.reasons().stream()
            .map(
                reason ->
                    Json.object(
                        "statement",
                        reason.statement(),
                        "working",
                        reason.working(),
                        "citation",
                        reason.citation(),
                        "firing",
                        reason.firing() == 0 ? null : reason.firing()))
            .toList());
  }

  public static void write(Verification verification, Page page) {
    String record =
        "\""
            + verification.scenario()
            + "\" under "
            + verification.rulebook()
            + ", recorded by Recourse "
            + verification.version();
    if (verification.holds()) {
      page.line(
          "Verified: "
              + record
              + ". Its hashes agree, and its entries and totals came out the same.");
      if (!verification.today().isEmpty()) {
        page.blank().line("Today's rules would give other amounts:");
        verification.today().forEach(change -> page.line("- ", change));
      }
    } else {
      page.alarm("NOT VERIFIED: " + record + ".");
      verification.differences().forEach(difference -> page.line("- ", difference));
    }
  }

  public static Object json(Verification verification) {
    return Json.object(
        "verified",
        verification.holds(),
        "scenario",
        verification.scenario(),
        "rulebook",
        verification.rulebook(),
        "version",
        verification.version(),
        "differences",
        verification.differences(),
        "today",
        verification.today());
  }
}
