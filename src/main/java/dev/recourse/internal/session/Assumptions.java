package dev.recourse.internal.session;

import dev.recourse.internal.book.ParameterValues;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.ledger.Allocation;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.result.Assumption;
import dev.recourse.result.Sharing;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the assumed rules and parameters that moved a run's money. */
final class Assumptions {
  private Assumptions() {}

  static List<Assumption> of(RunState run, boolean reportsCount) {
    Manifest manifest = run.book().manifest();
    List<Fired> firings = run.firings();
    BitSet mattered = new BitSet();
    // A firing depends only on earlier ones, so one pass backwards finds them all.
    for (int index = firings.size() - 1; index >= 0; index--) {
      Fired firing = firings.get(index);
      if (mattered.get(firing.number)
          || (reportsCount && !firing.reports().isEmpty())
          || firing.allocations().stream().anyMatch(Assumptions::movesMoney)) {
        mattered.set(firing.number);
        mattered.set(firing.parent == null ? 0 : firing.parent.number);
        firing.sources().forEach(source -> mattered.set(source.number));
      }
    }
    Set<Assumption> rules = new LinkedHashSet<>();
    Set<Assumption> parameters = new LinkedHashSet<>();
    for (Fired firing : firings) {
      if (!mattered.get(firing.number)) {
        continue;
      }
      if (firing.basis(manifest).equals("assumed")) {
        rules.add(
            new Assumption(
                "rule", firing.rule.name(), firing.clause(manifest), firing.rule.text().gist()));
      }
      for (Fired.Read read : firing.reads()) {
        if (read.value() instanceof ParameterValues.Value value
            && value.spec().basis().equals("assumed")) {
          parameters.add(
              new Assumption(
                  "parameter",
                  read.name(),
                  value.spec().source(),
                  value.shown() + (value.overridden() ? " (set by the scenario)" : "")));
        }
      }
    }
    return Stream.concat(rules.stream(), parameters.stream()).toList();
  }

  private static boolean movesMoney(Allocation allocation) {
    long[] earlier = allocation.earlier();
    return allocation.purpose() != Sharing.Purpose.DIVIDE
        && (allocation.total() > 0 || (earlier != null && Longs.sumCapped(earlier) > 0));
  }
}
