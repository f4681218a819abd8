package dev.recourse.internal.session;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.Axis;
import dev.recourse.internal.book.BookBinder;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.ledger.Cancelling;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Drafts;
import dev.recourse.internal.rulebook.JobRules;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import dev.recourse.result.Result;
import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A compiled rulebook with its sessions. Thread-safe: each run borrows a session of its own. */
public final class Engine {
  /** Runs without a trace come by the thousand on one book, whose input is checked only once. */
  private record Job(
      JobRules rules, Deque<Session> idle, AtomicReference<WeakReference<BookData>> checked) {}

  private final Compiled compiled;
  private final Limits limits;
  private final Map<String, Job> jobs = new ConcurrentHashMap<>();
  private volatile boolean closed;

  public Engine(Compiled compiled, Limits limits) {
    this.compiled = compiled;
    this.limits = limits;
  }

  public Compiled compiled() {
    return compiled;
  }

  public Limits limits() {
    return limits;
  }

  public BookData bind(Draft draft) {
    return BookBinder.bind(Drafts.under(compiled, draft), compiled.manifest(), limits);
  }

  /** The job that a scenario is evidently for. */
  public String jobFor(BookData book) {
    Set<String> offered = compiled.manifest().jobs().keySet();
    if (!book.losses().isEmpty() || !book.recoveries().isEmpty()) {
      return "run";
    }
    return book.table("stress").rows() > 0 && offered.contains("size")
        ? "size"
        : offered.contains("margin") ? "margin" : "run";
  }

  /** Runs a job with its full trace. */
  public Result result(String job, BookData book, Observer observer) {
    RunState run = run(job, book, book.losses(), true, observer);
    Axis accounts = book.parties().accounts();
    run.warnings()
        .addAll(
            compiled
                .named()
                .missingFrom(
                    () -> IntStream.range(0, book.axis().size()).mapToObj(book.axis()::id).toList(),
                    () ->
                        IntStream.range(0, accounts.size())
                            .mapToObj(accounts::account)
                            .distinct()
                            .toList()));
    return ResultWriter.result(job, compiled.source(), run);
  }

  /** Runs a job on the book with these losses. */
  public RunState run(
      String name, BookData book, List<Event> losses, boolean tracing, Observer observer) {
    String firstStep = compiled.manifest().jobs().get(name);
    if (firstStep == null) {
      throw new ScenarioException(
          book.place(),
          "the rulebook "
              + compiled.source().id()
              + " has no rules for "
              + Words.quote(name)
              + ", only for: "
              + String.join(", ", compiled.manifest().jobs().keySet())
              + ".");
    }
    Job job = jobs.get(name);
    if (job == null) {
      job =
          jobs.computeIfAbsent(
              name,
              unused ->
                  new Job(
                      compiled.job(name),
                      new ConcurrentLinkedDeque<>(),
                      new AtomicReference<>(new WeakReference<>(null))));
    }
    Session session = job.idle().pollFirst();
    session = session == null ? new Session(job.rules()) : session;
    RunState run = new RunState(book, losses, compiled.orders(), tracing);
    if (name.equals("size")) {
      run.skipToLastDay();
    }
    boolean clean = false;
    BooleanSupplier outer = Cancelling.when(observer::isCancelled);
    try {
      boolean checking = tracing || !requireNonNull(job.checked().get()).refersTo(book);
      new Runner(job.rules(), session, run, observer, limits.get(Limit.FIRINGS))
          .run(firstStep, checking);
      if (checking) {
        job.checked().set(new WeakReference<>(book));
      }
      clean = true;
    } finally {
      Cancelling.when(outer);
      observer.ended(run);
      // A session that was stopped part-way may still hold a fact.
      if (clean) {
        job.idle().addFirst(session);
      } else {
        session.dispose();
      }
      if (closed) {
        close();
      }
    }
    return run;
  }

  /** Frees the idle sessions. A run in flight finishes, and frees its own. */
  public void close() {
    closed = true;
    for (Job job : jobs.values()) {
      for (Session idle = job.idle().poll(); idle != null; idle = job.idle().poll()) {
        idle.dispose();
      }
    }
  }
}
