package dev.recourse.internal.output.model;

import static dev.recourse.internal.common.text.Messages.count;
import static dev.recourse.internal.common.text.Messages.grouped;
import static java.math.RoundingMode.HALF_EVEN;

import dev.recourse.internal.output.model.Headline.Item;
import dev.recourse.result.StressSummary;
import dev.recourse.result.StressSummary.Reach;
import dev.recourse.result.StressSummary.Worst;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The tables and sentences of a {@link StressSummary}. */
public final class StressOutputTables {
  /** The properties that let a stress job skip most runs, and that most rulebooks have. */
  static final List<String> PROPERTIES =
      List.of("covered-defaults-stand-apart", "own-assets-go-in-order", "larger-losses-go-further");

  private StressOutputTables() {}

  public static Headline headline(StressSummary summary) {
    Worst worst = summary.uncovered();
    String outcome =
        worst.worst().isZero()
            ? "no loss goes uncovered"
            : "%s leave a loss uncovered. The worst is %s %s, in the scenario %s with %s"
                .formatted(
                    grouped(summary.runsUncovered()),
                    summary.currency(),
                    grouped(worst.worst()),
                    worst.scenario(),
                    String.join(", ", worst.defaulters()));
    return new Headline(
        summary.scenario(),
        summary.rulebook(),
        summary.currency(),
        "In %s with %s in default, %s."
            .formatted(count(summary.runs(), "run"), summary.cover(), outcome),
        summary.assumptions(),
        summary.warnings());
  }

  /** Paragraphs that say how many of the runs were made, and why the rest could be skipped. */
  public static List<String> effort(StressSummary summary) {
    StressSummary.Effort effort = summary.effort();
    boolean all = effort.made() == summary.runs();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        all
            ? "Every run was made."
            : "Runs made: %s. The outcome of the rest follows from what the rulebook declares (%s),"
                    .formatted(grouped(effort.made()), String.join(", ", effort.properties()))
                + " tested on a sample of %s.".formatted(grouped(effort.sampled())));
    if (!effort.undeclared().isEmpty()) {
      paragraphs.add(
          "None could be skipped, because "
              + effort.undeclared()
              + " has rules of its own and has not declared, for the rules as they now stand, the"
              + " properties that allow it. A declaration lapses when a rule changes. If they hold"
              + " (see docs/risk.md), write this in its rulebook.yaml:");
      paragraphs.add("properties: " + PROPERTIES);
      if (!effort.fingerprint().isEmpty()) {
        paragraphs.add("properties-for: " + effort.fingerprint());
      }
    }
    if (effort.dated()) {
      paragraphs.add(
          "None could be skipped, because the book has dated resources or events, such as"
              + " cashflows, through which one default can change another. Leave them out for a"
              + " much faster job.");
    }
    StressSummary.Contradiction run = effort.contradiction();
    if (run != null) {
      paragraphs.add(
          "The rulebook declares %s, but a run contradicts it: ".formatted(run.property())
              + "in the scenario %s with %s in default, %s."
                  .formatted(run.scenario(), String.join(", ", run.defaulters()), run.found())
              + " Write that run out with --export, and correct the rules or the declaration."
              + (all ? "" : " Other parts of this job relied on it, so run them again in full."));
    }
    return paragraphs;
  }

  /** Each party's worst case, the largest first. */
  public static OutputTable<Worst> parties(StressSummary summary) {
    Comparator<Worst> largestFirst = Comparator.comparing(Worst::worst).reversed();
    return OutputTable.of("parties", summary.parties().stream().sorted(largestFirst).toList())
        .text("party", Worst::party)
        .money("contribution", Worst::contribution)
        .money("worst", Worst::worst)
        .text("scenario", Worst::scenario)
        .text("defaulters", party -> String.join(", ", party.defaulters()));
  }

  public static OutputTable<Reach> levels(StressSummary summary) {
    BigDecimal onePercent = BigDecimal.valueOf(summary.runs(), 2);
    return OutputTable.of("levels", summary.levels())
        .text("level", Reach::rule)
        .text("clause", level -> String.join("; ", level.clauses()))
        .text("service", Reach::service)
        .number("runs", Reach::runs)
        .number("percent", at -> new BigDecimal(at.runs()).divide(onePercent, 2, HALF_EVEN));
  }

  public static List<OutputTable<?>> all(StressSummary summary) {
    List<Item> items =
        List.of(
            new Item("runs", summary.runs()),
            new Item("worst uncovered", summary.uncovered().worst()),
            new Item("runs made", summary.runsMade()),
            new Item("effort", String.join(" ", effort(summary))));
    return List.of(headline(summary).summary(items), parties(summary), levels(summary));
  }
}
