package dev.recourse.internal.ledger;

import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.exact.ProRata;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one loss asks of one sharing, and what it gets. */
public final class Demand {
  final Request request;
  final OpenLoss loss;
  long wanted;
  long granted;
  long unpaid;

  private Demand(Request request, OpenLoss loss) {
    this.request = request;
    this.loss = loss;
    this.wanted = loss.open();
  }

  public OpenLoss loss() {
    return loss;
  }

  public Fired firing() {
    return request.firing;
  }

  public long wanted() {
    return wanted;
  }

  public long granted() {
    return granted;
  }

  /** The part of what it was granted that members failed to pay. */
  public long unpaid() {
    return unpaid;
  }

  /** The requests' open losses, each within its request's limit. */
  static List<Demand> of(List<Request> requests) {
    List<Demand> all = new ArrayList<>(requests.size());
    for (Request request : requests) {
      int from = all.size();
      for (OpenLoss loss : request.losses) {
        if (loss.open() > 0) {
          all.add(new Demand(request, loss));
        }
      }
      List<Demand> own = all.subList(from, all.size());
      if (request.limit < wanted(own)) {
        grant(request.limit, own);
        own.forEach(demand -> demand.wanted = demand.granted);
      }
    }
    return all;
  }

  static long wanted(List<Demand> demands) {
    long wanted = 0;
    for (Demand demand : demands) {
      wanted = Math.addExact(wanted, demand.wanted);
    }
    return wanted;
  }

  /** Divides a total pro rata between accounts, and within an account in its losses' order. */
  static void grant(long total, List<Demand> demands) {
    if (demands.size() == 1) {
      demands.get(0).granted = total;
      return;
    }
    demands.forEach(demand -> demand.granted = 0);
    long rest = total - grantByStatedWeights(total, demands);
    Map<OpenLoss, List<Demand>> accounts = new TreeMap<>(OpenLoss.BY_ACCOUNT);
    demands.forEach(
        demand -> accounts.computeIfAbsent(demand.loss, loss -> new ArrayList<>()).add(demand));
    long[] weights = new long[accounts.size()];
    int index = 0;
    for (List<Demand> account : accounts.values()) {
      for (Demand demand : account) {
        weights[index] += demand.wanted - demand.granted;
      }
      index++;
    }
    long[] shares = ProRata.share(rest, weights, weights);
    index = 0;
    for (List<Demand> account : accounts.values()) {
      long left = shares[index++];
      account.sort(Comparator.comparing(Demand::loss, OpenLoss.IN_ORDER));
      for (Demand demand : account) {
        long part = Math.min(left, demand.wanted - demand.granted);
        demand.granted += part;
        left -= part;
      }
    }
  }

  private static long grantByStatedWeights(long total, List<Demand> demands) {
    if (demands.stream().allMatch(demand -> demand.request.lossWeight.signum() == 0)) {
      return 0;
    }
    long[] shares =
        ProRata.share(
            total,
            demands.stream().map(demand -> demand.request.lossWeight).toArray(Fraction[]::new),
            demands.stream().mapToLong(Demand::wanted).toArray());
    for (int i = 0; i < shares.length; i++) {
      demands.get(i).granted = shares[i];
    }
    return Longs.sumCapped(shares);
  }
}
