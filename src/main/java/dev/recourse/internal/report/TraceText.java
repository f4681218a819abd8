package dev.recourse.internal.report;

import dev.recourse.result.Entry;
import dev.recourse.result.Figure;
import dev.recourse.result.Firing;
import java.util.List;
import dev.recourse.result.Sharing;
import dev.recourse.internal.text.Words;
import static java.util.stream.Collectors.joining;
/** One firing for a terminal, with all that is needed to redo its amounts. */
final class TraceText {
  private static final String INDENT = "    ";

  private TraceText() {}

  static void write(Firing firing, List<Entry> entries, Page page) {
    page.blank().line("#" + firing.number() + " ", firing.rule().name() + ", " + firing.clause() + " (" + firing.basis() + ")" + (firing.date() == null ? "" : ", " + firing.date()));
    page.line(INDENT, firing.rule().file() + ":" + firing.rule().line() + ", at the step \"" + firing.step() + "\"");
    if (!firing.subject().isEmpty()) {
      page.line(INDENT, firing.subject()
          + (firing.before() == null || firing.after() == null ? "" : ": " + Words.grouped(firing.before()) + " outstanding before, " + Words.grouped(firing.after()) + " after"));
    }
    for (Figure figure : firing.figures()) {
      page.line(INDENT, figure.name() + " = " + figure.value()
          + (figure.byParty().isEmpty() ? "" : figure.byParty().entrySet().stream().map(each -> each.getKey() + " " + each.getValue()).collect(joining(", ", " (", ")"))));
    }
    if (!firing.steps().isEmpty()) {
      page.line(INDENT + "then: ", String.join(", ", firing.steps()));
    }
    firing.sharings().forEach(sharing -> write(sharing, page));
    entries.stream().filter(entry -> entry.firing() == firing.number()).forEach(entry -> page.line(INDENT + "> ", Sentences.movement(entry)));
  }

  private static void write(Sharing sharing, Page page) {
    page.line(INDENT, Sentences.sharing(sharing));
    if (sharing.portions().size() > 1) {
      sharing.portions().forEach(portion -> page.line(INDENT + "- ", portion.loss() + ": " + Words.grouped(portion.amount()) + " of " + Words.grouped(portion.outstanding())));
    }
    Sheet shares = Sheet.of("", "Party", "Weight", "Cap", "Before", "Share", "Note");
    sharing.shares().forEach(share -> shares.add(
        share.party() + (share.account().isEmpty() ? "" : " (" + share.account() + ")"), ResultSheets.figure(share.weight()), share.cap(), share.earlier(), share.amount(),
        share.capped() ? "capped" : share.spare() ? "spare unit" : ""));
    if (sharing.shares().size() > 1) {
      shares.add("in all", ResultSheets.figure(sharing.totalWeight()), null, null, sharing.total(), "");
    }
    page.table(INDENT, shares);
  }
}
