package dev.recourse.internal.session;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.Axis;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Pot;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.ledger.OpenLoss;
import dev.recourse.internal.ledger.Posting;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.lineage.Tracker;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.result.Balance;
import dev.recourse.result.Entry;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a finished run into a {@link Result}. */
final class ResultWriter {
  private ResultWriter() {}

  static Result result(String job, Source rulebook, RunState run) {
    BookData book = run.book();
    Scale scale = book.scale();
    try {
      run.totals().checkedNets();
      Map<String, String> overrides = new TreeMap<>();
      book.parameters()
          .forEach(
              (name, value) -> {
                if (value.overridden()) {
                  overrides.put(name, value.shown());
                }
              });
      return new Result(
          job,
          new Source(book.name(), "", book.draft().sha256()),
          rulebook,
          scale.currency(),
          overrides,
          entries(run),
          parties(run),
          scale.money(run.totals().losses()),
          scale.money(run.totals().recovered()),
          scale.money(run.totals().uncovered()),
          scale.money(run.totals().retained()),
          Levels.of(run),
          balances(run),
          Statements.of(run),
          Assumptions.of(run, !job.equals("run")),
          Stream.concat(book.warnings().stream(), run.warnings().stream()).toList(),
          run.firings().stream().map(new Tracer(run)::firing).toList(),
          Tracker.lineageOf(run));
    } catch (ArithmeticException tooLarge) {
      throw new ScenarioException(
          book.place(),
          "the result's amounts add up to more than can be counted exactly. Check their size.");
    }
  }

  /** Postings that a reader could not tell apart become one entry. */
  private static List<Entry> entries(RunState run) {
    BookData book = run.book();
    return run.ledger().postings().stream()
        .collect(
            Collectors.groupingBy(
                posting -> entry(book, posting, 0), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                entry(
                    book,
                    alike.get(0),
                    alike.stream().mapToLong(Posting::amount).reduce(0, Math::addExact)))
        .sorted(Comparator.comparingInt(Entry::firing))
        .toList();
  }

  private static Entry entry(BookData book, Posting posting, long amount) {
    Posting.Batch batch = posting.batch();
    OpenLoss loss = batch.loss();
    Axis axis = book.axis();
    String own = posting.pot() < 0 ? "" : book.pots().get(posting.pot()).service();
    String service = loss == null ? own : loss.service();
    return new Entry(
        batch.draw() ? Entry.Type.DRAW : Entry.Type.REPAYMENT,
        axis.id(posting.bearer()),
        posting.holder() == posting.bearer() ? "" : axis.id(posting.holder()),
        posting.kind(),
        service,
        own.equals(service) ? "" : own,
        posting.segment(),
        posting.pot() < 0 ? posting.account() : accountOf(book, book.pots().get(posting.pot())),
        axis.id(loss == null ? batch.firing().subject.member() : loss.member()),
        loss == null || loss.event().account().equals(Manifest.HOUSE_ACCOUNT)
            ? ""
            : loss.event().account(),
        book.dated() ? batch.firing().date : null,
        book.scale().money(amount),
        batch.firing().clause(book.manifest()),
        batch.firing().number,
        batch.firing().indexOf(batch.allocation()));
  }

  private static String accountOf(BookData book, Pot pot) {
    return requireNonNull(book.manifest().resources().get(pot.kind())).reads().contains("account")
        ? pot.account()
        : "";
  }

  private static List<PartyTotal> parties(RunState run) {
    BookData book = run.book();
    int size = book.axis().size();
    long[] borne = new long[size];
    long[] repaid = new long[size];
    long[] left = new long[size];
    for (Posting posting : run.ledger().postings()) {
      long[] side = posting.batch().draw() ? borne : repaid;
      side[posting.bearer()] = Math.addExact(side[posting.bearer()], posting.amount());
    }
    for (int pot = 0; pot < book.pots().size(); pot++) {
      int owner = book.pots().get(pot).owner();
      left[owner] = Math.addExact(left[owner], run.ledger().available(pot, false));
    }
    List<PartyTotal> parties = new ArrayList<>();
    for (int party = 0; party < size; party++) {
      int row = book.parties().rowInMembers(party);
      parties.add(
          new PartyTotal(
              book.axis().id(party),
              row < 0 ? "" : book.table("members").text(row, "name"),
              run.defaulters().get(party),
              book.scale().money(borne[party]),
              book.scale().money(repaid[party]),
              book.scale().money(left[party])));
    }
    return parties;
  }

  private static List<Balance> balances(RunState run) {
    BookData book = run.book();
    List<Balance> balances = new ArrayList<>();
    for (int index = 0; index < book.pots().size(); index++) {
      Pot pot = book.pots().get(index);
      long left = run.ledger().available(index, false);
      if (pot.row() >= 0 || left > 0) {
        balances.add(
            new Balance(
                book.axis().id(pot.owner()),
                pot.kind(),
                pot.service(),
                pot.segment(),
                accountOf(book, pot),
                pot.date(),
                book.scale().money(pot.amount()),
                book.scale().money(left)));
      }
    }
    return balances;
  }
}
