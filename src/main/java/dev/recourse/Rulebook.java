package dev.recourse;

import dev.recourse.internal.session.Engine;
import dev.recourse.result.Outline;
import dev.recourse.internal.analysis.Outlines;
import dev.recourse.result.Result;
import dev.recourse.result.Source;
/**
 * A loaded rulebook. Thread-safe: load it once and run it on any number of threads.
 *
 * <p>Every job throws {@link ScenarioException} for bad input, and {@link RulebookException} if a
 * rule fails. The rulebook that a scenario names plays no part here.
 */
public final class Rulebook implements AutoCloseable {
  private final Engine engine;
  private volatile boolean closed;

  Rulebook(Engine engine) {
    this.engine = engine;
  }

  Engine engine() {
    if (closed) {
      throw new IllegalStateException("the rulebook " + source().id() + " is closed");
    }
    return engine;
  }

  /** Its id, title and hash, as every result names them. */
  public Source source() {
    return engine.compiled().source();
  }

  /** Its order of recourse, rules and parameters. */
  public Outline outline() {
    return Outlines.of(engine.compiled());
  }

  /** Works out who pays how much. */
  public Result run(Scenario scenario) {
    return run(scenario, RunOptions.defaults());
  }

  /** The same, with a listener or a way to cancel. */
  public Result run(Scenario scenario, RunOptions options) {
    return job("run", scenario, options);
  }

  /** Sizes the default funds: see the reports {@code funds} and {@code contributions}. */
  public Result size(Scenario scenario) {
    return job("size", scenario, RunOptions.defaults());
  }

  /** Works out margin calls, as reports. */
  public Result margin(Scenario scenario) {
    return job("margin", scenario, RunOptions.defaults());
  }

  private Result job(String job, Scenario scenario, RunOptions options) {
    return engine().result(job, engine.bind(scenario.draft), options.observer());
  }

  /** Frees its sessions. Runs in flight finish; new ones are refused. */
  @Override
  public void close() {
    closed = true;
    engine.close();
  }
}
