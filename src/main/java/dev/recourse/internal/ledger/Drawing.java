package dev.recourse.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.book.Pots;
import dev.recourse.result.Sharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Meets losses from resources. */
final class Drawing {
  /** Resources that exactly these requests can reach. */
  private record Reach(BitSet pots, List<Request> requests) {
    long accounts() {
      Set<OpenLoss> accounts = new TreeSet<>(OpenLoss.BY_ACCOUNT);
      requests.forEach(
          request ->
              request.losses.stream().filter(loss -> loss.open() > 0).forEach(accounts::add));
      return accounts.size();
    }

    long losses() {
      return requests.stream()
          .flatMap(request -> request.losses.stream())
          .filter(loss -> loss.open() > 0)
          .count();
    }
  }

  private Drawing() {}

  static void settle(RunState run, List<Request> batch) {
    Request first = batch.get(0);
    long[] caps = first.caps == null ? null : first.caps.caps();
    for (Reach reach : reaches(run.rations() ? wanting(batch) : batch)) {
      List<Demand> demands = Demand.of(reach.requests());
      if (demands.isEmpty()) {
        continue;
      }
      Selection whole = requireNonNull(first.source);
      Selection source = new Selection(reach.pots(), whole.lessImpaired(), whole.most());
      if (!run.tracing() && source.isSpent(run.ledger())) {
        continue;
      }
      Allocation allocation =
          allocate(
                  run,
                  first.reserve ? Sharing.Purpose.RESERVE : Sharing.Purpose.DRAW,
                  Demand.wanted(demands),
                  source,
                  first.weights,
                  caps,
                  demands)
              .announce();
      Demand.grant(allocation.total(), demands);
      long[] byPot = byPot(run, source, allocation.shares());
      for (Demand demand : demands) {
        demand.request.limit -= demand.granted;
        if (first.reserve) {
          demand.loss.reserved += demand.granted;
        } else if (demand.granted > 0) {
          post(
              run,
              new Posting.Batch(
                  true, demand.request.firing, allocation, demand.loss, demand.request.mark),
              source,
              first.kind,
              demands.size() == 1 ? byPot : Settlement.take(demand.granted, byPot));
        }
      }
      for (int party = 0; caps != null && party < caps.length; party++) {
        caps[party] -= caps[party] == Long.MAX_VALUE ? 0 : allocation.shares()[party];
      }
    }
  }

  /** A request that wants nothing must not divide the others' resources by what it could reach. */
  private static List<Request> wanting(List<Request> batch) {
    if (batch.size() == 1) {
      return batch;
    }
    List<Request> wanting = new ArrayList<>(batch);
    wanting.removeIf(request -> request.limit == 0);
    return wanting.isEmpty() ? batch : wanting;
  }

  /** Those that fewer of the losses can reach come first. */
  private static List<Reach> reaches(List<Request> batch) {
    List<Reach> reaches = new ArrayList<>(batch.size());
    if (batch.size() == 1) {
      reaches.add(new Reach(requireNonNull(batch.get(0).source).pots(), batch));
      return reaches;
    }
    for (Request request : batch) {
      BitSet rest = (BitSet) requireNonNull(request.source).pots().clone();
      if (rest.isEmpty()) {
        reaches.add(new Reach(rest, List.of(request)));
        continue;
      }
      for (Reach reach : List.copyOf(reaches)) {
        if (reach.pots().intersects(rest)) {
          BitSet both = (BitSet) reach.pots().clone();
          both.and(rest);
          rest.andNot(both);
          reach.pots().andNot(both);
          if (reach.pots().isEmpty()) {
            reaches.removeIf(other -> other.requests() == reach.requests());
          }
          List<Request> joint = new ArrayList<>(reach.requests());
          joint.add(request);
          reaches.add(new Reach(both, joint));
        }
      }
      if (!rest.isEmpty()) {
        reaches.add(new Reach(rest, new ArrayList<>(List.of(request))));
      }
    }
    // Where each request has one set of resources, no order can change what it gets.
    if (batch.get(0).caps != null
        || reaches.stream().mapToInt(reach -> reach.requests().size()).sum() > batch.size()) {
      reaches.sort(
          Comparator.comparingLong(Reach::accounts)
              .thenComparingLong(Reach::losses)
              .thenComparingInt(reach -> reach.pots().nextSetBit(0)));
    }
    return reaches;
  }

  /** Shares by party, so that each party's total is rounded once. */
  static Allocation allocate(
      RunState run,
      Sharing.Purpose purpose,
      long sought,
      Selection source,
      @Nullable Vector weights,
      long @Nullable [] caps,
      List<Demand> demands) {
    long[] held = run.heldBy(source);
    long[] most = held;
    if (caps != null) {
      most = new long[held.length];
      for (int party = 0; party < held.length; party++) {
        most[party] = Math.min(held[party], caps[party]);
      }
    }
    return Allocation.of(
        purpose,
        sought,
        weights == null ? Vector.of(run.book().axis(), held) : weights,
        most,
        demands);
  }

  /** Spreads each party's share over its resources; one figure for each selected resource. */
  static long[] byPot(RunState run, Selection source, long[] shares) {
    Pots pots = run.book().pots();
    long[] amounts = new long[source.pots().cardinality()];
    int from = 0;
    int at = 0;
    for (int pot = source.pots().nextSetBit(0); pot >= 0; ) {
      amounts[at++] = source.available(run.ledger(), pot);
      int holder = pots.holder(pot);
      pot = source.pots().nextSetBit(pot + 1);
      if (pot < 0 || pots.holder(pot) != holder) {
        if (at - from == 1) {
          amounts[from] = shares[holder];
        } else {
          System.arraycopy(
              Settlement.take(shares[holder], Arrays.copyOfRange(amounts, from, at)),
              0,
              amounts,
              from,
              at - from);
        }
        from = at;
      }
    }
    return amounts;
  }

  static void post(
      RunState run, Posting.Batch batch, Selection source, String kind, long[] amounts) {
    int at = 0;
    for (int pot = source.pots().nextSetBit(0); pot >= 0; pot = source.pots().nextSetBit(pot + 1)) {
      if (amounts[at] > 0) {
        run.ledger().draw(batch, pot, kind, amounts[at]);
      }
      at++;
    }
  }
}
