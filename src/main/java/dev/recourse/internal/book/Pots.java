package dev.recourse.internal.book;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A book's resources, in order of holder, with an index for each way that rules select them. */
public final class Pots {
  private static final BitSet NONE = new BitSet();

  private final Pot[] pots;
  private final long[] amounts;
  private final long[] contributions;
  private final long[] requiredChanges;
  private final int[] holders;
  private final int[] firsts;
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
            .thenComparing(
                (a, b) ->
                    a.row() < 0 || b.row() < 0
                        ? Integer.compare(Math.min(0, a.row()), Math.min(0, b.row()))
                        : table.compare(a.row(), b.row()));
    pots = withContributions(rows.stream().sorted(order).toList());
    requiredChanges = requiredChanges(pots, table);
    amounts = Arrays.stream(pots).mapToLong(Pot::amount).toArray();
    holders = Arrays.stream(pots).mapToInt(Pot::holder).toArray();
    contributions = Arrays.stream(pots).mapToLong(Pot::contribution).toArray();
    firsts = new int[pots.length == 0 ? 0 : holders[pots.length - 1] + 1];
    for (int holder = 0, pot = 0; holder < firsts.length; holder++) {
      while (holders[pot] < holder) {
        pot++;
      }
      firsts[holder] = pot;
    }
    byKind = index(pots, Pot::kind);
    byService = index(pots, Pot::service);
    bySegment = index(pots, Pot::segment);
    byAccount = index(pots, Pot::account);
    for (String service : services) {
      byService
          .computeIfAbsent(service, unused -> new BitSet())
          .or(byService.getOrDefault("", NONE));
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
        .map(
            pot -> {
              Optional<LocalDate> date = Optional.ofNullable(pot.date());
              if (pot.row() < 0
                  || first
                      .computeIfAbsent(
                          List.of(
                              pot.holder(),
                              pot.kind(),
                              pot.service(),
                              pot.segment(),
                              pot.account()),
                          key -> date)
                      .equals(date)) {
                return pot;
              }
              return new Pot(
                  pot.owner(),
                  pot.holder(),
                  pot.kind(),
                  pot.service(),
                  pot.segment(),
                  pot.account(),
                  pot.date(),
                  pot.amount(),
                  pot.impaired(),
                  0,
                  pot.row());
            })
        .toArray(Pot[]::new);
  }

  /**
   * By how much each row changes what is required of its holder, so that the rows up to any date
   * add up to the latest figure. A later row states the new total; of one day's, the largest
   * counts.
   */
  private static long[] requiredChanges(Pot[] sorted, Data table) {
    long[] changes = new long[sorted.length];
    Map<List<Object>, Long> totals = new HashMap<>();
    Map<List<Object>, Optional<LocalDate>> firstDates = new HashMap<>();
    Set<List<Object>> restated = new HashSet<>();
    for (int at = 0; at < sorted.length; at++) {
      Pot pot = sorted[at];
      if (pot.row() >= 0) {
        List<Object> key =
            List.of(pot.holder(), pot.kind(), pot.service(), pot.segment(), pot.account());
        Optional<LocalDate> date = Optional.ofNullable(pot.date());
        if (firstDates.computeIfAbsent(key, unused -> date).equals(date)) {
          changes[at] = pot.contribution();
        } else if (table.has(pot.row(), "required")) {
          long change = table.units(pot.row(), "required") - totals.getOrDefault(key, 0L);
          changes[at] = restated.add(List.of(key, date)) ? change : Math.max(0, change);
        }
        totals.merge(key, changes[at], Long::sum);
      }
    }
    return changes;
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
    return holder < firsts.length ? firsts[holder] : pots.length;
  }

  /**
   * Those of the resources that these parties hold. Each holder's are adjacent, and go as a range.
   */
  public BitSet heldBy(BitSet resources, BitSet parties) {
    BitSet kept = (BitSet) resources.clone();
    for (int from = parties.nextClearBit(0); from < firsts.length; ) {
      int to = parties.nextSetBit(from);
      kept.clear(firstOf(from), to < 0 ? pots.length : firstOf(to));
      from = to < 0 ? firsts.length : parties.nextClearBit(to);
    }
    return kept;
  }

  /** Each party's contribution to these resources. */
  public long[] contributions(BitSet resources, int parties) {
    return sum(resources, contributions, parties);
  }

  /** What is required of each party, as the latest of these resources state it. */
  public long[] required(BitSet resources, int parties) {
    return sum(resources, requiredChanges, parties);
  }

  /** Adds up a figure for each of these resources, by holder. */
  public long[] sum(BitSet resources, long[] figures, int parties) {
    long[] sums = new long[parties];
    long[] words = resources.toLongArray();
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        int pot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        sums[holders[pot]] = Math.addExact(sums[holders[pot]], figures[pot]);
      }
    }
    return sums;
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
