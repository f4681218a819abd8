package dev.recourse.internal.why;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.report.Sentences;
import dev.recourse.internal.text.Words;
import dev.recourse.result.Entry;
import dev.recourse.result.Explanation;
import dev.recourse.result.Figure;
import dev.recourse.result.Firing;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.Sharing;
import dev.recourse.result.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Explains each of one party's amounts. */
public final class Why {
  private Why() {}

  public static Explanation party(Result result, String id, Place place) {
    PartyTotal party =
        result
            .party(id)
            .orElseThrow(
                () ->
                    new ScenarioException(
                        place,
                        Words.unknown(
                            "party",
                            id,
                            result.parties().stream().map(PartyTotal::party).toList())));
    List<Explanation.Reason> reasons = new ArrayList<>();
    for (Entry entry : result.entries()) {
      if (entry.party().equals(id) || entry.onBehalfOf().equals(id)) {
        Firing firing = result.firing(entry.firing());
        List<String> working = new ArrayList<>(List.of(Sentences.entry(result, entry)));
        working.addAll(
            figures(
                List.of(firing), entry.onBehalfOf().isEmpty() ? id : entry.onBehalfOf(), false));
        List<Firing> terms =
            behind(result, firing, new HashSet<>()).stream()
                .filter(used -> !used.rule().defines().isEmpty())
                .toList();
        working.addAll(
            figures(terms, entry.onBehalfOf().isEmpty() ? id : entry.onBehalfOf(), true));
        reasons.add(
            new Explanation.Reason(
                Sentences.movement(entry) + ".",
                working,
                Sentences.citation(firing),
                firing.number()));
      }
    }
    for (Statement report : result.reports()) {
      report.lines().stream()
          .filter(line -> line.text("party").equals(id))
          .forEach(line -> reasons.add(reported(result, report, line)));
    }
    return new Explanation(answer(result, party, reasons.isEmpty()), reasons);
  }

  private static String answer(Result result, PartyTotal party, boolean nothing) {
    if (!result.job().equals("run")) {
      return nothing
          ? "The rules work out no figure for " + party.party() + "."
          : "How " + party.party() + "'s figures come about, in " + result.currency() + ".";
    }
    if (party.borne().isZero() && party.repaid().isZero()) {
      return party.party() + " pays nothing: no level that a loss reached gave it a share.";
    }
    return party.party()
        + " pays "
        + result.currency()
        + " "
        + Words.grouped(party.net())
        + (party.repaid().isZero()
            ? " in all."
            : " net: "
                + Words.grouped(party.borne())
                + " borne, less "
                + Words.grouped(party.repaid())
                + " repaid.");
  }

  /** A sized figure is worked out over several steps, each of which gives a part of the working. */
  private static Explanation.Reason reported(Result result, Statement report, Statement.Line line) {
    Firing firing = result.firing(line.firing());
    List<Firing> steps =
        result.job().equals("run") ? List.of(firing) : behind(result, firing, new HashSet<>());
    String about = Sentences.particulars(line);
    List<String> working = figures(steps, line.text("party"), steps.size() > 1);
    for (Sharing sharing : firing.sharings()) {
      sharing.shares().stream()
          .filter(share -> share.party().equals(line.text("party")))
          .forEach(
              share ->
                  working.add(Sentences.sharing(sharing) + " " + Sentences.share(sharing, share)));
    }
    return new Explanation.Reason(
        report.title()
            + ": "
            + Words.grouped(line.amount().toPlainString())
            + (about.isEmpty() ? "." : " (" + about + ")."),
        working,
        Sentences.citation(firing),
        firing.number());
  }

  /**
   * The firing, after all that it uses. Their numbers give no order, since a term fires after the
   * rule that asks for it.
   */
  private static List<Firing> behind(Result result, Firing firing, Set<Integer> seen) {
    List<Firing> steps = new ArrayList<>();
    if (seen.add(firing.number())) {
      firing.uses().forEach(used -> steps.addAll(behind(result, result.firing(used), seen)));
      steps.add(firing);
    }
    return steps;
  }

  private static List<String> figures(List<Firing> firings, String party, boolean cite) {
    Set<String> seen = new HashSet<>();
    List<String> lines = new ArrayList<>();
    for (Firing firing : firings) {
      for (Figure figure : firing.figures()) {
        boolean defined = figure.name().equals(firing.rule().defines());
        if (!defined && firing.rule().drl().contains("term( \"" + figure.name() + '"')) {
          continue;
        }
        String value =
            figure.byParty().isEmpty() ? figure.value() : figure.byParty().getOrDefault(party, "0");
        String line =
            figure.name()
                + " = "
                + Sentences.number(value)
                + (figure.byParty().isEmpty()
                    ? ""
                    : " for " + party + ", of " + Sentences.number(figure.value()) + " in all");
        if (seen.add(line)) {
          lines.add(
              cite
                  ? firing.clause() + (defined ? " (" + firing.basis() + "): " : ": ") + line
                  : line);
        }
      }
    }
    return lines;
  }
}
