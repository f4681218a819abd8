package dev.recourse.internal.engine.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Selections from the ledger's postings. Each is brought up to date only when it is asked for, so a
 * run pays for none that its rules do not use, and a rule for each of many accounts need not go
 * through all the postings.
 */
final class PostingIndex {
  /** Stands for every kind of draw. */
  static final String ANY_KIND = "";

  /** The draws of one kind among the first {@code scanned} postings. */
  private record Scanned(List<Posting> draws, int scanned) {}

  private static final Scanned NONE = new Scanned(List.of(), 0);

  private final List<Posting> postings;
  private final Map<String, Scanned> drawsByKind = new HashMap<>();
  private final Map<Integer, List<Posting>> byResource = new HashMap<>();
  private int scannedByResource;
  private List<Posting> dividedByAccount = List.of();
  private Map<String, List<Posting>> byAccount = Map.of();

  PostingIndex(List<Posting> postings) {
    this.postings = postings;
  }

  /** A list that has been given out never changes. */
  List<Posting> draws(String kind) {
    Scanned known = drawsByKind.getOrDefault(kind, NONE);
    List<Posting> draws = known.draws();
    boolean copied = false;
    for (int at = known.scanned(); at < postings.size(); at++) {
      Posting posting = postings.get(at);
      if (posting.batch().draw()
          && (kind.equals(ANY_KIND) || posting.kind().equals(kind))
          && posting.paid() > 0) {
        draws = copied ? draws : new ArrayList<>(draws);
        copied = true;
        draws.add(posting);
      }
    }
    drawsByKind.put(kind, new Scanned(draws, postings.size()));
    return draws;
  }

  List<Posting> on(int resource) {
    while (scannedByResource < postings.size()) {
      Posting posting = postings.get(scannedByResource++);
      byResource.computeIfAbsent(posting.resource(), none -> new ArrayList<>()).add(posting);
    }
    return byResource.getOrDefault(resource, List.of());
  }

  /**
   * Those of the draws that may be for a loss on this account. The first time that a list is asked
   * about, it is returned whole. The second time, it is indexed by account.
   */
  @SuppressWarnings("ReferenceEquality") // The lists never change, and may be long.
  List<Posting> mayBeFor(String account, List<Posting> draws) {
    if (draws != dividedByAccount) {
      dividedByAccount = draws;
      byAccount = Map.of();
      return draws;
    }
    if (byAccount.isEmpty()) {
      byAccount =
          draws.stream().collect(Collectors.groupingBy(draw -> draw.loss().event().account()));
    }
    return byAccount.getOrDefault(account, List.of());
  }

  /** Call this when the paid amount of a draw of this kind changes. */
  void forget(String kind) {
    drawsByKind.remove(kind);
    drawsByKind.remove(ANY_KIND);
  }

  /** Call this when postings are removed from the ledger. */
  void forgetAll() {
    drawsByKind.clear();
    byResource.clear();
    scannedByResource = 0;
  }
}
