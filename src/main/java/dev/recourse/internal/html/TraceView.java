package dev.recourse.internal.html;

import dev.recourse.internal.report.Sentences;
import dev.recourse.internal.text.Words;
import dev.recourse.result.Entry;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import dev.recourse.result.Sharing;
import dev.recourse.result.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A result's trace, laid out for the page, with the values that it can be filtered by. */
public record TraceView(
    List<Card> cards, List<String> parties, List<String> clauses, List<String> days) {

  /**
   * One firing.
   *
   * @param acted whether it moved or reported money; the others are shown folded
   */
  public record Card(
      Firing firing,
      boolean acted,
      String date,
      String subject,
      List<String> working,
      List<Line> lines) {}

  /** One entry, or one row of a report. */
  public record Line(String id, String party, String what, String amount, String arithmetic) {}

  /** A longer line of working, such as a column of figures, is folded under its opening. */
  public static final int LONGEST_LINE = 300;

  public static String opening(String line) {
    return BarChart.shorten(line, LONGEST_LINE / 3);
  }

  static TraceView of(Result result) {
    Map<Integer, List<Line>> lines = new HashMap<>();
    for (int index = 0; index < result.entries().size(); index++) {
      Entry entry = result.entries().get(index);
      lines
          .computeIfAbsent(entry.firing(), firing -> new ArrayList<>())
          .add(
              new Line(
                  "e" + index,
                  WebPage.text(entry.party()),
                  WebPage.text(
                      (entry.type() == Entry.Type.DRAW ? "pays " : "is repaid ")
                          + Sentences.particulars(entry)),
                  Words.grouped(entry.amount()),
                  Sentences.share(result, entry)));
    }
    for (Statement report : result.reports()) {
      report
          .lines()
          .forEach(
              line ->
                  lines
                      .computeIfAbsent(line.firing(), firing -> new ArrayList<>())
                      .add(
                          new Line(
                              "",
                              WebPage.text(line.text("party")),
                              WebPage.text(report.title()),
                              Words.grouped(line.amount().toPlainString()),
                              WebPage.text(Sentences.particulars(line)))));
    }
    List<Card> cards =
        result.trace().stream()
            .map(firing -> card(firing, lines.getOrDefault(firing.number(), List.of())))
            .toList();
    return new TraceView(
        cards,
        cards.stream()
            .flatMap(card -> card.lines().stream())
            .map(Line::party)
            .filter(party -> !party.isEmpty())
            .distinct()
            .sorted()
            .toList(),
        result.trace().stream().map(Firing::clause).distinct().sorted().toList(),
        cards.stream().map(Card::date).filter(date -> !date.isEmpty()).distinct().toList());
  }

  private static Card card(Firing firing, List<Line> lines) {
    List<String> working = new ArrayList<>();
    firing.figures().forEach(figure -> working.add(Sentences.figure(figure)));
    for (Sharing sharing : firing.sharings()) {
      working.add(Sentences.sharing(sharing));
      working.addAll(Sentences.portions(sharing));
    }
    if (!firing.steps().isEmpty()) {
      working.add("Then: " + String.join(", ", firing.steps()) + ".");
    }
    return new Card(
        firing,
        !lines.isEmpty() || !Objects.equals(firing.before(), firing.after()),
        firing.date() == null ? "" : firing.date().toString(),
        WebPage.text(Sentences.subject(firing)),
        working.stream().map(WebPage::text).toList(),
        lines);
  }
}
