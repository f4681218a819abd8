package dev.recourse.bench;

import dev.recourse.Recourse;
import dev.recourse.ReloadingRulebook;
import dev.recourse.Scenario;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** A million runs and 200 reloads through the public API, watching memory, threads and classes. */
final class Soak {
  private static final int RELOADS = 200;
  private static final int RUNS_BETWEEN = 5_000;

  private Soak() {}

  static void measure() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Path folder = Files.createTempDirectory(Bench.WORK, "soak");
    List<long[]> samples = new ArrayList<>();
    amend(folder, 0);
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try (Recourse recourse = Recourse.builder().noCache().build();
        ReloadingRulebook rules = recourse.reloading(folder.toString())) {
      Market market = new Market(5, 1);
      Scenario scenario =
          recourse.parse(
              market.book(Market.ICE).replace("F&O", "main").replaceAll(".*INSURER.*\n", "")
                  + "losses: [{member: M0000, amount: 2000000000}]");
      for (int reload = 1; reload <= RELOADS; reload++) {
        Runnable half =
            () -> IntStream.range(0, RUNS_BETWEEN / 2).forEach(run -> rules.run(scenario));
        List<Future<?>> running = List.of(threads.submit(half), threads.submit(half));
        amend(folder, reload);
        require(rules.reload().isEmpty(), "a reload failed");
        for (Future<?> each : running) {
          each.get();
        }
        require(
            rules.run(scenario).warnings().equals(List.of("edition " + reload)),
            "the amendment is not in force");
        if (reload % 40 == 0) {
          samples.add(memory());
          Bench.say(
              "%,d runs, %d reloads: heap %d MB, metaspace %d MB",
              reload * RUNS_BETWEEN,
              reload,
              samples.get(samples.size() - 1)[0],
              samples.get(samples.size() - 1)[1]);
        }
      }
    } finally {
      threads.shutdownNow();
    }
    require(threads.awaitTermination(1, TimeUnit.MINUTES), "the callers' threads did not end");
    // Compiling borrows the JDK's common pool, whose idle threads end after a minute.
    for (int waited = 0;
        waited < 90 && !before.containsAll(Thread.getAllStackTraces().keySet());
        waited++) {
      Thread.sleep(1000);
    }
    List<String> left =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !before.contains(thread))
            .map(Thread::getName)
            .toList();
    // The compiler keeps one of its own, which holds no classes.
    long loaders = ruleLoaders() - 1;
    Bench.say("after close: %d threads and %d class loaders left %s", left.size(), loaders, left);
    long[] first = samples.get(0);
    long[] last = samples.get(samples.size() - 1);
    require(
        left.isEmpty() && loaders == 0 && last[0] <= first[0] + 5 && last[1] <= first[1] + 5,
        "something leaks");
  }

  private static void amend(Path folder, int edition) throws IOException {
    Files.writeString(folder.resolve("rulebook.yaml"), "format: 2\nextends: generic/emir");
    Files.writeString(
        folder.resolve("a.drl"),
        "rule \"A\" @clause(\"1\") @basis(\"text\") when Day( step == \"each day\" ) then"
            + " book.warn( \"edition "
            + edition
            + "\" ); end");
  }

  /** Megabytes of heap and of metaspace in use after a full collection. */
  private static long[] memory() {
    System.gc();
    long metaspace =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .mapToLong(pool -> pool.getUsage().getUsed())
            .sum();
    return new long[] {
      ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20, metaspace >> 20
    };
  }

  /** Counts the live loaders of rules, in the JVM's own histogram of the heap. */
  private static long ruleLoaders() throws Exception {
    System.gc();
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new javax.management.ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {null},
                new String[] {String[].class.getName()});
    return histogram
        .toString()
        .lines()
        .filter(line -> line.contains(".UnitLoader"))
        .mapToLong(line -> Long.parseLong(line.strip().split("\\s+", -1)[1]))
        .sum();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
