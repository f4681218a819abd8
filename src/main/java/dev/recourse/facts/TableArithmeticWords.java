package dev.recourse.facts;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.AmountVector;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import dev.recourse.internal.scenario.bind.PartyAxis;
import dev.recourse.internal.scenario.bind.RowSelection;
import dev.recourse.internal.scenario.bind.TypedColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The words that work out figures from rows. The words that select rows are in {@link Table}. */
public abstract sealed class TableArithmeticWords extends Group permits Table {
  static final String MEMBER = "member";
  static final String DATE = "date";

  final RowSelection rows;

  TableArithmeticWords(RunState run, RowSelection rows) {
    super(run);
    this.rows = rows;
  }

  private Table table() {
    return (Table) this;
  }

  /** The sum of a term over its rows. */
  @RuleWord(WordKind.RECKONS)
  @Reads("the sum of {the 0} over each of {it}")
  public Amount totalOf(@Names(value = NameKind.TERM, type = "Amount") String term) {
    Amount sum = amount(Fraction.ZERO);
    for (StepSubject row : subjects()) {
      sum = sum.plus((Amount) run.terms().valueOf(term, row));
    }
    return sum;
  }

  /**
   * Asks each row for a term that is a column and takes one party's figure from it. The figures are
   * added up under the parties that the rows name in this column.
   */
  @RuleWord(WordKind.RECKONS)
  @Reads("the figure for {1} in {the 0}, added up for each {2} over {it}")
  public Amounts sumByParty(
      @Names(value = NameKind.TERM, type = "Amounts") String term,
      String party,
      @Names(NameKind.COLUMN) String column) {
    List<Amounts> figures = new ArrayList<>();
    for (StepSubject row : subjects()) {
      Amount figure = ((Amounts) run.terms().valueOf(term, row)).at(party);
      figures.add(Members.one(run, rows.data().text(row.row(), column)).each(figure));
    }
    return PartyFigures.sum(run, figures.stream());
  }

  /**
   * One row's share of a total, pro rata to a term and capped at that term. Shares are rounded in
   * turn, half to even in the given currency, so the last row takes what is left.
   */
  @RuleWord(WordKind.RECKONS)
  @Reads(
      "the part that falls to {2} when {1} is shared among {it} in proportion to {the 0}"
          + " and capped at it, rounded in {3}")
  public Amount shareBy(
      @Names(value = NameKind.TERM, type = "Amount") String term,
      Amount total,
      Row row,
      String currency) {
    List<? extends StepSubject> sharers = subjects();
    int place = sharers.indexOf(row.subject);
    if (place < 0) {
      throw new IllegalArgumentException("that row is not one of " + table().described() + ".");
    }
    // Each row's trace would otherwise repeat every other row's claim.
    List<Amount> claims = new ArrayList<>();
    run.log()
        .whileSuspended(
            () ->
                sharers.forEach(
                    each -> claims.add(((Amount) run.terms().valueOf(term, each)).positive())));
    Amount unserved = claims.stream().reduce(amount(Fraction.ZERO), Amount::plus);
    run.read("shared", total.minor, null);
    run.read("all claims on it", unserved.minor, null);
    row.term(term);
    Amount left = total.positive();
    Amount part = left;
    for (Amount claim : claims.subList(0, place + 1)) {
      part = left.times(claim).over(unserved).roundedIn(currency).upTo(claim);
      left = left.minus(part);
      unserved = unserved.minus(claim);
    }
    return part;
  }

  /** A column as each member's figure over time: the sum of its rows of one date. */
  @RuleWord(WordKind.SELECTS)
  @Reads("each member's {0}, day by day, in {it}")
  public History history(@Names(NameKind.COLUMN) String column) {
    rows.figures(column);
    NavigableMap<LocalDate, Amounts> standing = run.log().withoutLooks(() -> standing(column));
    return new History(
        run, column, rows, date -> requireNonNull(standing.floorEntry(date)).getValue());
  }

  private NavigableMap<LocalDate, Amounts> standing(String column) {
    NavigableMap<LocalDate, Amounts> standing = new TreeMap<>();
    Amounts latest = table().where(DATE, "").byMember(column);
    standing.put(LocalDate.MIN, latest);
    for (LocalDate date : table().dates()) {
      Table stated = table().on(date).whereNot(column, "");
      latest = latest.minus(latest.of(stated.members())).plus(stated.byMember(column));
      // Found day by day, since finding them for the last day alone would recurse through all.
      latest.stated();
      standing.put(date, latest);
    }
    return standing;
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the total {0} in {it}")
  public Amount total(@Names(NameKind.COLUMN) String column) {
    Fraction total = sum(rows, column);
    run.look(column, rows, total);
    return amount(total);
  }

  private static Fraction sum(RowSelection some, String column) {
    return RowSelection.figure(some.sums(column, new int[some.size()], 1), 0);
  }

  /** The largest figure; zero if there are no rows. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the largest {0} in {it}")
  public Amount max(@Names(NameKind.COLUMN) String column) {
    if (run.tracing()) {
      run.look(column, rows, null);
      return table().largest(1, column).total(column);
    }
    return amount(
        rows.remember(
            Fraction.class, () -> sum(table().largest(1, column).rows, column), "max", column));
  }

  private Amounts seen(String column, AmountVector sums) {
    run.look(column, rows, sums);
    return new Amounts(run, sums)
        .statedFor(() -> run.log().withoutLooks(() -> table().whereNot(column, "").members()).set);
  }

  /**
   * Takes rows from the largest figure in {@code column} down until {@code summed} reaches the
   * total, and gives the last figure taken. That is the smallest if the total is never reached, and
   * zero if there are no rows.
   */
  @RuleWord(WordKind.RECKONS)
  @Reads(
      "the {0} at which the running total of {1} reaches {2} when {it} are taken from the"
          + " highest {0} down")
  public Amount cutOff(
      @Names(NameKind.COLUMN) String column, @Names(NameKind.COLUMN) String summed, Amount total) {
    List<Amount> figures = figures(column);
    Amount reached = amount(Fraction.ZERO);
    for (int at = figures.size() - 1; at >= 0; at--) {
      reached = reached.plus(table().where(column, figures.get(at)).total(summed));
      if (at == 0 || reached.reaches(total)) {
        return figures.get(at);
      }
    }
    return reached;
  }

  @RuleWord(WordKind.RECKONS)
  public Amount cutOff(
      @Names(NameKind.COLUMN) String column, @Names(NameKind.COLUMN) String summed, long total) {
    return cutOff(column, summed, new Book(run).zero().plus(total));
  }

  private Amount amount(Fraction minor) {
    return new Amount(minor, run.book().scale());
  }

  /** A column summed for each member. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("each member's total {0} in {it}")
  public Amounts byMember(@Names(NameKind.COLUMN) String column) {
    PartyAxis axis = run.book().axis();
    return seen(
        column,
        rows.remember(
            AmountVector.class,
            () -> sums(column, axis, rows.parties(MEMBER, axis)),
            "byMember",
            column));
  }

  /** A column summed for each account of each member. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("each account's total {0} in {it}")
  public Amounts byAccount(@Names(NameKind.COLUMN) String column) {
    PartyAxis axis = run.book().parties().accounts();
    int[] slots = rows.parties(MEMBER, axis);
    Arrays.setAll(
        slots,
        i -> slots[i] < 0 ? -1 : axis.slot(slots[i], rows.data().text(rows.row(i), "account")));
    return seen(column, sums(column, axis, slots));
  }

  private AmountVector sums(String column, PartyAxis axis, int[] slots) {
    TypedColumn sums = rows.sums(column, slots, axis.size());
    if (sums instanceof TypedColumn.Units units) {
      long[] whole = new long[axis.size()];
      Arrays.setAll(whole, units::units);
      return AmountVector.of(axis, whole);
    }
    return AmountVector.of(axis, slot -> RowSelection.figure(sums, slot));
  }

  /** The different figures in a column, smallest first. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the different figures for {0} in {it} from the lowest up")
  public List<Amount> figures(@Names(NameKind.COLUMN) String column) {
    rows.figures(column);
    return rows.distinct(column).stream().map(figure -> amount((Fraction) figure)).toList();
  }
}
