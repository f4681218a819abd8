package dev.recourse.internal.tools.stress;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.ledger.FiredRule;
import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.scenario.bind.ResourceIndex;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The figures that a stress job needs from one run. Where two rulebooks are compared, it is the run
 * under the second, and its levels and citations include those under the first.
 */
final class StressRunOutcome {
  final long[] nets;
  final long uncovered;
  final BitSet defaulters;
  final Set<String> warnings;
  final List<Posting> postings;
  final BitSet levels = new BitSet();
  final BitSet citations = new BitSet();

  /** The same run under the first of two rulebooks; else null. */
  final @Nullable StressRunOutcome earlier;

  private final RunState run;
  private final boolean meetsChange;

  StressRunOutcome(RunState run, StressRunner runner, @Nullable StressRunOutcome earlier) {
    this.run = run;
    this.earlier = earlier;
    StressComparer.Change change = runner.change();
    if (earlier != null && change != null) {
      boolean metBefore = change.isMetBy(earlier.run);
      meetsChange = change.isMetBy(run) || metBefore;
      levels.or(earlier.levels);
      citations.or(earlier.citations);
    } else {
      meetsChange = false;
    }
    nets = run.totals().checkedNets();
    uncovered = run.totals().uncovered();
    defaulters = run.timeline().defaulters();
    warnings = run.warnings();
    postings = run.ledger().postings();
    ResourceIndex resources = run.book().resources();
    Posting.Batch batch = null;
    String service = null;
    for (Posting posting : postings) {
      if (posting.batch().draw()) {
        int resource = posting.resource();
        String from = resource < 0 ? posting.loss().service() : resources.get(resource).service();
        if (batch == null || posting.batch().firing() != batch.firing() || !from.equals(service)) {
          batch = posting.batch();
          service = from;
          LevelNumbering.Citation citation =
              runner.citations().of(batch.firing(), from, run.book().manifest(), runner.side());
          levels.set(citation.level());
          citations.set(citation.number());
        }
      }
    }
  }

  /** Whether a survivor's net, or what is uncovered, is not as under the first rulebook. */
  boolean differs() {
    if (earlier == null) {
      return false;
    }
    for (int party = 0; party < nets.length; party++) {
      if (nets[party] != earlier.nets[party]
          && !(defaulters.get(party) && earlier.defaulters.get(party))) {
        return true;
      }
    }
    return uncovered != earlier.uncovered;
  }

  /**
   * Whether smaller losses are sure to cost no survivor more than this run does. That fails if it
   * leaves a loss uncovered, makes a call (whose caps are per default), or has a level at which
   * only defaulters pay for one another: a larger loss can leave such a cap or level with no room.
   * It also fails if a changed rule fired, since smaller losses may then differ between rulebooks.
   */
  boolean boundsSmallerLosses() {
    if (meetsChange || differs()) {
      return false;
    }
    Set<FiredRule> forOneAnother = new HashSet<>();
    Set<FiredRule> bySurvivors = new HashSet<>();
    for (Posting posting : postings) {
      if (posting.resource() < 0) {
        return false;
      }
      if (posting.holder() != posting.loss().member()) {
        (defaulters.get(posting.holder()) ? forOneAnother : bySurvivors)
            .add(posting.batch().firing());
      }
    }
    return uncovered == 0 && bySurvivors.containsAll(forOneAnother);
  }

  boolean hasSpent(int resource) {
    return run.ledger().available(resource, true) == 0;
  }

  /** The fewest surviving members that paid in any firing in which some did. */
  int fewestPayers() {
    Map<FiredRule, BitSet> payers = new HashMap<>();
    for (Posting posting : postings) {
      int holder = posting.holder();
      if (!defaulters.get(holder) && run.book().parties().members().get(holder)) {
        payers.computeIfAbsent(posting.batch().firing(), firing -> new BitSet()).set(holder);
      }
    }
    return payers.values().stream().mapToInt(BitSet::cardinality).min().orElse(Integer.MAX_VALUE);
  }

  /**
   * The most that each party can bear in a run with smaller losses. That is its net here, plus two
   * minor units per posting for rounding if it has something left of a kind that was shared.
   */
  long[] ceilings() {
    ResourceIndex resources = run.book().resources();
    BitSet sharing = new BitSet();
    BitSet alike = new BitSet();
    for (Posting posting : postings) {
      if (resources.get(posting.resource()).owner() != posting.loss().member()
          && !alike.get(posting.resource())) {
        BitSet kind = (BitSet) resources.ofKind(posting.kind()).clone();
        kind.and(resources.inService(posting.loss().service()));
        alike.or(kind);
        alike.set(posting.resource());
      }
    }
    alike.stream()
        .filter(resource -> run.ledger().available(resource, true) > 0)
        .forEach(resource -> sharing.set(resources.get(resource).owner()));
    long[] ceilings = nets.clone();
    long slack = 2L * postings.size();
    sharing.stream().forEach(party -> ceilings[party] = LongMath.addCapped(nets[party], slack));
    return ceilings;
  }
}
