package dev.recourse.internal.engine.trace;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.AmountVector;
import dev.recourse.internal.engine.ledger.Debt;
import dev.recourse.internal.engine.ledger.FiredRule;
import dev.recourse.internal.engine.ledger.LedgerRequest;
import dev.recourse.internal.engine.ledger.LossDemand;
import dev.recourse.internal.engine.ledger.OpenLoss;
import dev.recourse.internal.engine.ledger.OpenedPeriod;
import dev.recourse.internal.engine.ledger.Posting;
import dev.recourse.internal.engine.ledger.ProRataSplit;
import dev.recourse.internal.engine.ledger.RecoveredMoney;
import dev.recourse.internal.engine.ledger.ResourceSelection;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import dev.recourse.internal.rules.manifest.FactType;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.RowSelection;
import dev.recourse.internal.scenario.bind.TypedTable;
import dev.recourse.result.Assumption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through a finished run in order, and works out what each firing rested on. */
public final class LineageBuilder {
  /** The firings of one step that changed the same money. */
  private final class Changes {
    final int step;
    final Set<Integer> firings = new TreeSet<>();
    private @Nullable List<Integer> links;

    Changes(int step) {
      this.step = step;
    }

    /** Asked only in later steps, when no more firings can be added. */
    List<Integer> links() {
      if (links == null) {
        links = groups.shortened(firings);
      }
      return links;
    }
  }

  private final BoundScenario book;
  private final Map<FiredRule, List<Posting>> postings = new HashMap<>();

  /** For each loss, recovery or resource index, the firings of the last step to change it. */
  private final Map<Object, Changes> lastChangedBy = new HashMap<>();

  private final LinkGroups groups;

  /** For each long list of losses that one sharing met, the group of what they rest on. */
  private final IdentityHashMap<List<LossDemand>, Integer> groupsOfLosses = new IdentityHashMap<>();

  private final Set<List<LossDemand>> recorded = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Map<BitSet, RowSelection> resourceRows = new HashMap<>();
  private final Map<OpenLoss, RunLineage.PaidLoss> described = new HashMap<>();

  private final IdentityHashMap<TypedTable, Boolean> inputTables = new IdentityHashMap<>();

  private LineageBuilder(RunState run) {
    this.book = run.book();
    this.groups = new LinkGroups(run.log().firings().size());
    for (Posting posting : run.ledger().postings()) {
      postings.computeIfAbsent(posting.batch().firing(), firing -> new ArrayList<>()).add(posting);
    }
  }

  public static RunLineage lineageOf(RunState run, List<Assumption> behindAnswer) {
    LineageBuilder builder = new LineageBuilder(run);
    List<FiredRule> firings = run.log().firings();
    List<RunLineage.Node> nodes = new ArrayList<>(firings.size());
    int settled = 0;
    for (FiredRule firing : firings) {
      while (firings.get(settled).stepNumber < firing.stepNumber) {
        builder.recordChanges(firings.get(settled++));
      }
      nodes.add(builder.new NodeBuilder(firing).node());
    }
    return new RunLineage(
        run.book(),
        nodes,
        builder.groups.all(),
        run.timeline().losses().stream().map(OpenLoss::event).toList(),
        run.subjects().periods().stream().map(period -> summary(run, period)).toList(),
        behindAnswer);
  }

  private static RunLineage.PeriodSummary summary(RunState run, OpenedPeriod period) {
    return new RunLineage.PeriodSummary(
        period.name,
        period.service(),
        period.first,
        period.last().equals(LocalDate.MAX) ? null : period.last(),
        period.ended(run.today()),
        period.defaulters(run).stream().mapToObj(run.book().axis()::id).toList(),
        period.opening.number);
  }

  /** Whether a table is the scenario's, or sums of its rows. A report may have a table's name. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isInput(TypedTable table) {
    return table.some().inputs().data() == book.tables().get(table.name());
  }

  private void recordChanges(FiredRule firing) {
    for (Posting posting : postings.getOrDefault(firing, List.of())) {
      if (posting.resource() >= 0) {
        changed(posting.resource(), firing);
      }
      // A repayment from a recovery leaves its loss as it was.
      if (posting.batch().loss() != null
          && (posting.batch().draw() || !(firing.subject instanceof RecoveredMoney))) {
        changed(posting.loss(), firing);
      }
    }
    for (ProRataSplit allocation : firing.allocations()) {
      // Every firing in a sharing holds the same list, so it is gone through once for them all.
      if (recorded.add(allocation.demands())) {
        allocation.demands().stream()
            .filter(demand -> demand.granted() > 0)
            .forEach(demand -> changed(demand.loss(), demand.firing()));
      }
      if (allocation.total() > 0) {
        firing.requests().stream()
            .map(request -> request.receipt)
            .filter(Objects::nonNull)
            .forEach(receipt -> changed(receipt.root(), firing));
      }
    }
    for (Object money : firing.altered()) {
      if (money instanceof ResourceSelection resources) {
        resources.resources().stream().forEach(resource -> changed(resource, firing));
      } else {
        changed(money, firing);
      }
    }
  }

  private void changed(Object money, FiredRule firing) {
    if (money instanceof OpenLoss loss) {
      loss.parts().forEach(row -> changed(row, firing));
    }
    Changes last = lastChangedBy.get(money);
    if (last == null || last.step != firing.stepNumber) {
      last = new Changes(firing.stepNumber);
      lastChangedBy.put(money, last);
    }
    last.firings.add(firing.number);
  }

  /** Collects one firing's inputs, and the earlier firings that it rests on. */
  private final class NodeBuilder {
    private final FiredRule firing;
    private final List<FiringInput> seen = new ArrayList<>();
    private final Set<Integer> before = new TreeSet<>();
    private final Set<Integer> counts = new TreeSet<>();

    NodeBuilder(FiredRule firing) {
      this.firing = firing;
    }

    RunLineage.Node node() {
      Set<StepSubject> money = new LinkedHashSet<>();
      firing.looks().forEach(this::look);
      for (LedgerRequest request : firing.requests()) {
        money.addAll(request.losses);
        if (request.receipt != null) {
          money.add(request.receipt.root());
          resources(request.receipt.source());
        }
        resources(request.source);
        if (request.draws != null) {
          request.draws.forEach(draw -> counts.add(draw.batch().firing().number));
        }
      }
      for (ProRataSplit allocation : firing.allocations()) {
        if (allocation.demands().size() > Messages.MOST_REPEATED) {
          before.add(groupsOfLosses.computeIfAbsent(allocation.demands(), this::groupOf));
        } else {
          allocation.demands().forEach(demand -> money.add(demand.loss()));
        }
      }
      for (Object changed : firing.altered()) {
        if (changed instanceof StepSubject subject) {
          money.add(subject);
        } else {
          resources((ResourceSelection) changed);
        }
      }
      money.forEach(subject -> addLastChanges(subject, before));
      if (firing.subject.type() == FactType.ROW || firing.subject.type() == FactType.PORTFOLIO) {
        rowOf(firing.subject);
      }
      List<RunLineage.PaidLoss> paidFor =
          postings.getOrDefault(firing, List.of()).stream()
              .map(posting -> posting.batch().loss())
              .filter(Objects::nonNull)
              .distinct()
              .map(loss -> described.computeIfAbsent(loss, this::paidLoss))
              .toList();
      return new RunLineage.Node(
          firing.subject.member(),
          firing.subject instanceof RecoveredMoney,
          firing.reads(),
          List.copyOf(seen),
          groups.shortened(before),
          groups.shortened(counts, firing.rule.name()),
          paidFor);
    }

    private int groupOf(List<LossDemand> demands) {
      NodeBuilder losses = new NodeBuilder(firing);
      demands.forEach(demand -> losses.addLastChanges(demand.loss(), losses.before));
      return groups.add(List.copyOf(losses.before), losses.seen);
    }

    private RunLineage.PaidLoss paidLoss(OpenLoss loss) {
      return new RunLineage.PaidLoss(loss.event(), loss.describe(book.axis()));
    }

    private void look(FiredRule.Look look) {
      Object value =
          look.value() instanceof Fraction || look.value() instanceof AmountVector
              ? look.value()
              : null;
      if (look.from() instanceof AmountVector column) {
        seen.add(new FiringInput(look.what(), null, "", column, value, false));
        addRowsOfOneMember(column);
      } else if (look.from() instanceof List<?> items) {
        if (!items.isEmpty()) {
          seen.add(new FiringInput(look.what(), null, about(items), null, value, false));
        }
      } else {
        RowSelection rows =
            look.from() instanceof ResourceSelection some
                ? rowsOf(some)
                : (RowSelection) look.from();
        if (rows.size() > 0) {
          add(look.what(), rows, value);
        }
      }
    }

    private void add(String what, RowSelection rows, @Nullable Object value) {
      boolean isInput = inputTables.computeIfAbsent(rows.data(), LineageBuilder.this::isInput);
      seen.add(new FiringInput(what, rows, "", null, value, isInput));
    }

    /**
     * Where a rule picks one member's figure out of a column, such as the winner's bid, adds the
     * rows that it came from. The rule or one of its terms has read that column from a table.
     */
    private void addRowsOfOneMember(AmountVector picked) {
      BitSet holders = picked.holders();
      if (holders.cardinality() != 1) {
        return;
      }
      String member = book.axis().id(holders.nextSetBit(0));
      for (FiredRule reader :
          Stream.concat(Stream.of(firing), firing.sources().stream()).toList()) {
        for (FiredRule.Look look : reader.looks()) {
          if (look.from() instanceof RowSelection rows
              && look.value() instanceof AmountVector column
              && column.of(holders).equals(picked)) {
            TypedTable data = rows.data();
            int[] own =
                IntStream.range(0, rows.size())
                    .map(rows::row)
                    .filter(row -> data.text(row, "member").equals(member))
                    .toArray();
            if (own.length == 1) {
              add(look.what(), data.some(own), picked.total());
            }
          }
        }
      }
    }

    private String about(List<?> items) {
      Set<String> kinds = new TreeSet<>();
      Set<String> defaulters = new TreeSet<>();
      Posting last = null;
      for (Object item : items) {
        if (item instanceof Posting draw) {
          if (last == null || !last.isInBatchAndKindOf(draw)) {
            counts.add(draw.batch().firing().number);
            kinds.add(draw.kind());
            defaulters.add(book.axis().id(draw.loss().member()));
          }
          last = draw;
        } else if (item instanceof Debt debt) {
          counts.add(debt.firing.number);
          kinds.add(debt.kind);
          defaulters.add(book.axis().id(debt.cause().member()));
        } else {
          StepSubject money =
              item instanceof RecoveredMoney part ? part.root() : (StepSubject) item;
          addLastChanges(money, counts);
          kinds.add(item instanceof RecoveredMoney ? "recoveries" : "losses");
          defaulters.add(book.axis().id(money.member()));
        }
      }
      defaulters.remove("");
      return String.join(", ", kinds)
          + (defaulters.isEmpty() ? "" : ", for the default of " + String.join(", ", defaulters));
    }

    private void addLastChanges(Object money, Set<Integer> firings) {
      Changes last = lastChangedBy.get(money);
      if (last != null) {
        firings.addAll(last.links());
      }
      if (money instanceof StepSubject subject) {
        rowOf(subject);
      }
    }

    private void rowOf(StepSubject subject) {
      TypedTable table = subject.table();
      if (table != null && subject.row() >= 0) {
        add("", table.some(subject.row()), null);
      }
    }

    private void resources(@Nullable ResourceSelection source) {
      if (source != null && !source.resources().isEmpty()) {
        add("", rowsOf(source), null);
      }
    }

    private RowSelection rowsOf(ResourceSelection source) {
      source.resources().stream().forEach(resource -> addLastChanges(resource, counts));
      return resourceRows.computeIfAbsent(source.resources(), this::inputRows);
    }

    private RowSelection inputRows(BitSet resources) {
      IntStream rows = resources.stream().map(index -> book.resources().get(index).row());
      return book.table("resources").some(rows.filter(row -> row >= 0).toArray());
    }
  }
}
