package dev.recourse.internal.stress;

import static java.util.stream.Collectors.joining;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.RecourseException;
import dev.recourse.fault.RulebookException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import dev.recourse.result.StressSummary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the rulebook for every stress scenario and every set of defaulters. It skips none. */
public final class StressJob {
  private static final long PROGRESS_MILLIS = 100;

  /** What to run; {@code only} is null for every scenario. */
  public record Settings(
      int cover,
      int threads,
      @Nullable Set<String> only,
      BiConsumer<Long, Long> progress,
      BooleanSupplier cancelled) {}

  private final Engine engine;
  private final StressBook stress;
  private final Settings settings;
  private final int[] scenarios;
  private final AtomicLong nextTask = new AtomicLong();
  private final java.util.concurrent.atomic.LongAdder done =
      new java.util.concurrent.atomic.LongAdder();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  private StressJob(Engine engine, StressBook stress, Settings settings) {
    this.engine = engine;
    this.stress = stress;
    this.settings = settings;
    Set<String> only = settings.only();
    this.scenarios =
        only == null
            ? IntStream.range(0, stress.scenarios.size()).toArray()
            : only.stream().mapToInt(stress::indexOf).sorted().toArray();
  }

  public static StressSummary run(Engine engine, BookData book, Settings settings) {
    StressBook stress = new StressBook(book);
    if (settings.cover() < 1 || settings.cover() > stress.groups.size()) {
      throw new ScenarioException(
          book.place(),
          "cover "
              + settings.cover()
              + " is not possible. Choose from 1 to "
              + stress.groups.size()
              + ", the number of members or affiliate groups.");
    }
    if (settings.threads() < 1 || settings.threads() > 4_096) {
      throw new ScenarioException(
          Place.of("--threads"), settings.threads() + " is not possible. Choose from 1 to 4096.");
    }
    return new StressJob(engine, stress, settings).run();
  }

  private long countRuns() {
    BigInteger sets = BigInteger.ONE;
    for (int chosen = 0; chosen < settings.cover(); chosen++) {
      sets =
          sets.multiply(BigInteger.valueOf(stress.groups.size() - chosen))
              .divide(BigInteger.valueOf(chosen + 1L));
    }
    return sets.multiply(BigInteger.valueOf(scenarios.length))
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  private StressSummary run() {
    long runs = countRuns();
    engine.limits().check(Limit.STRESS_RUNS, runs, stress.book.place());
    List<StressTally> tallies =
        Stream.generate(() -> new StressTally(stress)).limit(settings.threads()).toList();
    List<Thread> workers =
        tallies.stream().map(tally -> new Thread(() -> work(tally), "recourse-stress")).toList();
    for (Thread worker : workers) {
      worker.setDaemon(true);
      worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
      worker.start();
    }
    await(workers, runs);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    settings.progress().accept(runs, runs);
    tallies.stream().skip(1).forEach(tallies.get(0)::absorb);
    return tallies
        .get(0)
        .summary(
            engine.compiled().source(),
            settings.cover(),
            Arrays.stream(scenarios).mapToObj(stress.scenarios::get).toList());
  }

  /** Returns only when every worker has stopped, whatever stops them. */
  private void await(List<Thread> workers, long runs) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join(PROGRESS_MILLIS);
          if (failure.get() == null) {
            settings.progress().accept(done.sum(), runs);
          }
        } catch (InterruptedException stop) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("the stress job was interrupted"));
        } catch (RuntimeException fromListener) {
          failure.compareAndSet(null, fromListener);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A task is one scenario and the first of its defaulting groups. */
  private void work(StressTally tally) {
    int firsts = stress.groups.size() - settings.cover() + 1;
    int loaded = -1;
    List<List<Event>> losses = List.of();
    for (long task = nextTask.getAndIncrement();
        task < (long) scenarios.length * firsts && failure.get() == null;
        task = nextTask.getAndIncrement()) {
      int scenario = scenarios[(int) (task / firsts)];
      if (scenario != loaded) {
        losses = stress.losses(scenario);
        loaded = scenario;
      }
      int[] set =
          IntStream.iterate((int) (task % firsts), group -> group + 1)
              .limit(settings.cover())
              .toArray();
      do {
        runOne(scenario, set, losses, tally);
      } while (failure.get() == null && advance(set));
    }
  }

  /** Steps to the next set with the same first group. */
  private boolean advance(int[] set) {
    for (int at = set.length - 1; at > 0; at--) {
      if (set[at] < stress.groups.size() - (set.length - at)) {
        set[at]++;
        for (int later = at + 1; later < set.length; later++) {
          set[later] = set[later - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }

  private void runOne(int scenario, int[] set, List<List<Event>> byParty, StressTally tally) {
    if (settings.cancelled().getAsBoolean()) {
      throw new CancellationException("the stress job was cancelled");
    }
    List<Integer> defaulters = new ArrayList<>(set.length);
    List<Event> losses = new ArrayList<>(set.length);
    for (int group : set) {
      for (int member : stress.groups.get(group)) {
        defaulters.add(member);
        losses.addAll(byParty.get(member));
      }
    }
    try {
      tally.add(scenario, defaulters, engine.run("run", stress.book, losses, false, Observer.NONE));
    } catch (ArithmeticException tooLarge) {
      throw new ScenarioException(
          stress.book.place(),
          "the losses of the stress scenario "
              + Words.quote(stress.scenarios.get(scenario))
              + " add up to more than can be counted exactly.");
    } catch (RecourseException refused) {
      String run =
          " This was in the stress scenario "
              + Words.quote(stress.scenarios.get(scenario))
              + ", with "
              + defaulters.stream().map(stress.book.axis()::id).collect(joining(", "))
              + " in default.";
      List<Fault> faults =
          refused.faults().stream()
              .map(fault -> new Fault(fault.place(), fault.message() + run, fault.excerpt()))
              .toList();
      throw refused instanceof RulebookException
          ? new RulebookException(faults)
          : new ScenarioException(faults);
    }
    done.increment();
  }
}
