package dev.recourse.internal.output.html;

import static dev.recourse.internal.output.model.ArithmeticSentences.join;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.trace.EntryDescriber;
import dev.recourse.internal.engine.trace.FiringDependencies;
import dev.recourse.internal.engine.trace.FiringFigures;
import dev.recourse.internal.engine.trace.RunLineage;
import dev.recourse.internal.output.model.ArithmeticSentences;
import dev.recourse.internal.output.model.CellText;
import dev.recourse.internal.output.model.LongSharings;
import dev.recourse.result.Entry;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import dev.recourse.result.Sharing;
import dev.recourse.result.Statement;
import gg.jte.Content;
import gg.jte.html.escape.Escape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The report's appendix: every firing, the input rows, and the text of the rules that fired. */
public final class TraceView {
  /** A longer line of working, such as a list of figures, shows only its start until opened. */
  public static final int LONGEST_LINE = 300;

  private static final int MOST_LINKS = 12;
  private static final Pattern MARK =
      Pattern.compile("@(clause|basis)\\(\\s*\"[^\"]*\\{[^\"]*\"\\s*\\)");

  /**
   * One firing.
   *
   * @param acted whether it moved or reported money; the others are shown folded
   * @param basis its own, or a weaker one in its chain that no named doubt accounts for
   * @param restsOn the numbers of the firings that it rests on directly
   * @param rule its rule's index among the rules
   */
  public record Card(
      Firing firing,
      boolean acted,
      String date,
      String basis,
      String restsOn,
      List<String> working,
      List<Line> lines,
      List<Links> links,
      int rule) {}

  /**
   * One entry, one share that moved no money, or one row of a report.
   *
   * @param holder the member that an entry counts for, if not its party; else empty
   * @param rows a link to its party's input rows
   */
  public record Line(
      String id,
      String party,
      String holder,
      String what,
      String amount,
      String arithmetic,
      String rows) {}

  /** A long list of links that several firings have in common. */
  public record GroupCard(int number, String label, String restsOn, List<Links> links) {}

  /** Links under a label, such as "Uses". */
  public record Links(String label, List<Link> links) {}

  /**
   * A link to a firing or to input rows.
   *
   * @param rows for a link to inputs, the ranges of rows that it picks out; else empty
   * @param singled those of the rows that count for every party, whoever's they are
   */
  public record Link(String text, String target, String rows, String singled) {}

  private final Result result;
  private final FiringDependencies chain;
  private final FiringFigures figures;
  public final InputRowsView inputs;
  private final Map<RuleText, Integer> rules = new LinkedHashMap<>();
  private final Map<Integer, List<Line>> lines = new HashMap<>();
  private final Map<Integer, Set<String>> periods = new HashMap<>();
  private final LongSharings longSharings;
  public final List<Card> cards;
  public final List<GroupCard> groups;

  TraceView(Result result) {
    this.result = result;
    this.chain = new FiringDependencies(result);
    this.figures = new FiringFigures(result, "", null);
    this.inputs = new InputRowsView(result);
    this.longSharings = new LongSharings(result.trace());
    Set<List<Object>> told = new HashSet<>();
    for (int index = 0; index < result.entries().size(); index++) {
      Entry entry = result.entries().get(index);
      String what =
          (entry.type() == Entry.Type.DRAW ? "pays " : "is repaid ")
              + ArithmeticSentences.particulars(entry);
      String sum = ArithmeticSentences.share(result, entry);
      add(
          entry.firing(),
          "e" + index,
          entry.party(),
          entry.onBehalfOf(),
          what,
          entry.amount(),
          sum);
      if (told.add(List.of(entry.firing(), entry.defaulter(), entry.service()))) {
        periods
            .computeIfAbsent(entry.firing(), firing -> new LinkedHashSet<>())
            .addAll(EntryDescriber.periods(result, entry));
      }
    }
    for (Statement report : result.reports()) {
      for (Statement.Line line : report.lines()) {
        String about = ArithmeticSentences.particulars(line);
        add(line.firing(), "", line.text("party"), "", report.title(), line.amount(), about);
      }
    }
    this.cards = result.trace().stream().map(this::card).toList();
    this.groups = RunLineage.of(result).groupNumbers().stream().map(this::groupCard).toList();
  }

  private GroupCard groupCard(int number) {
    List<Integer> links = chain.restsOn(number);
    return new GroupCard(
        number,
        RunLineage.of(result).label(number),
        join(links, " ", String::valueOf),
        Stream.of(labelled("Holds", links.stream()), new Links("Reads", inputs.readBy(number)))
            .filter(each -> !each.links().isEmpty())
            .toList());
  }

  private void add(
      int firing,
      String id,
      String party,
      String holder,
      String what,
      Object amount,
      String arithmetic) {
    lines
        .computeIfAbsent(firing, unused -> new ArrayList<>())
        .add(
            new Line(
                id,
                party,
                holder,
                what,
                CellText.shown(amount),
                arithmetic,
                inputs.startOf(party)));
  }

  private Card card(Firing firing) {
    int number = firing.number();
    boolean acted = lines.containsKey(number) || !Objects.equals(firing.before(), firing.after());
    List<String> working = new ArrayList<>(List.of(ArithmeticSentences.subject(firing)));
    working.addAll(periods.getOrDefault(number, Set.of()));
    working.addAll(figures.looks(number));
    firing.figures().forEach(figure -> working.add(ArithmeticSentences.figure(figure)));
    for (Sharing sharing : firing.sharings()) {
      working.add(ArithmeticSentences.sharing(sharing));
      working.addAll(longSharings.portions(sharing, firing));
      if (sharing.purpose() == Sharing.Purpose.DIVIDE
          || sharing.purpose() == Sharing.Purpose.RESERVE) {
        for (Sharing.Share share : sharing.shares()) {
          String sum = ArithmeticSentences.share(sharing, share);
          add(number, "", share.party(), "", "has a share; no money moves", share.amount(), sum);
        }
      }
    }
    if (!firing.steps().isEmpty()) {
      working.add("Then: " + String.join(", ", firing.steps()) + ".");
    }
    if (acted) {
      working.addAll(List.of(chain.doubtsInWords(number), chain.weakness(number)));
    }
    return new Card(
        firing,
        acted,
        firing.date() == null ? "" : firing.date().toString(),
        chain.basisBeyondDoubts(number),
        join(chain.restsOn(number), " ", String::valueOf),
        working.stream().filter(line -> !line.isEmpty()).map(Messages::printable).toList(),
        lines.getOrDefault(number, List.of()),
        links(firing).filter(group -> !group.links().isEmpty()).toList(),
        rules.computeIfAbsent(firing.rule(), rule -> rules.size()));
  }

  private Stream<Links> links(Firing firing) {
    RunLineage.Node node = RunLineage.of(result).node(firing.number());
    return Stream.of(
        labelled("Uses", firing.uses().stream()),
        labelled("Comes after", Stream.concat(node.before().stream(), node.counts().stream())),
        labelled("Sent here by", Stream.of(firing.parent()).filter(parent -> parent != 0)),
        new Links("Reads", inputs.readBy(firing.number())));
  }

  /** Links to firings. In a long list, only the last few give their rule's name. */
  private Links labelled(String label, Stream<Integer> firings) {
    List<Integer> numbers = firings.distinct().sorted().toList();
    RunLineage lineage = RunLineage.of(result);
    List<Link> links = new ArrayList<>();
    for (int number : numbers) {
      boolean named = !lineage.isGroup(number) && numbers.size() - links.size() <= MOST_LINKS;
      String name = named ? " " + result.firing(number).rule().name() : "";
      links.add(new Link(lineage.label(number) + name, "#f" + number, "", ""));
    }
    return new Links(label, links);
  }

  public static String opening(String line) {
    return CellText.shorten(line, LONGEST_LINE / 3);
  }

  /**
   * A rule's DRL, escaped but with its line breaks kept. In format 1, {@code @clause} and {@code
   * @basis} may hold a key in braces; the clause or basis that it stands for is shown instead.
   */
  public static Content source(RuleText rule) {
    Function<MatchResult, String> resolved =
        mark -> {
          String value = mark.group(1).equals("clause") ? rule.clause() : rule.basis();
          return Matcher.quoteReplacement("@" + mark.group(1) + "(\"" + value + "\")");
        };
    return html -> Escape.htmlContent(MARK.matcher(rule.drl()).replaceAll(resolved), html);
  }

  public List<RuleText> rules() {
    return List.copyOf(rules.keySet());
  }

  public List<String> parties() {
    return lines.values().stream()
        .flatMap(List::stream)
        .map(Line::party)
        .filter(party -> !party.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  public List<String> clauses() {
    return result.trace().stream().map(Firing::clause).distinct().sorted().toList();
  }

  public List<String> days() {
    return cards.stream().map(Card::date).filter(date -> !date.isEmpty()).distinct().toList();
  }
}
