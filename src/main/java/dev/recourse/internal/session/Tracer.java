package dev.recourse.internal.session;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.book.Axis;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.ParameterValues;
import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.exact.ProRata;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.ledger.Allocation;
import dev.recourse.internal.ledger.Cap;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Vector;
import dev.recourse.internal.manifest.Steps;
import dev.recourse.money.Money;
import dev.recourse.result.Figure;
import dev.recourse.result.Firing;
import dev.recourse.result.Sharing;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a run's firings into words and figures that a reviewer can redo. */
public final class Tracer {
  private final BookData book;
  private final Scale scale;
  private final IdentityHashMap<Allocation, Sharing> sharings = new IdentityHashMap<>();

  public Tracer(RunState run) {
    this.book = run.book();
    this.scale = book.scale();
  }

  public Firing firing(Fired fired) {
    return new Firing(
        fired.number,
        fired.parent == null ? 0 : fired.parent.number,
        book.dated() ? fired.date : null,
        fired.step,
        fired.rule.text(),
        fired.clause(book.manifest()),
        fired.basis(book.manifest()),
        fired.subject.describe(book.axis()),
        fired.before < 0 ? null : scale.money(fired.before),
        fired.before < 0 ? null : scale.money(fired.after),
        figures(fired),
        fired.sources().stream()
            .map(source -> source.number)
            .filter(number -> number != fired.number)
            .distinct()
            .sorted()
            .toList(),
        fired.plans().stream().flatMap(plan -> steps(plan.steps())).toList(),
        fired.allocations().stream()
            .map(allocation -> sharings.computeIfAbsent(allocation, this::sharing))
            .toList());
  }

  /** A step that an amendment gave to some services only says which. */
  private Stream<String> steps(Steps steps) {
    return IntStream.range(0, steps.names().size())
        .mapToObj(
            at ->
                steps.names().get(at)
                    + (steps.skipping(at).isEmpty()
                        ? ""
                        : book.manifest().services().keySet().stream()
                            .filter(service -> !steps.skipping(at).contains(service))
                            .collect(joining(", ", " (only in ", ")"))));
  }

  List<Figure> figures(Fired fired) {
    List<Figure> figures = new ArrayList<>();
    if (fired.number == 1) {
      book.conversions().stream()
          .map(
              each ->
                  new Figure(
                      "converted " + each.column() + " in " + each.table() + ": " + each.whose(),
                      each.arithmetic(),
                      Map.of()))
          .sorted(Comparator.comparing(Figure::name).thenComparing(Figure::value))
          .forEach(figures::add);
    }
    fired.reads().forEach(read -> figures.add(figure(read.name(), read.value())));
    return figures;
  }

  public Figure figure(String name, Object value) {
    if (value instanceof Cap.Partial some) {
      return figure(name + ", for those that it binds", some.figures());
    }
    if (value instanceof Vector column) {
      Map<String, String> byParty = new LinkedHashMap<>();
      Axis axis = column.axis();
      for (int slot = 0; slot < axis.size(); slot++) {
        if (column.signum(slot) != 0) {
          byParty.put(
              axis.id(axis.party(slot)) + (axis.byAccount() ? " (" + axis.account(slot) + ")" : ""),
              scale.show(column.get(slot)));
        }
      }
      return new Figure(name, scale.show(column.total()), byParty);
    }
    if (value instanceof ParameterValues.Value parameter) {
      return new Figure("parameter " + name, parameter.shown(), Map.of());
    }
    if (value instanceof BitSet parties) {
      return new Figure(
          name,
          parties.isEmpty()
              ? "nobody"
              : parties.stream().mapToObj(book.axis()::id).collect(joining(", ")),
          Map.of());
    }
    if (value instanceof LocalDate date
        && !book.dated()
        && Math.abs(date.getYear() - book.firstDay().getYear()) < 2) {
      return new Figure(name, "day " + ChronoUnit.DAYS.between(book.firstDay(), date), Map.of());
    }
    return new Figure(
        name, value instanceof Fraction figure ? scale.show(figure) : value.toString(), Map.of());
  }

  private @Nullable Money cap(long units) {
    return units == Long.MAX_VALUE ? null : scale.money(units);
  }

  private Sharing sharing(Allocation allocation) {
    List<Sharing.Share> shares = new ArrayList<>();
    Fraction totalWeight = Fraction.ZERO;
    Fraction uncappedWeight = Fraction.ZERO;
    long uncapped = allocation.total();
    Vector weights = allocation.weights();
    if (weights != null) {
      Fraction[] figures =
          IntStream.range(0, weights.axis().size()).mapToObj(weights::get).toArray(Fraction[]::new);
      Fraction[] exact = ProRata.exactShares(allocation.total(), figures, allocation.caps());
      totalWeight = weights.total();
      for (int slot = 0; slot < figures.length; slot++) {
        long[] earlier = allocation.earlier();
        if (figures[slot].signum() > 0 || (earlier != null && earlier[slot] > 0)) {
          Sharing.Share share = share(allocation, weights, slot, exact[slot], totalWeight);
          shares.add(share);
          uncapped -= share.capped() ? share.amount().minorUnits() : 0;
          uncappedWeight = share.capped() ? uncappedWeight : uncappedWeight.plus(figures[slot]);
        }
      }
    }
    return new Sharing(
        allocation.purpose(),
        scale.money(allocation.sought()),
        cap(allocation.available()),
        scale.money(allocation.total()),
        scale.show(totalWeight),
        scale.money(uncapped),
        scale.show(uncappedWeight),
        shares,
        allocation.demands().stream()
            .map(
                demand ->
                    new Sharing.Portion(
                        demand.loss().describe(book.axis()),
                        scale.money(demand.wanted()),
                        scale.money(demand.granted())))
            .toList());
  }

  private Sharing.Share share(
      Allocation allocation, Vector weights, int slot, Fraction exact, Fraction totalWeight) {
    long[] caps = allocation.caps();
    long[] earlier = allocation.earlier();
    long amount = allocation.shares()[slot];
    boolean capped =
        caps != null
            && totalWeight.signum() > 0
            && weights.signum(slot) > 0
            && exact.equals(Fraction.of(caps[slot]));
    Axis axis = weights.axis();
    return new Sharing.Share(
        axis.id(axis.party(slot)),
        axis.account(slot),
        scale.show(weights.get(slot)),
        caps == null ? null : cap(caps[slot]),
        scale.show(exact),
        scale.money(amount),
        capped,
        amount > exact.toCap(),
        earlier == null ? null : scale.money(earlier[slot]));
  }
}
