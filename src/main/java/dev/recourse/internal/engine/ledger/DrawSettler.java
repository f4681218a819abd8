package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.recourse.internal.engine.exact.ProRata;
import dev.recourse.internal.scenario.bind.ResourceIndex;
import dev.recourse.result.Sharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Meets losses from resources. */
final class DrawSettler {
  /** Resources that these requests, and no others, may draw on. */
  private record ResourceGroup(BitSet resources, List<LedgerRequest> requests) {
    Stream<OpenLoss> openLosses() {
      return requests.stream()
          .flatMap(each -> each.losses.stream())
          .filter(loss -> loss.open() > 0);
    }

    long accounts() {
      return openLosses().collect(toCollection(() -> new TreeSet<>(OpenLoss.BY_ACCOUNT))).size();
    }
  }

  private DrawSettler() {}

  static void settle(RunState run, List<LedgerRequest> batch) {
    LedgerRequest first = batch.get(0);
    long[] caps = first.caps == null ? null : first.caps.caps();
    for (ResourceGroup group : groupResources(run.rations() ? withoutZeroLimits(batch) : batch)) {
      List<LossDemand> demands = LossDemand.of(group.requests());
      if (demands.isEmpty()) {
        continue;
      }
      ResourceSelection whole = requireNonNull(first.source);
      ResourceSelection source =
          new ResourceSelection(group.resources(), whole.lessImpaired(), whole.most());
      if (!run.tracing() && source.isSpent(run.ledger())) {
        continue;
      }
      Sharing.Purpose purpose = first.reserve ? Sharing.Purpose.RESERVE : Sharing.Purpose.DRAW;
      long wanted = LossDemand.wanted(demands);
      ProRataSplit allocation =
          allocate(run, purpose, wanted, source, first.weights, caps, demands);
      allocation.addToFirings();
      LossDemand.grant(allocation.total(), demands);
      long[] byResource = byResource(run, source, allocation.shares());
      for (LossDemand demand : demands) {
        demand.request.limit -= demand.granted;
        if (first.reserve) {
          demand.loss.reserved += demand.granted;
        } else if (demand.granted > 0) {
          long[] amounts =
              demands.size() == 1 ? byResource : ProRata.take(demand.granted, byResource);
          post(run, demand.batch(allocation), source, first.kind, amounts);
        }
      }
      allocation.useUp(caps);
    }
  }

  /** Leaves out requests limited to zero, which must not affect how resources are grouped. */
  private static List<LedgerRequest> withoutZeroLimits(List<LedgerRequest> batch) {
    if (batch.size() == 1) {
      return batch;
    }
    List<LedgerRequest> active = new ArrayList<>(batch);
    active.removeIf(request -> request.limit == 0);
    return active.isEmpty() ? batch : active;
  }

  /**
   * Groups the resources by which requests may draw on them, with the least shared group first. If
   * ALPHA's loss may draw on A and B, and BRAVO's only on B, then A is drawn for ALPHA before B is
   * shared between the two.
   */
  private static List<ResourceGroup> groupResources(List<LedgerRequest> batch) {
    List<ResourceGroup> groups = new ArrayList<>(batch.size());
    if (batch.size() == 1) {
      groups.add(new ResourceGroup(requireNonNull(batch.get(0).source).resources(), batch));
      return groups;
    }
    BitSet grouped = new BitSet();
    for (LedgerRequest request : batch) {
      BitSet rest = (BitSet) requireNonNull(request.source).resources().clone();
      if (rest.isEmpty()) {
        groups.add(new ResourceGroup(rest, List.of(request)));
        continue;
      }
      List<ResourceGroup> met = grouped.intersects(rest) ? List.copyOf(groups) : List.of();
      grouped.or(rest);
      for (ResourceGroup group : met) {
        if (group.resources().intersects(rest)) {
          BitSet both = (BitSet) group.resources().clone();
          both.and(rest);
          rest.andNot(both);
          group.resources().andNot(both);
          if (group.resources().isEmpty()) {
            groups.removeIf(other -> other.requests() == group.requests());
          }
          List<LedgerRequest> joint = new ArrayList<>(group.requests());
          joint.add(request);
          groups.add(new ResourceGroup(both, joint));
        }
      }
      if (!rest.isEmpty()) {
        groups.add(new ResourceGroup(rest, new ArrayList<>(List.of(request))));
      }
    }
    // Where each request has one set of resources, no order can change what it gets.
    if (batch.get(0).caps != null
        || groups.stream().mapToInt(group -> group.requests().size()).sum() > batch.size()) {
      groups.sort(
          Comparator.comparingLong(ResourceGroup::accounts)
              .thenComparingLong(group -> group.openLosses().count())
              .thenComparingInt(group -> group.resources().nextSetBit(0)));
    }
    return groups;
  }

  /** Shares by party, so that each party's total is rounded once. */
  static ProRataSplit allocate(
      RunState run,
      Sharing.Purpose purpose,
      long sought,
      ResourceSelection source,
      @Nullable AmountVector weights,
      long @Nullable [] caps,
      List<LossDemand> demands) {
    long[] held = run.heldBy(source);
    long[] most = held;
    if (caps != null) {
      most = new long[held.length];
      for (int party = 0; party < held.length; party++) {
        most[party] = Math.min(held[party], caps[party]);
      }
    }
    AmountVector by = weights == null ? AmountVector.of(run.book().axis(), held) : weights;
    return ProRataSplit.of(purpose, sought, by, most, demands);
  }

  /**
   * Spreads each party's share over its resources, pro rata to what is left of each. Returns one
   * figure for each selected resource, and relies on a party's resources being adjacent.
   */
  static long[] byResource(RunState run, ResourceSelection source, long[] shares) {
    ResourceIndex resources = run.book().resources();
    long[] amounts = new long[source.resources().cardinality()];
    int from = 0;
    int at = 0;
    for (int resource = source.resources().nextSetBit(0); resource >= 0; ) {
      amounts[at++] = source.available(run.ledger(), resource);
      int holder = resources.holder(resource);
      resource = source.resources().nextSetBit(resource + 1);
      if (resource < 0 || resources.holder(resource) != holder) {
        if (at - from == 1) {
          amounts[from] = shares[holder];
        } else {
          long[] parts = ProRata.take(shares[holder], Arrays.copyOfRange(amounts, from, at));
          System.arraycopy(parts, 0, amounts, from, parts.length);
        }
        from = at;
      }
    }
    return amounts;
  }

  static void post(
      RunState run, Posting.Batch batch, ResourceSelection source, String kind, long[] amounts) {
    int at = 0;
    for (int resource = source.resources().nextSetBit(0);
        resource >= 0;
        resource = source.resources().nextSetBit(resource + 1)) {
      if (amounts[at] > 0) {
        run.ledger().draw(batch, resource, kind, amounts[at]);
      }
      at++;
    }
  }
}
