package dev.recourse.internal.engine.ledger;

import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.exact.ProRata;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one loss asks of one sharing, and what it gets. */
public final class LossDemand {
  final LedgerRequest request;
  final OpenLoss loss;
  long wanted;
  long granted;
  long unpaid;

  private LossDemand(LedgerRequest request, OpenLoss loss) {
    this.request = request;
    this.loss = loss;
    this.wanted = loss.open();
  }

  public OpenLoss loss() {
    return loss;
  }

  public FiredRule firing() {
    return request.firing;
  }

  public LedgerRequest request() {
    return request;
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

  Posting.Batch batch(ProRataSplit allocation) {
    return new Posting.Batch(true, request.firing, allocation, loss, request.mark);
  }

  /** The requests' open losses, each within its request's limit. */
  static List<LossDemand> of(List<LedgerRequest> requests) {
    List<LossDemand> all = new ArrayList<>(requests.size());
    for (LedgerRequest request : requests) {
      int from = all.size();
      for (OpenLoss loss : request.losses) {
        if (loss.open() > 0) {
          all.add(new LossDemand(request, loss));
        }
      }
      List<LossDemand> own = all.subList(from, all.size());
      if (request.limit < wanted(own)) {
        grant(request.limit, own);
        own.forEach(demand -> demand.wanted = demand.granted);
      }
    }
    return all;
  }

  static long wanted(List<LossDemand> demands) {
    long wanted = 0;
    for (LossDemand demand : demands) {
      wanted = Math.addExact(wanted, demand.wanted);
    }
    return wanted;
  }

  /**
   * Divides a total between the demands. Weights that rules stated go first. The rest goes pro rata
   * to what each account wants, and within an account to its earliest loss first.
   */
  static void grant(long total, List<LossDemand> demands) {
    if (demands.size() == 1) {
      demands.get(0).granted = total;
      return;
    }
    demands.forEach(demand -> demand.granted = 0);
    long rest = total - grantByStatedWeights(total, demands);
    Map<OpenLoss, List<LossDemand>> accounts = new TreeMap<>(OpenLoss.BY_ACCOUNT);
    demands.forEach(
        demand -> accounts.computeIfAbsent(demand.loss, loss -> new ArrayList<>()).add(demand));
    long[] wanted = new long[accounts.size()];
    long[] weights = new long[accounts.size()];
    int index = 0;
    for (List<LossDemand> account : accounts.values()) {
      for (LossDemand demand : account) {
        wanted[index] += demand.wanted - demand.granted;
      }
      weights[index] = wanted[index] + account.get(0).loss.metLater;
      index++;
    }
    long[] shares = ProRata.share(rest, weights, wanted);
    index = 0;
    for (List<LossDemand> account : accounts.values()) {
      long left = shares[index++];
      account.sort(Comparator.comparing(LossDemand::loss, OpenLoss.IN_ORDER));
      for (LossDemand demand : account) {
        long part = Math.min(left, demand.wanted - demand.granted);
        demand.granted += part;
        left -= part;
      }
    }
  }

  private static long grantByStatedWeights(long total, List<LossDemand> demands) {
    if (demands.stream().allMatch(demand -> demand.request.lossWeight.signum() == 0)) {
      return 0;
    }
    long[] shares =
        ProRata.share(
            total,
            demands.stream().map(demand -> demand.request.lossWeight).toArray(Fraction[]::new),
            demands.stream().mapToLong(LossDemand::wanted).toArray());
    for (int i = 0; i < shares.length; i++) {
      demands.get(i).granted = shares[i];
    }
    return LongMath.sumCapped(shares);
  }
}
