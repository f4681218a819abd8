package dev.recourse.internal.engine.trace;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.ledger.FiredRule;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.result.Assumption;
import dev.recourse.result.InputRow;
import dev.recourse.result.InputTables;
import dev.recourse.result.Result;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each firing of a run read and rested on. It holds no rule and no session, so a result may
 * outlive its rulebook.
 *
 * @param book null for a result that no run made
 * @param groups long lists of links that several firings have in common, each held once. They are
 *     numbered on from the last firing, and have only {@code seen} and {@code before}
 * @param losses the scenario's, and any that a rule added
 * @param behindAnswer the result's assumptions, less those that only the reports of a {@code run}
 *     rest on. Releases up to 1.1.0 listed just these, so their records and tests expect them
 */
public record RunLineage(
    @Nullable BoundScenario book,
    List<Node> nodes,
    List<Node> groups,
    List<LossOrRecovery> losses,
    List<PeriodSummary> periods,
    List<Assumption> behindAnswer)
    implements InputTables {

  /**
   * One firing.
   *
   * @param member the party that its fact is about, or -1
   * @param recovered whether that fact is a recovery
   * @param before the last firings to move money for the same losses, or from the same recovery
   * @param counts the firings that made the draws, or last changed the resources, that it looked at
   * @param paidFor the losses that its entries are for
   */
  public record Node(
      int member,
      boolean recovered,
      List<FiredRule.Read> reads,
      List<FiringInput> seen,
      List<Integer> before,
      List<Integer> counts,
      List<PaidLoss> paidFor) {}

  /** A loss, and the same in words. */
  public record PaidLoss(LossOrRecovery loss, String words) {}

  /**
   * One period.
   *
   * @param last null if it has no end
   * @param firing the one that opened it
   */
  public record PeriodSummary(
      String name,
      String service,
      LocalDate first,
      @Nullable LocalDate last,
      String ended,
      List<String> defaulters,
      int firing) {
    boolean holds(LocalDate date) {
      return !date.isBefore(first) && (last == null || !date.isAfter(last));
    }
  }

  private static final RunLineage EMPTY =
      new RunLineage(null, List.of(), List.of(), List.of(), List.of(), List.of());
  private static final Node BARE =
      new Node(-1, false, List.of(), List.of(), List.of(), List.of(), List.of());

  public static RunLineage of(Result result) {
    return result.inputs() instanceof RunLineage lineage
            && lineage.nodes.size() == result.trace().size()
        ? lineage
        : EMPTY;
  }

  /** A firing or a group, by its number. */
  public Node node(int number) {
    if (nodes.isEmpty()) {
      return BARE;
    }
    return isGroup(number) ? groups.get(number - nodes.size() - 1) : nodes.get(number - 1);
  }

  public boolean isGroup(int number) {
    return !groups.isEmpty() && number > nodes.size();
  }

  public List<Integer> groupNumbers() {
    return IntStream.rangeClosed(nodes.size() + 1, nodes.size() + groups.size()).boxed().toList();
  }

  /** How a link is written: {@code #12} for a firing, or {@code group 3}. */
  public String label(int number) {
    return isGroup(number) ? "group " + (number - nodes.size()) : "#" + number;
  }

  /** The scenario. Call it only after finding a node or table, since an empty lineage has none. */
  public BoundScenario data() {
    return requireNonNull(book);
  }

  public TracedInputTable table(String name) {
    return new TracedInputTable(data(), name);
  }

  @Override
  public List<String> names() {
    return book == null
        ? List.of()
        : book.manifest().tables().keySet().stream()
            .filter(name -> data().table(name).rows() > 0)
            .toList();
  }

  @Override
  public List<InputRow> rows(String table) {
    if (!names().contains(table)) {
      return List.of();
    }
    TracedInputTable cells = table(table);
    return new AbstractList<>() {
      @Override
      public InputRow get(int row) {
        return cells.row(Objects.checkIndex(row, size()), "");
      }

      @Override
      public int size() {
        return data().table(table).rows();
      }
    };
  }

  /** Compares only the scenarios' hashes, since the rest of a result holds what was worked out. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunLineage that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return book == null ? "no rows" : "the rows of " + book.raw().sha256();
  }
}
