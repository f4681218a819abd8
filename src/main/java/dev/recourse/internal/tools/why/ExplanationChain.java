package dev.recourse.internal.tools.why;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.trace.FiringDependencies;
import dev.recourse.internal.engine.trace.FiringFigures;
import dev.recourse.internal.output.model.ArithmeticSentences;
import dev.recourse.money.Money;
import dev.recourse.result.Entry;
import dev.recourse.result.Explanation.Link;
import dev.recourse.result.Explanation.Role;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import dev.recourse.result.Sharing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the firings that led to one firing, with the figures that concern one party. */
final class ExplanationChain {
  private final Result result;
  private final FiringDependencies chain;

  private final FiringFigures figures;
  private final InputRowFinder sources;
  private final String party;
  private final @Nullable Redactor screen;
  private final Map<Integer, List<Entry>> entries;
  private final BitSet own = new BitSet();
  private final Map<Integer, Link> described = new HashMap<>();

  /** Whether a chain leaves out what an earlier one gave, as these three sets then remember. */
  private final boolean givesEachOnce;

  private final BitSet listed = new BitSet();
  private final BitSet knownBefore = new BitSet();
  private final BitSet knownBehind = new BitSet();

  ExplanationChain(AmountExplainer why, String party) {
    this.givesEachOnce = why.givesEachLinkOnce;
    this.result = why.result;
    this.chain = why.chain;
    this.figures = new FiringFigures(result, party, why.screen);
    this.sources = why.sources;
    this.party = party;
    this.screen = why.screen;
    this.entries = result.entries().stream().collect(Collectors.groupingBy(Entry::firing));
    result.entries().stream().filter(this::isOwn).forEach(entry -> own.set(entry.firing()));
  }

  /** In order: the firing and its terms, earlier payments, and the orders that led to it. */
  List<Link> behind(int firing) {
    List<Link> links = new ArrayList<>();
    if (!givesEachOnce) {
      List.of(listed, knownBefore, knownBehind).forEach(BitSet::clear);
    }
    descend(firing, 0, links);
    Set<Integer> earlier = new TreeSet<>(chain.newlyBefore(firing, knownBefore));
    chain.newlyBehind(firing, knownBehind).stream().filter(own::get).forEach(earlier::add);
    earlier.removeIf(listed::get);
    earlier.forEach(each -> links.add(link(each, Role.EARLIER, 1)));
    earlier.forEach(listed::set);
    for (int at = result.firing(firing).parent(); at != 0; at = result.firing(at).parent()) {
      if (!listed.get(at)) {
        listed.set(at);
        links.add(link(at, Role.ORDER, 1));
        result.firing(at).uses().forEach(used -> descend(used, 2, links));
      }
    }
    return links;
  }

  private boolean isOwn(Entry entry) {
    return AmountExplainer.holder(entry).equals(party);
  }

  /**
   * Lists a firing and all that it used as a tree. One that several used goes under the user
   * nearest the top, which keeps the tree shallow. An amount's own firing is always listed, and so
   * are the terms that it used directly.
   */
  private void descend(int first, int depth, List<Link> links) {
    if (depth > 0 && listed.get(first)) {
      return;
    }
    listed.set(first);
    // No recursion here: notes can pass a figure on for more days than the stack is deep.
    Map<Integer, List<Integer>> beneath = new HashMap<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
    for (Integer user = waiting.poll(); user != null; user = waiting.poll()) {
      boolean isAmount = depth == 0 && user == first;
      List<Integer> used =
          result.firing(user).uses().stream()
              .filter(each -> !listed.get(each) || (isAmount && isTerm(each)))
              .toList();
      used.forEach(listed::set);
      waiting.addAll(used);
      beneath.put(user, used);
    }
    Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of(first, depth)));
    for (List<Integer> next = open.poll(); next != null; next = open.poll()) {
      int number = next.get(0);
      links.add(link(number, isTerm(number) ? Role.TERM : Role.RULE, next.get(1)));
      List<Integer> used = beneath.getOrDefault(number, List.of());
      for (int at = used.size() - 1; at >= 0; at--) {
        open.push(List.of(used.get(at), next.get(1) + 1));
      }
    }
  }

  private boolean isTerm(int firing) {
    return !result.firing(firing).rule().defines().isEmpty();
  }

  private Link link(int number, Role role, int depth) {
    Link link = described.computeIfAbsent(number, this::describe);
    boolean earlier = role == Role.EARLIER;
    String value = role == Role.TERM || earlier ? link.value() : "";
    List<String> working = earlier && !value.isEmpty() ? List.of() : link.figures();
    return new Link(role, depth, link.firing(), value, working, link.rows());
  }

  private Link describe(int number) {
    Firing firing = result.firing(number);
    List<String> working = new ArrayList<>(figures.working(number));
    for (Sharing sharing : firing.sharings()) {
      for (Sharing.Share share : sharing.shares()) {
        if (sharing.purpose() == Sharing.Purpose.DIVIDE && share.party().equals(party)) {
          working.add(divided(number, sharing, share));
        }
      }
    }
    String value = firing.rule().defines().isEmpty() ? moved(firing) : figures.meaning(number);
    return new Link(Role.RULE, 0, firing, value, working, sources.places(number));
  }

  private String divided(int firing, Sharing sharing, Sharing.Share share) {
    if (screen != null && screen.hidesTotals(firing, sharing, party)) {
      return ArithmeticSentences.ownFigures(share);
    }
    return ArithmeticSentences.sharing(sharing)
        + " "
        + ArithmeticSentences.share(sharing, share, screen == null);
  }

  /** Says what a firing drew, repaid or met, and the party's part in that. */
  private String moved(Firing firing) {
    List<String> parts = new ArrayList<>();
    List<Entry> made = entries.getOrDefault(firing.number(), List.of());
    for (Entry.Type type : Entry.Type.values()) {
      List<Entry> all = made.stream().filter(entry -> entry.type() == type).toList();
      String verb = type == Entry.Type.DRAW ? " drawn" : " repaid";
      List<Entry> own = all.stream().filter(this::isOwn).toList();
      if (!all.isEmpty()) {
        parts.add(sum(all) + verb + (own.isEmpty() ? "" : " (" + party + ": " + sum(own) + ")"));
      }
    }
    for (Sharing sharing : firing.sharings()) {
      boolean met = sharing.purpose() == Sharing.Purpose.MEET;
      if (!sharing.total().isZero() && (met || sharing.purpose() == Sharing.Purpose.RESERVE)) {
        parts.add(
            Messages.grouped(sharing.total()) + (met ? " met what was uncovered" : " set aside"));
      }
    }
    return String.join(", ", parts);
  }

  private static String sum(List<Entry> entries) {
    return Messages.grouped(entries.stream().map(Entry::amount).reduce(Money::plus).orElseThrow());
  }
}
