package dev.recourse.internal.output.model;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.result.Firing;
import dev.recourse.result.Sharing;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The sharings that met many losses. Each of their firings holds the same list of those losses, and
 * a trace writes it only at the first.
 */
public final class LongSharings {
  /** For a format that writes every list in full. */
  public static final LongSharings NONE = new LongSharings(List.of());

  private final IdentityHashMap<Sharing, Integer> firstFirings = new IdentityHashMap<>();

  public LongSharings(List<Firing> trace) {
    for (Firing firing : trace) {
      for (Sharing sharing : firing.sharings()) {
        if (sharing.portions().size() > Messages.MOST_REPEATED) {
          firstFirings.putIfAbsent(sharing, firing.number());
        }
      }
    }
  }

  public boolean isEmpty() {
    return firstFirings.isEmpty();
  }

  /** The firing at which the sharing's losses are written, for one of the firings that hold it. */
  public int writtenAt(Sharing sharing, Firing holder) {
    return firstFirings.getOrDefault(sharing, holder.number());
  }

  /** A line for each of the sharing's losses, or one that says where they are. */
  public List<String> portions(Sharing sharing, Firing holder) {
    int first = writtenAt(sharing, holder);
    return first == holder.number()
        ? ArithmeticSentences.portions(sharing)
        : List.of(
            "Its %s losses are listed at #%d."
                .formatted(Messages.grouped(sharing.portions().size()), first));
  }
}
