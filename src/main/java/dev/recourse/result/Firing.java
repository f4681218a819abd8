package dev.recourse.result;

import java.util.List;
import java.time.LocalDate;
import dev.recourse.money.Money;
import org.jspecify.annotations.Nullable;
/**
 * One rule, fired once, with all that it read and did.
 *
 * @param parent the firing that listed this one's step, or 0
 * @param basis {@code text}, {@code reading} or {@code assumed}
 * @param subject the loss, recovery, service or row that the rule matched, in words
 * @param before what was outstanding of that loss or recovery, or null if it is neither
 * @param after what was outstanding once the step was settled, or null
 * @param steps the steps that the rule listed
 */
public record Firing(
    int number,
    int parent,
    @Nullable LocalDate date,
    String step,
    RuleText rule,
    String clause,
    String basis,
    String subject,
    @Nullable Money before,
    @Nullable Money after,
    List<Figure> figures,
    List<String> steps,
    List<Sharing> sharings) {

  /** Copies the lists. */
  public Firing {
    figures = List.copyOf(figures);
    steps = List.copyOf(steps);
    sharings = List.copyOf(sharings);
  }
}
