package dev.recourse.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.exact.ProRata;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Several defaulters' money that would repay the same draws, or meet the same losses, in one step.
 * Each pays pro rata to what it has, so that no id decides whose money is left for its own default.
 */
final class RivalReceipts {
  private RivalReceipts() {}

  /** Limits each rival to its part, and puts them in order. */
  static void share(RunState run, List<List<Request>> batches) {
    List<Request> payers = new ArrayList<>();
    for (List<Request> batch : batches) {
      if (isPlain(batch.get(0))) {
        payers.add(batch.get(0));
      }
    }
    if (payers.size() < 2 || !areOfSeveralDefaulters(payers)) {
      return;
    }
    Map<List<?>, List<Request>> byAim = new LinkedHashMap<>();
    payers.forEach(each -> byAim.computeIfAbsent(aim(each), key -> new ArrayList<>()).add(each));
    byAim.values().stream()
        .filter(RivalReceipts::areOfSeveralDefaulters)
        .forEach(rivals -> limit(run, rivals));
    if (payers.size() == batches.size()) {
      batches.sort(Comparator.comparing(batch -> batch.get(0), inOrder(run, byAim)));
      leaveEachItsOwn(batches.stream().map(batch -> batch.get(0)).toList());
    }
  }

  /**
   * The order decides whose losses count as repaid, so it goes by amounts and not by id. An aim
   * that lies within another comes first, and then money that stays within the losses that it is
   * first for.
   */
  private static Comparator<Request> inOrder(RunState run, Map<List<?>, List<Request>> byAim) {
    Map<Request, Long> aimsWithin = new HashMap<>();
    byAim.forEach(
        (aim, payers) -> {
          long within = byAim.keySet().stream().filter(Set.copyOf(aim)::containsAll).count();
          payers.forEach(each -> aimsWithin.put(each, within));
        });
    return Comparator.<Request, Long>comparing(each -> requireNonNull(aimsWithin.get(each)))
        .thenComparingLong(each -> spill(run, each))
        .thenComparingLong(each -> -sum(requireNonNull(each.receipt).first))
        .thenComparingLong(each -> Repaying.payable(run, each))
        .thenComparingLong(RivalReceipts::needed)
        .thenComparingLong(each -> -sum(requireNonNull(each.receipt).losses(run)));
  }

  /** Each comes last to what its rivals are first for, and last of all to that of those to come. */
  private static void leaveEachItsOwn(List<Request> payers) {
    for (int at = 0; at < payers.size(); at++) {
      payers.get(at).lastFor =
          List.of(firstsOf(payers.subList(0, at)), firstsOf(payers.subList(at + 1, payers.size())));
    }
  }

  private static List<OpenLoss> firstsOf(List<Request> payers) {
    return payers.stream().flatMap(each -> requireNonNull(each.receipt).first.stream()).toList();
  }

  private static void limit(RunState run, List<Request> rivals) {
    long needed = needed(rivals.get(0));
    long[] offered = rivals.stream().mapToLong(each -> Repaying.payable(run, each)).toArray();
    if (Longs.sumCapped(offered) > needed) {
      long[] parts = ProRata.share(needed, offered, offered);
      for (int at = 0; at < parts.length; at++) {
        rivals.get(at).limit = parts[at];
      }
    }
  }

  private static long spill(RunState run, Request request) {
    List<OpenLoss> first = requireNonNull(request.receipt).first;
    return Math.max(0, Repaying.payable(run, request) - needed(request, first::contains));
  }

  private static long sum(List<OpenLoss> losses) {
    return losses.stream().mapToLong(loss -> loss.event().amount()).reduce(0, Longs::addCapped);
  }

  private static boolean isPlain(Request request) {
    return (request.action == Request.Action.REPAY || request.action == Request.Action.MEET)
        && request.weights == null
        && request.caps == null;
  }

  private static boolean areOfSeveralDefaulters(List<Request> requests) {
    return requests.stream().map(each -> requireNonNull(each.receipt).member()).distinct().count()
        > 1;
  }

  private static List<?> aim(Request request) {
    return request.draws == null
        ? request.losses.stream().filter(loss -> loss.open() > 0).toList()
        : request.draws.stream().filter(draw -> draw.unrepaid() > 0).toList();
  }

  private static long needed(Request request) {
    return needed(request, loss -> true);
  }

  private static long needed(Request request, Predicate<OpenLoss> among) {
    return request.draws == null
        ? request.losses.stream().filter(among).mapToLong(OpenLoss::open).sum()
        : request.draws.stream()
            .filter(draw -> among.test(draw.loss()))
            .mapToLong(Posting::unrepaid)
            .sum();
  }
}
