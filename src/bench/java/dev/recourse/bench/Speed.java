package dev.recourse.bench;

import dev.recourse.AddedLoss;
import dev.recourse.Outcome;
import dev.recourse.PreparedBook;
import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.result.Result;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One run of one default that reaches assessments: the rules against plain Java, with JMH. */
@State(Scope.Benchmark)
public class Speed {
  @Param(Market.ICE)
  public String rulebook;

  @Param("100")
  public int members;

  private Market market;
  private long loss;
  private Prepared prepared;
  private Rulebook loaded;
  private Scenario scenario;
  private PreparedBook book;
  private List<AddedLoss> losses;

  @Setup
  public void prepare() {
    market = new Market(members, 1);
    loss = market.lossBeyondTheFund(40);
    boolean ice = rulebook.equals(Market.ICE);
    String yaml = ice ? market.ice(loss) : market.lch(loss / 2, loss / 2);
    prepared = Prepared.of(rulebook, yaml);
    if (!Arrays.equals(plain(), rules())) {
      throw new IllegalStateException("plain Java and the rules disagree");
    }
    Recourse recourse = Recourse.create();
    loaded = recourse.load(rulebook);
    scenario = recourse.parse(yaml);
    book = loaded.prepare(recourse.parse(yaml.substring(0, yaml.lastIndexOf("losses:"))));
    AddedLoss half = AddedLoss.of("M0000", "rates", BigDecimal.valueOf(loss / 2, 2));
    losses =
        ice
            ? List.of(AddedLoss.of("M0000", "F&O", BigDecimal.valueOf(loss, 2)))
            : List.of(
                half.with("kind", "market"), half.with("kind", "auction").with("auction", "A"));
    if (book.run(losses).net("M0001").minorUnits()
        != plain()[prepared.book().axis().indexOf("M0001")]) {
      throw new IllegalStateException("plain Java and the prepared book disagree");
    }
  }

  @Benchmark
  public long[] plain() {
    return rulebook.equals(Market.ICE)
        ? PlainWaterfalls.iceClearEurope(market, loss)
        : PlainWaterfalls.lchRates(market, loss / 2, loss / 2);
  }

  @Benchmark
  public long[] rules() {
    return prepared.nets();
  }

  @Benchmark
  public Outcome onAPreparedBook() {
    return book.run(losses);
  }

  @Benchmark
  public Result withATrace() {
    return loaded.run(scenario);
  }

  static void measure() throws RunnerException {
    for (String rulebook : List.of(Market.ICE, Market.LCH)) {
      double plain = micros("plain", rulebook, 100, 1);
      double rules = micros("rules", rulebook, 100, 1);
      Bench.say(
          "%s: plain Java %.1f us, rules %.1f us a run: %.1f times",
          rulebook, plain, rules, rules / plain);
      double added = micros("onAPreparedBook", rulebook, 100, 1);
      Bench.say("  PreparedBook.run %.1f us: %.2f times a stress run", added, added / rules);
      Bench.say("  Rulebook.run, with its trace, %.0f us", micros("withATrace", rulebook, 100, 1));
      Bench.say(
          "  two threads over one: %.2f times the runs a second",
          rules / micros("rules", rulebook, 100, 2));
      Bench.say(
          "  1,000 members over 100: %.1f times the time",
          micros("rules", rulebook, 1000, 1) / rules);
    }
  }

  /**
   * Microseconds between two runs' ends, over all threads, in the best of ten seconds: a shared
   * machine only ever slows a second down. On two cores, Java takes 25 seconds to compile a run.
   */
  static double micros(String method, String rulebook, int members, int threads)
      throws RunnerException {
    RunResult result =
        new org.openjdk.jmh.runner.Runner(
                new OptionsBuilder()
                    .include(Speed.class.getName() + "." + method)
                    .param("rulebook", rulebook)
                    .param("members", String.valueOf(members))
                    .threads(threads)
                    .forks(1)
                    .jvmArgs("-Xmx512m", "-XX:+UseParallelGC")
                    .warmupIterations(method.equals("plain") ? 5 : 25 * threads)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(10)
                    .measurementTime(TimeValue.seconds(1))
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    return 1e6 / result.getPrimaryResult().getStatistics().getMax();
  }
}
