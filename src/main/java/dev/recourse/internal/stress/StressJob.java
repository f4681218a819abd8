package dev.recourse.internal.stress;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.rulebook.Properties;
import dev.recourse.internal.session.Engine;
import dev.recourse.limits.Limit;
import dev.recourse.result.StressSummary;
import dev.recourse.result.StressSummary.Contradiction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outcome of every stress scenario with every set of defaulters, on threads of its own.
 * What it does in one scenario depends on no other, so any split of the work gives one summary.
 */
public final class StressJob {
  private static final long PROGRESS_MILLIS = 100;
  private static final int TASKS_PER_THREAD = 4;

  /** What to run; {@code only} is null for every scenario. */
  public record Settings(
      int cover,
      int threads,
      boolean exhaustive,
      @Nullable Set<String> only,
      BiConsumer<Long, Long> progress,
      BooleanSupplier cancelled) {

    /** Every scenario, with no one watching. */
    public static Settings of(int cover, int threads) {
      return new Settings(cover, threads, false, null, (done, all) -> {}, () -> false);
    }
  }

  private final Engine engine;
  private final StressBook stress;
  private final Settings settings;
  private final Runs runs;
  private final Shortcut shortcut;
  private final int[] scenarios;
  private final int slices;
  private final Set<String> checked = new HashSet<>();
  private final AtomicLong nextTask = new AtomicLong();
  private final LongAdder done = new LongAdder();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final NavigableMap<Integer, Contradiction> contradictions = new ConcurrentSkipListMap<>();

  private StressJob(Engine engine, StressBook stress, Settings settings, List<String> properties) {
    this.engine = engine;
    this.stress = stress;
    this.settings = settings;
    this.runs =
        new Runs(
            engine, stress, () -> failure.get() != null || settings.cancelled().getAsBoolean());
    this.shortcut = new Shortcut(runs, settings.cover(), properties, stress.scenariosInAll);
    Set<String> only = settings.only();
    this.scenarios =
        only == null
            ? IntStream.range(0, stress.scenarios.size()).toArray()
            : only.stream().mapToInt(stress::indexOf).sorted().toArray();
    this.slices = 1 + (settings.threads() - 1) * TASKS_PER_THREAD / Math.max(1, scenarios.length);
  }

  public static StressSummary run(Engine engine, BookData book, Settings settings) {
    return run(engine, new StressBook(book), settings);
  }

  public static StressSummary run(Engine engine, StressBook stress, Settings settings) {
    if (settings.cover() < 1 || settings.cover() > stress.groups.size()) {
      throw new ScenarioException(
          stress.book.place(),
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
    Properties properties = engine.compiled().properties();
    boolean maySkip = !settings.exhaustive() && !stress.hasDatedRows();
    StressJob job =
        new StressJob(engine, stress, settings, maySkip ? properties.declared() : List.of());
    StressTally tally = job.run();
    if (job.contradictions.isEmpty()) {
      String needed = settings.cover() == 1 ? Properties.IN_ORDER : Properties.APART;
      boolean wanting = maySkip && !properties.declared().contains(needed);
      return job.summary(tally, wanting ? properties.asOf() : "", null);
    }
    StressJob inFull = new StressJob(engine, stress, settings, List.of());
    inFull.checked.addAll(job.checked);
    return inFull.summary(inFull.run(), "", job.contradictions.firstEntry().getValue());
  }

  private StressSummary summary(
      StressTally tally, String undeclared, @Nullable Contradiction contradiction) {
    return tally.summary(
        runs,
        engine.compiled().source(),
        settings.cover(),
        Arrays.stream(scenarios).mapToObj(stress.scenarios::get).toList(),
        new StressSummary.Effort(
            0,
            0,
            0,
            shortcut.reliedOn(),
            undeclared,
            !settings.exhaustive() && stress.hasDatedRows(),
            contradiction));
  }

  private StressTally run() {
    long all =
        Sets.count(stress.groups.size(), settings.cover())
            .multiply(BigInteger.valueOf(scenarios.length))
            .min(BigInteger.valueOf(Long.MAX_VALUE))
            .longValue();
    engine.limits().check(Limit.STRESS_RUNS, all, stress.book.place());
    List<StressTally> tallies =
        Stream.generate(() -> new StressTally(stress)).limit(settings.threads()).toList();
    if (scenarios.length > 0) {
      checked.addAll(runs.check(scenarios[0], IntStream.range(0, settings.cover()).toArray()));
    }
    tallies.get(0).warn(checked);
    List<Thread> workers =
        tallies.stream().map(tally -> new Thread(() -> work(tally), "recourse-stress")).toList();
    for (Thread worker : workers) {
      worker.setDaemon(true);
      worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
      worker.start();
    }
    await(workers, all);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    if (contradictions.isEmpty()) {
      settings.progress().accept(all, all);
    }
    tallies.stream().skip(1).forEach(tallies.get(0)::absorb);
    return tallies.get(0);
  }

  /** Returns only when every worker has stopped, whatever stops them. */
  private void await(List<Thread> workers, long all) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join(PROGRESS_MILLIS);
          if (failure.get() == null) {
            settings.progress().accept(done.sum(), all);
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

  /**
   * A task is one scenario or, where they are too few to keep the threads busy, a slice of its
   * runs. Tasks begin in order and each is finished, so the first contradiction is always found.
   */
  private void work(StressTally tally) {
    while (failure.get() == null && contradictions.isEmpty()) {
      long task = nextTask.getAndIncrement();
      if (task >= (long) scenarios.length * slices) {
        return;
      }
      work(scenarios[(int) (task / slices)], (int) (task % slices), tally);
    }
  }

  private void work(int scenario, int slice, StressTally tally) {
    List<List<Event>> losses = stress.losses(scenario);
    Known known = shortcut.known(losses, slice == 0 ? tally::addAlone : () -> {});
    if (slice == 0) {
      Contradiction found = shortcut.test(scenario, losses, known, tally);
      if (found != null) {
        contradictions.put(scenario, found);
        return;
      }
      known.addTo(tally, scenario);
      done.add(known.runs());
    }
    long[] seen = {0};
    Sets.each(
        known.weights,
        settings.cover(),
        Known.UNKNOWN,
        set -> {
          if (seen[0]++ % slices == slice) {
            tally.add(scenario, set, runs.make(scenario, set, losses));
            done.increment();
          }
        });
  }
}
