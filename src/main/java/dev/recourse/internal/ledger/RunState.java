package dev.recourse.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.manifest.Orders;
import dev.recourse.internal.manifest.RuleInfo;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that changes in one run. It belongs to one thread, and is small beside the book. */
public final class RunState {
  private final BookData book;
  private final List<Event> lossEvents;
  private final boolean tracing;
  private final Ledger ledger;
  private final NavigableSet<LocalDate> days;
  private final List<OpenLoss> losses = new ArrayList<>();
  private final List<Receipt> recoveries = new ArrayList<>();
  private final BitSet defaulters = new BitSet();
  private final @Nullable LocalDate[] declared;
  private final Subjects subjects;
  private final Orders orders;
  private final List<Fired> firings = new ArrayList<>();
  private final Map<List<Object>, Standing> standings = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private LocalDate today;
  private int steps = 1;
  private int stepFirings;
  private @Nullable Fired current;
  private @Nullable Fired blamed;
  private @Nullable Terms terms;
  private Position position = new Position("", "", Set.of(), null);
  private final Freshness freshness = new Freshness();
  private final Watch watch = new Watch(this);

  /** Runs the book against these losses, which need not be its own. */
  public RunState(BookData book, List<Event> losses, Orders orders, boolean tracing) {
    this.orders = orders;
    this.subjects = new Subjects(book);
    this.book = book;
    this.lossEvents = losses;
    this.tracing = tracing;
    this.ledger = new Ledger(book.pots());
    this.declared = new LocalDate[book.axis().size()];
    this.days = new TreeSet<>(book.days());
    losses.forEach(loss -> days.add(loss.date()));
    book.recoveries().forEach(recovery -> days.add(recovery.date()));
    if (days.isEmpty()) {
      days.add(book.firstDay());
    }
    today = days.first();
    days.addAll(book.pots().dates().tailSet(today, false));
  }

  public BookData book() {
    return book;
  }

  public Ledger ledger() {
    freshness.readMoney();
    return ledger;
  }

  public Subjects subjects() {
    return subjects;
  }

  public Orders orders() {
    return orders;
  }

  public Terms terms() {
    return requireNonNull(terms);
  }

  public void define(Terms defined) {
    terms = defined;
  }

  public Freshness freshness() {
    return freshness;
  }

  /**
   * Something other than money or a period has changed, so every term must be worked out afresh.
   */
  public void changed() {
    freshness.changed();
  }

  /** Whether claims that compete in one step share the room, as they do from format 2 on. */
  boolean rations() {
    return book.manifest().format() > 1;
  }

  /** Where the fact that is being offered stands. */
  public Position position() {
    freshness.readPosition();
    return position;
  }

  public void moveTo(Position next) {
    position = next;
  }

  public boolean tracing() {
    return tracing;
  }

  public LocalDate today() {
    return today;
  }

  public boolean hasMoreDays() {
    return !days.isEmpty();
  }

  /** Moves to the next day, and takes in its losses and recoveries. */
  public void startDay() {
    today = requireNonNull(days.pollFirst());
    changed();
    for (Event loss : lossEvents) {
      if (loss.date().equals(today)) {
        addLoss(loss);
      }
    }
    for (Event recovery : book.recoveries()) {
      if (recovery.date().equals(today)) {
        recoveries.add(new Receipt(recovery, book.table("recoveries"), null, null));
      }
    }
  }

  /**
   * Passes through all but the last day without rules, so that every default and resource is there.
   */
  public void skipToLastDay() {
    while (days.size() > 1) {
      startDay();
    }
  }

  public OpenLoss addLoss(Event event) {
    OpenLoss loss = new OpenLoss(event, losses.size(), book);
    losses.add(loss);
    changed();
    if (event.member() >= 0 && !defaulters.get(event.member())) {
      defaulters.set(event.member());
      declared[event.member()] = today;
    }
    return loss;
  }

  public void wakeOn(LocalDate date) {
    if (!date.isAfter(today)) {
      throw new IllegalArgumentException("wakeOn needs a day after today, not " + date + ".");
    }
    firing().wakes = true;
    days.add(date);
    changed();
  }

  public List<OpenLoss> losses() {
    return losses;
  }

  public List<Receipt> recoveries() {
    return recoveries;
  }

  public BitSet defaulters() {
    return defaulters;
  }

  /** The date of a member's default, or null while it survives. */
  public @Nullable LocalDate declared(int member) {
    return member < 0 ? null : declared[member];
  }

  /** The date of a defaulter's last loss, which may be still to come. */
  public LocalDate completed(int member) {
    LocalDate last = requireNonNull(declared(member));
    for (Event loss : lossEvents) {
      last = loss.member() == member && loss.date().isAfter(last) ? loss.date() : last;
    }
    return last;
  }

  public List<Event> lossesToCome() {
    return lossEvents.stream().filter(loss -> loss.date().isAfter(today)).toList();
  }

  /** What each holder has left in the selected resources. */
  public long[] heldBy(Selection selection) {
    freshness.readMoney();
    if (!selection.lessImpaired() && selection.most().isEmpty()) {
      return book.pots().sum(selection.pots(), ledger.remaining, book.axis().size());
    }
    long[] held = new long[book.axis().size()];
    BitSet pots = selection.pots();
    for (int pot = pots.nextSetBit(0); pot >= 0; pot = pots.nextSetBit(pot + 1)) {
      held[book.pots().holder(pot)] += selection.available(ledger, pot);
    }
    return held;
  }

  public Standing standing(String report, List<String> keys) {
    return standings.computeIfAbsent(List.of(report, keys), unused -> new Standing(report, keys));
  }

  /** How many rules have fired at steps. Terms cannot loop, and only a trace keeps theirs. */
  public int stepFirings() {
    return stepFirings;
  }

  public Set<String> warnings() {
    return warnings;
  }

  public List<Fired> firings() {
    return firings;
  }

  /** Begins a firing. A term's is kept only for the trace. */
  public Fired fire(RuleInfo rule, Subject subject) {
    Fired firing = new Fired(firings.size() + 1, rule, subject, position, steps, today);
    stepFirings += rule.isTerm() ? 0 : 1;
    if (tracing || !rule.isTerm()) {
      firings.add(firing);
    }
    if (tracing) {
      watch.begin(firing);
    }
    current = firing;
    blamed = firing;
    return firing;
  }

  /**
   * Sets the rule or condition in hand aside while another fact is offered, and returns its last
   * firing.
   */
  public @Nullable Fired aside(Runnable offer) {
    Fired asker = current;
    Fired toBlame = blamed;
    Watch.Tested tested = watch.tested;
    if (tracing) {
      watch.tested = new Watch.Tested();
    }
    fired();
    offer.run();
    Fired answer = current;
    current = asker;
    blamed = toBlame;
    watch.tested = tested;
    return answer;
  }

  /**
   * Drops a term's firing from the trace if it only repeats an earlier one, and returns the one
   * that stays.
   */
  public Fired withoutRepeat(Fired firing, @Nullable Fired earlier) {
    if (tracing
        && earlier != null
        && firing.number == firings.size()
        && earlier.rule.name().equals(firing.rule.name())
        && earlier.cited.equals(firing.cited)
        && earlier.reads().equals(firing.reads())
        && earlier.sources().equals(firing.sources())) {
      firings.remove(firings.size() - 1);
      return earlier;
    }
    return firing;
  }

  /** The rule that is firing. Conditions have none, and so cannot act. */
  public Fired firing() {
    if (current == null) {
      throw new IllegalStateException(
          "a condition can only look. Move this action below \"then\".");
    }
    if (current.rule.isTerm()) {
      throw new IllegalStateException(
          "a term only works out a value. Move this action into a rule that serves a step.");
    }
    return current;
  }

  public @Nullable Fired firingIfAny() {
    return current;
  }

  /** Marks the end of one fact's firings. */
  public void fired() {
    if (tracing) {
      watch.tested.clear();
    }
    current = null;
    blamed = null;
  }

  void blame(Fired firing) {
    blamed = firing;
  }

  /** The firing whose work was in hand when something failed. */
  public @Nullable Fired blamed() {
    return blamed;
  }

  /** Shows a figure in the trace of the rule that is firing, or being tested. */
  public void read(String name, Object value, @Nullable Fired author) {
    if (tracing) {
      watch.read(new Fired.Read(name, value), author);
    }
  }

  /** With a trace, notes what the rule in hand looked at; see {@link Fired.Look}. */
  public void look(String what, Object from, @Nullable Object value) {
    if (tracing) {
      watch.look(what, from, value);
    }
  }

  public <T> T unseen(Supplier<T> work) {
    return watch.unseen(work);
  }

  /** Settles the step whose firings start at this index. */
  public void settle(int first) {
    Settlement.settle(this, firings, first);
    for (int at = first; at < firings.size(); at++) {
      Fired firing = firings.get(at);
      firing.after = firing.rule.isTerm() ? firing.before : firing.subject.left();
      firing.cases = firing.subject.cases();
    }
    blamed = null;
    steps++;
  }

  public Totals totals() {
    return new Totals(this);
  }
}
