package dev.recourse.internal.tools.why;

import static dev.recourse.internal.common.text.Messages.grouped;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.trace.EntryDescriber;
import dev.recourse.internal.engine.trace.FiringDependencies;
import dev.recourse.internal.output.model.ArithmeticSentences;
import dev.recourse.result.Entry;
import dev.recourse.result.Explanation;
import dev.recourse.result.Explanation.Reason;
import dev.recourse.result.Firing;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.Sharing;
import dev.recourse.result.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Explains each of one party's amounts. */
public final class AmountExplainer {
  private static final String EACH_LINK_ONCE =
      "There are more than %d amounts, so each one's chain leaves out what an earlier chain has given."
          .formatted(Messages.MOST_REPEATED);

  final Result result;
  final FiringDependencies chain;
  final InputRowFinder sources;
  final @Nullable Redactor screen;
  final boolean givesEachLinkOnce;
  private final PartyTotal party;
  private final IdentityHashMap<Sharing, Map<String, Sharing.Portion>> portionsByLoss =
      new IdentityHashMap<>();
  private final Map<String, ExplanationChain> links = new HashMap<>();

  /** With a screen, it shows only the figures that the party itself may see. */
  AmountExplainer(Result result, PartyTotal party, @Nullable Redactor screen) {
    this.result = result;
    this.party = party;
    this.screen = screen;
    this.chain = new FiringDependencies(result);
    this.givesEachLinkOnce = entries().size() > Messages.MOST_REPEATED;
    Set<String> parties = new HashSet<>(Set.of(party.party()));
    entries().forEach(entry -> parties.add(holder(entry)));
    this.sources = new InputRowFinder(result, parties);
  }

  static PartyTotal find(Result result, String id, Place place) {
    List<String> ids = result.parties().stream().map(PartyTotal::party).toList();
    return result
        .party(id)
        .orElseThrow(() -> new ScenarioException(place, Messages.unknown("party", id, ids)));
  }

  public static Explanation party(Result result, String id, Place place) {
    AmountExplainer why = new AmountExplainer(result, find(result, id, place), null);
    List<Reason> reasons = new ArrayList<>();
    why.entries().forEach(entry -> reasons.add(why.paid(entry)));
    for (Statement report : result.reports()) {
      why.lines(report).forEach(line -> reasons.add(why.reported(report, line)));
    }
    List<Integer> firings = reasons.stream().map(Reason::firing).toList();
    List<String> warnings = new ArrayList<>(result.warnings());
    if (why.givesEachLinkOnce) {
      warnings.add(EACH_LINK_ONCE);
    }
    return why.sources.complete(why.answer(), reasons, why.chain.behind(firings), warnings);
  }

  /** The member that an entry counts for. */
  static String holder(Entry entry) {
    return entry.onBehalfOf().isEmpty() ? entry.party() : entry.onBehalfOf();
  }

  List<Entry> entries() {
    String id = party.party();
    return result.entries().stream()
        .filter(entry -> entry.party().equals(id) || entry.onBehalfOf().equals(id))
        .toList();
  }

  List<Statement.Line> lines(Statement report) {
    return report.lines().stream()
        .filter(line -> line.text("party").equals(party.party()))
        .toList();
  }

  List<Explanation.Link> behind(int firing, String holder) {
    return links.computeIfAbsent(holder, id -> new ExplanationChain(this, id)).behind(firing);
  }

  String answer() {
    if (!result.job().equals("run")) {
      return result.reports().stream().allMatch(report -> lines(report).isEmpty())
          ? "The rules work out no figure for " + party.party() + "."
          : "How " + party.party() + "'s figures come about, in " + result.currency() + ".";
    }
    if (party.borne().isZero() && party.repaid().isZero()) {
      return party.party()
          + (entries().isEmpty()
              ? " pays nothing: no level that a loss reached gave it a share."
              : " pays nothing itself: another party bears its share.");
    }
    String pays = party.party() + " pays " + result.currency() + " " + grouped(party.net());
    String parts = grouped(party.borne()) + " borne, less " + grouped(party.repaid()) + " repaid.";
    return pays + (party.repaid().isZero() ? " in all." : " net: " + parts);
  }

  private Reason paid(Entry entry) {
    Firing firing = result.firing(entry.firing());
    String context = String.join(" ", EntryDescriber.of(result, entry));
    List<Explanation.Link> links = behind(firing.number(), holder(entry));
    List<String> sentences =
        List.of(
            context,
            says(firing),
            terms(firing, links),
            ArithmeticSentences.entry(result, entry) + portions(entry));
    return reason(ArithmeticSentences.movement(entry) + ".", sentences, firing, links);
  }

  private static String says(Firing firing) {
    return "The rule says: " + firing.rule().words();
  }

  /** What the terms in a firing's rule came to for one party. */
  private static String terms(Firing firing, List<Explanation.Link> links) {
    String values =
        links.stream()
            .filter(
                link ->
                    link.role() == Explanation.Role.TERM
                        && firing.uses().contains(link.firing().number()))
            .filter(
                link ->
                    !link.value().isEmpty()
                        && firing
                            .rule()
                            .words()
                            .contains("“" + link.firing().rule().defines() + "”"))
            .map(link -> "“" + link.firing().rule().defines() + "”: " + link.value())
            .distinct()
            .collect(Collectors.joining("; "));
    return values.isEmpty() ? "" : "In this run, its terms came to this. " + values + ".";
  }

  /** How the step's total went to its losses, after a space; empty if it had only one. */
  String portions(Entry entry) {
    Sharing sharing = ArithmeticSentences.sharingOf(result, entry);
    if (sharing.portions().size() <= Messages.MOST_REPEATED) {
      List<String> portions = ArithmeticSentences.portions(sharing);
      return portions.isEmpty() ? "" : " The step met " + String.join("; ", portions) + ".";
    }
    Map<String, Sharing.Portion> byLoss =
        portionsByLoss.computeIfAbsent(sharing, AmountExplainer::byLoss);
    String own =
        EntryDescriber.losses(result, entry).stream()
            .map(byLoss::get)
            .filter(Objects::nonNull)
            .limit(Messages.MOST_REPEATED)
            .map(ArithmeticSentences::portion)
            .collect(Collectors.joining("; "));
    return " The step met %s%s."
        .formatted(
            grouped(sharing.portions().size()) + " losses",
            ArithmeticSentences.unlessEmpty(", among them ", own));
  }

  private static Map<String, Sharing.Portion> byLoss(Sharing sharing) {
    Map<String, Sharing.Portion> portions = new HashMap<>();
    sharing.portions().forEach(portion -> portions.putIfAbsent(portion.loss(), portion));
    return portions;
  }

  /** In a run a reported figure gets one line. In other jobs it is the answer, with its working. */
  private Reason reported(Statement report, Statement.Line line) {
    Firing firing = result.firing(line.firing());
    String about = ArithmeticSentences.particulars(line);
    String amount = grouped(line.amount().toPlainString());
    String statement =
        report.title() + ": " + amount + (about.isEmpty() ? "." : " (" + about + ").");
    if (result.job().equals("run")) {
      int number = firing.number();
      String citation = ArithmeticSentences.citation(firing, chain.basisBeyondDoubts(number));
      return new Reason(
          statement,
          List.of(),
          citation,
          number,
          chain.basis(number),
          List.of(),
          "",
          chain.doubts(number));
    }
    List<Explanation.Link> links = behind(firing.number(), party.party());
    List<String> steps = CalculationSteps.of(result, links);
    List<String> sentences = new ArrayList<>(List.of(says(firing)));
    sentences.add(
        steps.isEmpty() ? "" : "The figures behind it, in order of working, but for zeros:");
    steps.forEach(step -> sentences.add("- " + step));
    return reason(statement, sentences, firing, links);
  }

  private Reason reason(
      String statement, List<String> sentences, Firing firing, List<Explanation.Link> links) {
    int number = firing.number();
    String basis = chain.basis(number);
    List<String> said = new ArrayList<>(sentences);
    said.addAll(List.of(chain.doubtsInWords(number), chain.weakness(number)));
    said.removeIf(String::isEmpty);
    String citation = ArithmeticSentences.citation(firing, chain.basisBeyondDoubts(number));
    return new Reason(
        statement,
        List.copyOf(said),
        citation,
        number,
        basis,
        links,
        firing.rule().drl(),
        chain.doubts(number));
  }
}
