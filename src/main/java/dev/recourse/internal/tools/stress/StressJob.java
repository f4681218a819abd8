package dev.recourse.internal.tools.stress;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.engine.session.RulebookEngine;
import dev.recourse.internal.rules.loading.DeclaredProperties;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.limits.Limit;
import dev.recourse.result.StressSummary;
import dev.recourse.result.StressSummary.Contradiction;
import dev.recourse.result.StressSummary.Effort;
import java.math.BigInteger;
import java.util.ArrayList;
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
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outcome of every stress scenario with every set of defaulters, on its own threads.
 * Which runs it makes does not depend on the number of threads.
 */
public final class StressJob {
  private static final long PROGRESS_MILLIS = 100;
  private static final int TASKS_PER_THREAD = 4;
  private static final int MOST_SETS_A_ROUND = 4_096;

  /** What to run; {@code only} is null for every scenario. Not to be changed once it is shared. */
  public static final class Settings {
    final int cover;
    public int threads;
    public boolean exhaustive;
    public @Nullable Set<String> only;
    public BiConsumer<Long, Long> progress = (done, all) -> {};
    public BooleanSupplier cancelled = () -> false;

    public Settings(int cover, int threads) {
      this.cover = cover;
      this.threads = threads;
    }

    public Settings with(Consumer<Settings> change) {
      Settings copy = new Settings(cover, threads);
      copy.exhaustive = exhaustive;
      copy.only = only;
      copy.progress = progress;
      copy.cancelled = cancelled;
      change.accept(copy);
      return copy;
    }
  }

  /** A job whose runs have all been made or skipped. */
  record Finished(StressTally tally, int cover, List<String> scenarios, Effort effort) {
    StressSummary summary(StressTally side, StressRunner runner) {
      return side.summary(runner, cover, scenarios, effort);
    }
  }

  private final StressLossIndex stress;
  private final Settings settings;
  private final StressRunner runner;
  private final RunSkipping skipping;
  private final int[] scenarios;
  private final int slices;
  private final Set<String> checkWarnings = new HashSet<>();
  private final UninferredRuns uninferred;
  private final long all;
  private final LongAdder done = new LongAdder();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final NavigableMap<Long, Contradiction> contradictions = new ConcurrentSkipListMap<>();

  private StressJob(StressRunner given, Settings settings, List<String> properties) {
    this.stress = given.stress();
    this.settings = settings;
    BooleanSupplier stopped = () -> failure.get() != null || settings.cancelled.getAsBoolean();
    this.runner = given.cancelledWhen(stopped);
    this.skipping = new RunSkipping(runner, settings.cover, properties, stress.scenariosInAll);
    Set<String> only = settings.only;
    IntStream every = IntStream.range(0, stress.scenarios.size());
    this.scenarios =
        (only == null ? every : only.stream().mapToInt(stress::indexOf).sorted()).toArray();
    int extraSlices = (settings.threads - 1) * TASKS_PER_THREAD / Math.max(1, scenarios.length);
    this.slices = skipping.bounded ? 1 : 1 + extraSlices;
    this.uninferred = new UninferredRuns(stress, skipping.shortfalls);
    BigInteger sets = DefaulterSets.count(stress.groups.size(), settings.cover);
    this.all = DefaulterSets.capped(sets.multiply(BigInteger.valueOf(scenarios.length)));
  }

  public static StressSummary run(RulebookEngine engine, BoundScenario book, Settings settings) {
    return run(engine, new StressLossIndex(book), settings);
  }

  public static StressSummary run(
      RulebookEngine engine, StressLossIndex stress, Settings settings) {
    StressRunner runner = new StressRunner(engine, stress);
    Finished job = finish(runner, settings);
    return job.summary(job.tally(), runner);
  }

  static Finished finish(StressRunner runner, Settings settings) {
    StressLossIndex stress = runner.stress();
    if (settings.cover < 1 || settings.cover > stress.groups.size()) {
      String range =
          "from 1 to " + stress.groups.size() + ", the number of members or affiliate groups.";
      throw new ScenarioException(
          stress.book.place(), "cover " + settings.cover + " is not possible. Choose " + range);
    }
    if (settings.threads < 1 || settings.threads > 4_096) {
      throw new ScenarioException(
          Place.of("--threads"), settings.threads + " is not possible. Choose from 1 to 4096.");
    }
    List<StressRunner> sides =
        Stream.concat(Stream.ofNullable(runner.earlier()), Stream.of(runner)).toList();
    boolean otherReading = sides.stream().anyMatch(side -> choosesOtherReading(side.stress().book));
    boolean dated =
        !settings.exhaustive && sides.stream().anyMatch(side -> side.stress().hasDatedRows());
    boolean maySkip = !settings.exhaustive && !dated && !otherReading;
    List<String> declared = new ArrayList<>(maySkip ? DeclaredProperties.ALL : List.of());
    String needed = settings.cover == 1 ? DeclaredProperties.IN_ORDER : DeclaredProperties.APART;
    DeclaredProperties undeclared = DeclaredProperties.NONE;
    for (StressRunner side : sides) {
      DeclaredProperties properties = side.engine().compiled().properties();
      declared.retainAll(properties.declared());
      if (maySkip && !properties.declared().contains(needed)) {
        undeclared = properties;
      }
    }
    StressJob job = new StressJob(runner, settings, declared);
    if (otherReading && !settings.exhaustive) {
      job.checkWarnings.add(
          "No run could be skipped, because the scenario chooses another reading than the"
              + " rulebook.");
    }
    StressTally tally = job.run();
    if (job.contradictions.isEmpty()) {
      return job.finished(tally, undeclared, dated, null);
    }
    // A sampled run contradicted a declared property, so nothing may be skipped.
    StressJob inFull = new StressJob(runner, settings, List.of());
    inFull.checkWarnings.addAll(job.checkWarnings);
    return inFull.finished(
        inFull.run(), DeclaredProperties.NONE, dated, job.contradictions.firstEntry().getValue());
  }

  /** The properties were shown for the readings that the rulebook chooses, and for no others. */
  private static boolean choosesOtherReading(BoundScenario book) {
    return book.manifest().readings().values().stream()
        .filter(each -> !each.options().isEmpty())
        .anyMatch(
            each ->
                !each.chosen()
                    .equalsIgnoreCase(book.overrides().getOrDefault(each.name(), each.chosen())));
  }

  private Finished finished(
      StressTally tally,
      DeclaredProperties undeclared,
      boolean dated,
      @Nullable Contradiction contradiction) {
    List<String> names = Arrays.stream(scenarios).mapToObj(stress.scenarios::get).toList();
    List<String> used = skipping.reliedOn();
    Effort effort =
        new Effort(
            tally.made,
            tally.sampled,
            tally.probes,
            used,
            undeclared.asOf(),
            dated,
            contradiction,
            undeclared.fingerprint());
    return new Finished(tally, settings.cover, names, effort);
  }

  private StressTally run() {
    runner.engine().limits().check(Limit.STRESS_RUNS, all, stress.book.place());
    StressTally whole = new StressTally(runner);
    if (scenarios.length > 0) {
      int[] set = IntStream.range(0, settings.cover).toArray();
      checkWarnings.addAll(runner.check(scenarios[0], set));
      StressRunner earlier = runner.earlier();
      if (earlier != null) {
        whole.earlier().warn(earlier.check(scenarios[0], set));
      }
    }
    whole.warn(checkWarnings);
    // A task is one scenario or, where they are too few to keep the threads busy, a slice of it.
    runTasks(
        (long) scenarios.length * slices,
        whole,
        (task, tally) -> work(scenarios[(int) (task / slices)], (int) (task % slices), tally));
    if (skipping.bounded) {
      bound(whole);
    }
    if (contradictions.isEmpty()) {
      settings.progress.accept(all, all);
    }
    return whole;
  }

  /**
   * Bounds the sets of defaulters in rounds of growing size. Each round sees only the worst cases
   * of earlier rounds, so what it skips does not depend on how the threads interleave.
   */
  private void bound(StressTally whole) {
    List<int[]> round = new ArrayList<>();
    int[] size = {settings.cover};
    Consumer<int[]> add =
        set -> {
          round.add(set.clone());
          if (round.size() == size[0]) {
            bound(round, whole);
            round.clear();
            size[0] = Math.min(MOST_SETS_A_ROUND, size[0] + 1 + size[0] / 4);
          }
        };
    DefaulterSets.each(new int[stress.groups.size()], settings.cover, 0, add);
    bound(round, whole);
  }

  private void bound(List<int[]> round, StressTally whole) {
    runTasks(round.size(), whole, (task, tally) -> bound(round.get(task.intValue()), whole, tally));
  }

  private @Nullable Contradiction bound(int[] set, StressTally soFar, StressTally tally) {
    List<DominatedRunSkipper.Case> cases = uninferred.of(set);
    StressTally own = soFar.fork();
    Contradiction found = new DominatedRunSkipper(runner, set, own, skipping).settle(cases);
    tally.merge(own);
    done.add(cases.size());
    return found;
  }

  /**
   * Spreads tasks over the threads. They start in order and none is abandoned, so the earliest
   * contradiction is always among those found.
   */
  private void runTasks(
      long tasks, StressTally whole, BiFunction<Long, StressTally, @Nullable Contradiction> work) {
    AtomicLong next = new AtomicLong();
    BooleanSupplier going = () -> failure.get() == null && contradictions.isEmpty();
    Consumer<StressTally> take =
        tally -> {
          for (long task; going.getAsBoolean() && (task = next.getAndIncrement()) < tasks; ) {
            Contradiction found = work.apply(task, tally);
            if (found != null) {
              contradictions.put(task, found);
            }
          }
        };
    List<StressTally> tallies = new ArrayList<>();
    List<Thread> workers = new ArrayList<>();
    while (workers.size() < Math.min(tasks, settings.threads)) {
      StressTally tally = new StressTally(runner);
      Thread worker = new Thread(() -> take.accept(tally), "recourse-stress");
      tallies.add(tally);
      workers.add(worker);
      worker.setDaemon(true);
      worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
      worker.start();
    }
    await(workers);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    tallies.forEach(whole::merge);
  }

  /** Returns only when every worker has stopped, whatever stops them. */
  private void await(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join(PROGRESS_MILLIS);
          if (failure.get() == null) {
            settings.progress.accept(done.sum(), all);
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

  private @Nullable Contradiction work(int scenario, int slice, StressTally tally) {
    List<List<LossOrRecovery>> losses = stress.losses(scenario);
    InferredRuns inferred = skipping.inferred(losses, () -> tally.probes += slice == 0 ? 1 : 0);
    if (slice == 0) {
      Contradiction found = skipping.test(scenario, losses, inferred, tally);
      if (found != null) {
        return found;
      }
      inferred.addTo(tally, scenario);
      done.add(inferred.runs());
    }
    if (skipping.bounded) {
      uninferred.add(scenario, inferred);
      return null;
    }
    long[] seen = {0};
    Consumer<int[]> make =
        set -> {
          if (seen[0]++ % slices == slice) {
            tally.add(scenario, set, runner.make(scenario, set, StressRunner.losses(set, losses)));
            done.increment();
          }
        };
    DefaulterSets.each(inferred.weights, settings.cover, InferredRuns.UNKNOWN, make);
    return null;
  }
}
