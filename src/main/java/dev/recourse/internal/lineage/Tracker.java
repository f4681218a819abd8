package dev.recourse.internal.lineage;

import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Data;
import dev.recourse.internal.book.Rows;
import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.ledger.Allocation;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.Interval;
import dev.recourse.internal.ledger.OpenLoss;
import dev.recourse.internal.ledger.Owing;
import dev.recourse.internal.ledger.Posting;
import dev.recourse.internal.ledger.Receipt;
import dev.recourse.internal.ledger.Request;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Selection;
import dev.recourse.internal.ledger.Subject;
import dev.recourse.internal.ledger.Vector;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through a finished run in order, and works out what each firing rested on. */
public final class Tracker {
  private final BookData book;
  private final Map<Fired, List<Posting>> postings = new HashMap<>();

  /**
   * For each loss, recovery or resource (by its index), the firings of the last step to change it.
   */
  private final Map<Object, List<Fired>> movers = new HashMap<>();

  private final Map<BitSet, Rows> resourceRows = new HashMap<>();
  private final Map<OpenLoss, Lineage.Paid> described = new HashMap<>();

  private Tracker(RunState run) {
    this.book = run.book();
    for (Posting posting : run.ledger().postings()) {
      postings.computeIfAbsent(posting.batch().firing(), firing -> new ArrayList<>()).add(posting);
    }
  }

  public static Lineage lineageOf(RunState run) {
    Tracker tracker = new Tracker(run);
    List<Fired> firings = run.firings();
    List<Lineage.Node> nodes = new ArrayList<>(firings.size());
    int settled = 0;
    for (Fired firing : firings) {
      while (firings.get(settled).stepNumber < firing.stepNumber) {
        tracker.settle(firings.get(settled++));
      }
      nodes.add(tracker.new Gathering(firing).node());
    }
    return new Lineage(
        run.book(),
        nodes,
        run.losses().stream().map(OpenLoss::event).toList(),
        run.subjects().periods().stream().map(period -> stretch(run, period)).toList());
  }

  private static Lineage.Stretch stretch(RunState run, Interval period) {
    return new Lineage.Stretch(
        period.name,
        period.service(),
        period.first,
        period.last().equals(LocalDate.MAX) ? null : period.last(),
        period.ended(run.today()),
        period.defaulters(run).stream().mapToObj(run.book().axis()::id).toList(),
        period.opening.number);
  }

  private void settle(Fired firing) {
    for (Posting posting : postings.getOrDefault(firing, List.of())) {
      if (posting.pot() >= 0) {
        moved(posting.pot(), firing);
      }
      // A repayment from a recovery leaves its loss as it was.
      if (posting.batch().loss() != null
          && (posting.batch().draw() || !(firing.subject instanceof Receipt))) {
        moved(posting.loss(), firing);
      }
    }
    for (Allocation allocation : firing.allocations()) {
      allocation.demands().stream()
          .filter(demand -> demand.granted() > 0 && demand.firing() == firing)
          .forEach(demand -> moved(demand.loss(), firing));
      if (allocation.total() > 0) {
        firing.requests().stream()
            .map(request -> request.receipt)
            .filter(Objects::nonNull)
            .forEach(receipt -> moved(receipt.root(), firing));
      }
    }
    for (Object money : firing.altered()) {
      if (money instanceof Selection resources) {
        resources.pots().stream().forEach(pot -> moved(pot, firing));
      } else {
        moved(money, firing);
      }
    }
  }

  private void moved(Object money, Fired firing) {
    List<Fired> last = movers.get(money);
    if (last == null || last.get(0).stepNumber != firing.stepNumber) {
      movers.put(money, List.of(firing));
    } else if (last.get(last.size() - 1) != firing) {
      movers.put(money, Stream.concat(last.stream(), Stream.of(firing)).toList());
    }
  }

  /** One firing's node in the making. */
  private final class Gathering {
    private final Fired firing;
    private final List<Seen> seen = new ArrayList<>();
    private final Set<Integer> before = new TreeSet<>();
    private final Set<Integer> counts = new TreeSet<>();

    Gathering(Fired firing) {
      this.firing = firing;
    }

    Lineage.Node node() {
      Set<Subject> money = new LinkedHashSet<>();
      firing.looks().forEach(this::look);
      for (Request request : firing.requests()) {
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
      firing
          .allocations()
          .forEach(each -> each.demands().forEach(demand -> money.add(demand.loss())));
      for (Object changed : firing.altered()) {
        if (changed instanceof Subject subject) {
          money.add(subject);
        } else {
          resources((Selection) changed);
        }
      }
      money.forEach(subject -> follow(subject, before));
      if (firing.subject.type() == Subject.Type.ROW
          || firing.subject.type() == Subject.Type.PORTFOLIO) {
        rowOf(firing.subject);
      }
      List<Lineage.Paid> paidFor =
          postings.getOrDefault(firing, List.of()).stream()
              .map(posting -> posting.batch().loss())
              .filter(Objects::nonNull)
              .distinct()
              .map(
                  loss ->
                      described.computeIfAbsent(
                          loss, each -> new Lineage.Paid(each.event(), each.describe(book.axis()))))
              .toList();
      return new Lineage.Node(
          firing.subject.member(),
          firing.subject instanceof Receipt,
          firing.reads(),
          List.copyOf(seen),
          List.copyOf(before),
          List.copyOf(counts),
          paidFor);
    }

    private void look(Fired.Look look) {
      Object value =
          look.value() instanceof Fraction || look.value() instanceof Vector ? look.value() : null;
      if (look.from() instanceof Vector column) {
        seen.add(new Seen(look.what(), null, "", column, value));
      } else if (look.from() instanceof List<?> items) {
        if (!items.isEmpty()) {
          seen.add(new Seen(look.what(), null, about(items), null, value));
        }
      } else {
        Rows rows = look.from() instanceof Selection some ? rowsOf(some) : (Rows) look.from();
        if (rows.size() > 0) {
          seen.add(new Seen(look.what(), rows, "", null, value));
        }
      }
    }

    private String about(List<?> items) {
      Set<String> kinds = new TreeSet<>();
      Set<String> defaulters = new TreeSet<>();
      for (Object item : items) {
        if (item instanceof Posting draw) {
          counts.add(draw.batch().firing().number);
          kinds.add(draw.kind());
          defaulters.add(book.axis().id(draw.loss().member()));
        } else if (item instanceof Owing debt) {
          counts.add(debt.firing.number);
          kinds.add(debt.kind);
          defaulters.add(book.axis().id(debt.cause().member()));
        } else {
          Subject money = item instanceof Receipt part ? part.root() : (Subject) item;
          follow(money, counts);
          kinds.add(item instanceof Receipt ? "recoveries" : "losses");
          defaulters.add(book.axis().id(money.member()));
        }
      }
      defaulters.remove("");
      return String.join(", ", kinds)
          + (defaulters.isEmpty() ? "" : ", for the default of " + String.join(", ", defaulters));
    }

    private void follow(Object money, Set<Integer> firings) {
      movers.getOrDefault(money, List.of()).forEach(mover -> firings.add(mover.number));
      if (money instanceof Subject subject) {
        rowOf(subject);
      }
    }

    private void rowOf(Subject subject) {
      Data table = subject.table();
      if (table != null && subject.row() >= 0) {
        seen.add(Seen.of(table.some(subject.row())));
      }
    }

    private void resources(@Nullable Selection source) {
      if (source != null && !source.pots().isEmpty()) {
        seen.add(Seen.of(rowsOf(source)));
      }
    }

    private Rows rowsOf(Selection source) {
      source.pots().stream().forEach(pot -> follow(pot, counts));
      return resourceRows.computeIfAbsent(
          source.pots(),
          pots ->
              book.table("resources")
                  .some(
                      pots.stream()
                          .map(pot -> book.pots().get(pot).row())
                          .filter(row -> row >= 0)
                          .toArray()));
    }
  }
}
