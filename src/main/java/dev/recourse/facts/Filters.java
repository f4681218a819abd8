package dev.recourse.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Filters lists that are never changed. */
final class Filters {
  private Filters() {}

  /** The items that pass. Most filters keep everything, and then the list itself is returned. */
  static <T> List<T> kept(List<T> list, Predicate<T> test) {
    List<T> kept = null;
    for (int at = 0; at < list.size(); at++) {
      T item = list.get(at);
      if (!test.test(item)) {
        kept = kept == null ? new ArrayList<>(list.subList(0, at)) : kept;
      } else if (kept != null) {
        kept.add(item);
      }
    }
    return kept == null ? list : kept;
  }
}
