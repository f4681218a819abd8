package dev.recourse.internal.stress;

import dev.recourse.internal.book.Event;
import dev.recourse.internal.rulebook.Properties;
import dev.recourse.internal.text.Words;
import dev.recourse.result.StressSummary.Contradiction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One set of defaulters' runs in many scenarios, where the rulebook declares that larger losses go
 * further. A run at their greatest losses bounds them from above. They need not be made if it is no
 * party's worst, even with rounding, and reaches no level that they could miss. Otherwise they are
 * halved.
 */
final class Bounds {
  /** So few runs are quicker to make than to bound. */
  private static final int FEW = 2;

  /**
   * One run still to settle.
   *
   * @param byThemselves what its defaults cite when each comes alone; null if that is not known
   */
  record Case(int scenario, List<Event> losses, @Nullable BitSet byThemselves) {}

  private record Likeness(List<Event> accounts, @Nullable BitSet byThemselves) {}

  private final Runs runs;
  private final int[] set;
  private final BitSet members;
  private final StressTally tally;
  private final boolean sampled;
  private @Nullable Contradiction contradiction;

  /** The tally must hold only worst cases that some run has reached. */
  Bounds(Runs runs, int[] set, StressTally tally, boolean sampled) {
    this.runs = runs;
    this.set = set;
    this.members = runs.stress.members(set);
    this.tally = tally;
    this.sampled = sampled;
  }

  /** Counts every case. Returns a sampled run that broke its bounds, if one did. */
  @Nullable Contradiction settle(List<Case> cases) {
    Map<Likeness, List<Case>> alike = new LinkedHashMap<>();
    for (Case each : cases) {
      List<Event> accounts = new ArrayList<>(each.losses());
      accounts.replaceAll(loss -> loss.withAmount(0));
      alike
          .computeIfAbsent(new Likeness(accounts, each.byThemselves()), key -> new ArrayList<>())
          .add(each);
    }
    alike.values().forEach(this::bound);
    return contradiction;
  }

  private void bound(List<Case> cases) {
    if (cases.size() <= FEW) {
      cases.forEach(this::make);
      return;
    }
    List<Event> most = corner(cases, Math::max);
    List<Event> least = corner(cases, Math::min);
    Outcome top = probe(most);
    if (top == null || top.uncovered > 0) {
      Outcome bottom = probe(least);
      if (bottom == null || bottom.uncovered > 0) {
        cases.forEach(this::make);
        return;
      }
    } else {
      long[] ceilings = top.ceilings();
      int lastToMake = tally.lastScenarioThatCouldStand(ceilings, members);
      if (cases.stream().filter(each -> each.scenario() > lastToMake).count() > 1
          && reachesAll(cases.get(0), least, top.citations)) {
        skip(cases, lastToMake, top.citations, ceilings);
        return;
      }
    }
    int widest =
        IntStream.range(0, most.size())
            .boxed()
            .max(Comparator.comparingLong(at -> most.get(at).amount() - least.get(at).amount()))
            .orElseThrow();
    // The larger half goes first, since its worst cases may rule out the other.
    cases.sort(Comparator.comparingLong(each -> -each.losses().get(widest).amount()));
    bound(cases.subList(0, cases.size() / 2));
    bound(cases.subList(cases.size() / 2, cases.size()));
  }

  private static List<Event> corner(List<Case> cases, LongBinaryOperator choice) {
    List<Event> corner = new ArrayList<>(cases.get(0).losses());
    for (int at = 0; at < corner.size(); at++) {
      long amount = corner.get(at).amount();
      for (Case each : cases) {
        amount = choice.applyAsLong(amount, each.losses().get(at).amount());
      }
      corner.set(at, corner.get(at).withAmount(amount));
    }
    return corner;
  }

  private @Nullable Outcome probe(List<Event> losses) {
    tally.addProbe();
    Outcome run = runs.attempt(losses);
    return run != null && run.defaulters.equals(members) ? run : null;
  }

  private boolean reachesAll(Case any, List<Event> least, BitSet citations) {
    if (citations.equals(any.byThemselves())) {
      return true;
    }
    Outcome bottom = probe(least);
    return bottom != null && bottom.citations.equals(citations);
  }

  private void make(Case each) {
    tally.add(each.scenario(), set, runs.make(each.scenario(), set, each.losses()));
  }

  private void skip(List<Case> cases, int lastToMake, BitSet citations, long[] ceilings) {
    cases.stream().filter(each -> each.scenario() <= lastToMake).forEach(this::make);
    List<Case> known = cases.stream().filter(each -> each.scenario() > lastToMake).toList();
    tally.addKnown(known.size(), citations);
    citations.stream()
        .map(number -> runs.citations.get(number).level())
        .distinct()
        .forEach(level -> tally.reach(level, known.size()));
    if (sampled && contradiction == null) {
      test(known.get(Math.floorMod(Arrays.hashCode(set), known.size())), citations, ceilings);
    }
  }

  private void test(Case each, BitSet citations, long[] ceilings) {
    Outcome found = runs.make(each.scenario(), set, each.losses());
    tally.addSampled(found);
    StressBook stress = runs.stress;
    String difference =
        IntStream.range(0, ceilings.length)
            .filter(party -> found.nets[party] > ceilings[party] && !members.get(party))
            .mapToObj(
                party ->
                    stress.book.axis().id(party)
                        + " pays "
                        + Words.grouped(stress.book.scale().money(found.nets[party]))
                        + ", which is more than on larger losses")
            .findFirst()
            .orElseGet(() -> runs.difference(found, citations));
    if (!difference.isEmpty()) {
      contradiction =
          new Contradiction(
              Properties.FURTHER,
              stress.scenarios.get(each.scenario()),
              stress.ids(set),
              difference);
    }
  }
}
