package dev.recourse.internal.book;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Function;
import java.util.HashMap;
import java.util.List;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
/** A book's resources, in order of holder, with an index for each way that rules select them. */
public final class Pots {
  private static final BitSet NONE = new BitSet();

  private final Pot[] pots;
  private final long[] amounts;
  private final int[] holders;
  private final Map<String, BitSet> byKind;
  private final Map<String, BitSet> byService;
  private final Map<String, BitSet> bySegment;
  private final Map<String, BitSet> byAccount;
  private final TreeMap<LocalDate, BitSet> datedUpTo = new TreeMap<>();
  private final BitSet undated = new BitSet();

  Pots(List<Pot> rows, Data table, Set<String> services) {
    Comparator<Pot> order =
        Comparator.comparingInt(Pot::holder)
            .thenComparing(Pot::kind)
            .thenComparing(Pot::service)
            .thenComparing(Pot::segment)
            .thenComparing(Pot::account)
            .thenComparing(Pot::date, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing((a, b) -> a.row() < 0 || b.row() < 0 ? Integer.compare(Math.min(0, a.row()), Math.min(0, b.row())) : table.compare(a.row(), b.row()));
    pots = withContributions(rows.stream().sorted(order).toList());
    amounts = Arrays.stream(pots).mapToLong(Pot::amount).toArray();
    holders = Arrays.stream(pots).mapToInt(Pot::holder).toArray();
    byKind = index(pots, Pot::kind);
    byService = index(pots, Pot::service);
    bySegment = index(pots, Pot::segment);
    byAccount = index(pots, Pot::account);
    for (String service : services) {
      byService.computeIfAbsent(service, unused -> new BitSet()).or(byService.getOrDefault("", NONE));
    }
    for (int i = 0; i < pots.length; i++) {
      LocalDate date = pots[i].date();
      (date == null ? undated : datedUpTo.computeIfAbsent(date, unused -> new BitSet())).set(i);
    }
    BitSet earlier = undated;
    for (BitSet dated : datedUpTo.values()) {
      dated.or(earlier);
      earlier = dated;
    }
  }

  /** Only a holder's first rows make its contribution: later ones replenish it. */
  private static Pot[] withContributions(List<Pot> sorted) {
    Map<List<Object>, Optional<LocalDate>> first = new HashMap<>();
    return sorted.stream()
        .map(pot -> {
          Optional<LocalDate> date = Optional.ofNullable(pot.date());
          if (pot.row() < 0 || first.computeIfAbsent(List.of(pot.holder(), pot.kind(), pot.service(), pot.segment(), pot.account()), key -> date).equals(date)) {
            return pot;
          }
          return new Pot(pot.owner(), pot.holder(), pot.kind(), pot.service(), pot.segment(), pot.account(), pot.date(), pot.amount(), pot.impaired(), 0, pot.row());
        })
        .toArray(Pot[]::new);
  }

  private static Map<String, BitSet> index(Pot[] pots, Function<Pot, String> key) {
    Map<String, BitSet> index = new HashMap<>();
    for (int i = 0; i < pots.length; i++) {
      index.computeIfAbsent(key.apply(pots[i]), unused -> new BitSet()).set(i);
    }
    return index;
  }

  public int size() {
    return pots.length;
  }

  public Pot get(int index) {
    return pots[index];
  }

  public int holder(int index) {
    return holders[index];
  }

  /** A fresh copy of the opening amounts. */
  public long[] amounts() {
    return amounts.clone();
  }

  /** The index of the holder's first resource, or of the next holder's if it has none. */
  public int firstOf(int holder) {
    int low = 0;
    int high = holders.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holders[middle] < holder) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public BitSet ofKind(String kind) {
    return byKind.getOrDefault(kind, NONE);
  }

  /** The service's own, and those of no service, which cover all. */
  public BitSet inService(String service) {
    return byService.getOrDefault(service, NONE);
  }

  public BitSet inSegment(String segment) {
    return bySegment.getOrDefault(segment, NONE);
  }

  public BitSet inAccount(String account) {
    return byAccount.getOrDefault(account, NONE);
  }

  public BitSet undated() {
    return undated;
  }

  public BitSet presentOn(LocalDate date) {
    Map.Entry<LocalDate, BitSet> latest = datedUpTo.floorEntry(date);
    return latest == null ? undated : latest.getValue();
  }

  public NavigableSet<LocalDate> dates() {
    return datedUpTo.navigableKeySet();
  }
}
