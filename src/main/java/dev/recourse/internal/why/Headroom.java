package dev.recourse.internal.why;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.recourse.fault.RecourseException;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.ledger.Cap;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.Interval;
import dev.recourse.internal.ledger.OpenLoss;
import dev.recourse.internal.ledger.Posting;
import dev.recourse.internal.ledger.Request;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Vector;
import dev.recourse.internal.session.Assumptions;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.money.Money;
import dev.recourse.result.Assumption;
import dev.recourse.result.MemberStatement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How much more one party can be called for under each cap, at the end of a run. */
final class Headroom {
  private static final int MOST_TRIALS = 12;

  /** A cap, with the run and the firing that last applied it. */
  private record Found(MemberStatement.Room room, RunState run, Fired firing) {}

  private final RunState run;
  private final BookData book;
  private final int party;
  private final Map<List<Object>, Found> found = new LinkedHashMap<>();
  private final Set<List<Object>> reached = new HashSet<>();
  private boolean whole = true;

  /** A cap that no loss reached is found by running each default again with a far larger loss. */
  Headroom(Engine engine, RunState run, String party) {
    this.run = run;
    this.book = run.book();
    this.party = book.axis().indexOf(party);
    if (run.declared(this.party) != null) {
      return;
    }
    gather(run);
    Map<List<Object>, Event> last = new LinkedHashMap<>();
    book.losses().stream()
        .sorted(
            Comparator.comparing(Event::date)
                .thenComparingLong(Event::order)
                .thenComparingInt(Event::member)
                .thenComparing(Event::service)
                .thenComparing(Event::kind)
                .thenComparing(Event::auction)
                .thenComparing(Event::account))
        .forEach(loss -> last.put(List.of(loss.member(), loss.service()), loss));
    whole = last.size() <= MOST_TRIALS;
    long vast =
        Math.min(
                Long.MAX_VALUE >> 12,
                Longs.addCapped(Longs.sumCapped(book.pots().amounts()), run.totals().losses()))
            << 8;
    for (Event loss :
        last.values().stream().skip(Math.max(0, last.size() - MOST_TRIALS)).toList()) {
      List<Event> larger = new ArrayList<>(book.losses());
      larger.set(larger.indexOf(loss), loss.withAmount(Math.max(vast, loss.amount())));
      try {
        gather(engine.run("run", book, larger, true, Observer.NONE));
      } catch (RecourseException refused) {
        // The deeper rules need something that the scenario does not give.
        whole = false;
      }
    }
  }

  List<MemberStatement.Room> rooms() {
    return shown().map(Found::room).toList();
  }

  Stream<Assumption> assumptions() {
    return shown().flatMap(each -> Assumptions.behind(each.run(), List.of(each.firing())).stream());
  }

  private Stream<Found> shown() {
    return found.values().stream()
        .filter(each -> !each.room().cap().isZero() || !each.room().used().isZero());
  }

  /** Whether every cap that a larger loss would reach could be worked out. */
  boolean isWhole() {
    return whole;
  }

  private void gather(RunState from) {
    for (Fired firing : from.firings()) {
      for (Request request : firing.requests()) {
        if (request.receipt == null && !request.losses.isEmpty()) {
          request.limits.forEach(cap -> consider(from, request, cap));
        }
      }
    }
  }

  private void consider(RunState from, Request request, Cap cap) {
    Fired firing = request.firing;
    Optional<Fired> term =
        firing.sources().stream()
            .filter(
                source ->
                    source.rule.isTerm()
                        && source
                            .reads()
                            .contains(new Fired.Read(source.rule.text().defines(), cap.limit)))
            // A weight, which is asked for first, may equal the cap.
            .reduce((first, later) -> later);
    // A draw's cap for one step is only part of its arithmetic, and so are the weights of a sharing
    // to date.
    boolean ofTheStep =
        cap.words().isEmpty()
            && (request.action != Request.Action.CALL || (term.isEmpty() && request.draws != null));
    // An auction's pool only orders what the member owes anyway.
    if (ofTheStep || cap.isOfOneAuction() || (cap.only != null && !cap.only.get(party))) {
      return;
    }
    OpenLoss loss = request.losses.get(0);
    String kind =
        Stream.of(
                Cap.kinds(run, request).stream()
                    .map(each -> each.get(0))
                    .distinct()
                    .sorted()
                    .collect(joining(" and ")),
                loss.service(),
                request.segment)
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    String name = term.map(source -> source.rule.text().defines()).orElse("cap");
    String scope = scope(cap, request, from == run);
    List<Object> sort = List.of(kind, name, cap.isOfOneDefault() ? scope : cap.words());
    Money limit = own(cap.limit);
    Money used = own(cap.used(run, request));
    if (cap.words().isEmpty() && request.draws == null) {
      limit =
          limit.plus(term.map(source -> deducted(source, request)).orElse(book.scale().money(0)));
      used = paidFor(request);
    } else if (!cap.countsItsOwn()) {
      used = from == run ? used.plus(taken(request)) : book.scale().money(0);
    }
    Found here =
        new Found(
            new MemberStatement.Room(
                kind,
                (name + " " + scope).strip(),
                term.orElse(firing).clause(book.manifest()),
                limit,
                used,
                from == run),
            from,
            firing);
    if (from == run) {
      reached.add(sort);
      found.put(List.of(kind, name, scope), here);
    } else if (!reached.contains(sort)) {
      // The first, since the larger loss goes on to use the cap up.
      found.putIfAbsent(List.of(kind, name, scope), here);
    }
  }

  private String scope(Cap cap, Request request, boolean real) {
    OpenLoss loss = request.losses.get(0);
    Interval period = cap.period();
    if (period != null) {
      return cap.words()
          + (book.dated() && real
              ? " from "
                  + period.first
                  + (period.last().equals(LocalDate.MAX) ? "" : " to " + period.last())
              : "");
    }
    if (!cap.isOfOneDefault()) {
      return cap.words() + (book.dated() && cap.countsItsOwn() ? ", as at " + run.today() : "");
    }
    return request.firing.subject.member() < 0
        ? ""
        : "for " + book.axis().id(loss.member()) + "'s default";
  }

  private static boolean isLike(Posting draw, Request request) {
    OpenLoss loss = request.losses.get(0);
    return draw.kind().equals(request.kind)
        && draw.segment().equals(request.segment)
        && draw.loss().member() == loss.member()
        && draw.loss().service().equals(loss.service());
  }

  /** A term that adds up earlier calls for the same default gives the cap less those. */
  private Money deducted(Fired term, Request request) {
    for (Fired.Look look : term.looks()) {
      if (look.value() instanceof Vector paid
          && look.from() instanceof List<?> items
          && !items.isEmpty()
          && items.stream()
              .allMatch(item -> item instanceof Posting draw && isLike(draw, request))) {
        return own(paid);
      }
    }
    return book.scale().money(0);
  }

  /** What the party has been called for in the real run, for the request's default. */
  private Money paidFor(Request request) {
    return book.scale()
        .money(
            run.ledger().draws(request.kind).stream()
                .filter(draw -> draw.holder() == party && isLike(draw, request))
                .mapToLong(Posting::unrefilled)
                .sum());
  }

  private Money own(Vector column) {
    BitSet one = new BitSet();
    one.set(party);
    return book.scale().money(Longs.sumCapped(column.of(one).caps()));
  }

  /**
   * What the request itself took from the party; where it shares afresh, that is the total to date.
   */
  private Money taken(Request request) {
    if (request.draws != null) {
      return request.firing.allocations().stream()
          .filter(allocation -> allocation.earlier() != null)
          .map(
              allocation ->
                  own(Vector.of(requireNonNull(allocation.weights()).axis(), allocation.shares())))
          .reduce(book.scale().money(0), Money::plus);
    }
    return book.scale()
        .money(
            run.ledger().draws(request.kind).stream()
                .filter(draw -> draw.batch().firing() == request.firing && draw.holder() == party)
                .mapToLong(Posting::amount)
                .sum());
  }
}
