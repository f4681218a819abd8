package dev.recourse.internal.diff;

import dev.recourse.fault.Place;
import dev.recourse.fault.RecourseException;
import dev.recourse.fault.RulebookException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.generate.Cast;
import dev.recourse.internal.generate.Dice;
import dev.recourse.internal.generate.Generator;
import dev.recourse.internal.generate.Palette;
import dev.recourse.internal.generate.Repair;
import dev.recourse.internal.generate.Shrinker;
import dev.recourse.internal.generate.Sketch;
import dev.recourse.internal.generate.Variation;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.session.Engine;
import dev.recourse.result.Difference;
import dev.recourse.result.Difference.Outcome;
import dev.recourse.result.Findings;
import dev.recourse.result.Firing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for scenarios on which two rulebooks differ. It counts its work and reads no clock, so a
 * seed gives the same findings on any machine.
 */
public final class Search {
  /**
   * How to search.
   *
   * @param scenarios how many to make; 0 for as many as the usual work allows
   */
  public record Settings(
      long seed, long scenarios, BiConsumer<Long, Long> progress, BooleanSupplier cancelled) {}

  /** In rows read and rules fired: about 20 seconds. */
  private static final long USUAL_WORK = 1_000_000;

  private static final int WORK_OF_A_RUN = 20;
  private static final int WORK_OF_SHRINKING = 15_000;
  private static final int WHOLE = 1_000;

  /** A scenario on which the amounts differ. */
  private record Hit(Sketch sketch, Trial trial, String rule, String clause, int weight) {
    /** Those that need nothing one-sided come first, then the weightier, then the shorter. */
    static final Comparator<Hit> BEST =
        Comparator.comparing((Hit hit) -> !hit.trial().usesEverything())
            .thenComparing(hit -> -hit.weight())
            .thenComparing(hit -> hit.sketch().rows().size());
  }

  private final List<Side> sides;
  private final Settings settings;
  private final String reference;
  private final Reach reach;
  private final Map<String, Hit> hits = new LinkedHashMap<>();
  private final Map<String, Long> counts = new HashMap<>();

  /** By side and kind of exception, a scenario that only that side stops at. */
  private final Map<List<Object>, Sketch> stops = new LinkedHashMap<>();

  private long work;
  private long tried;
  private long done;

  /** The reference is how a finding's scenario names its rulebook. */
  public Search(Engine first, Engine second, Settings settings, String reference) {
    this.sides = List.of(new Side(first, second), new Side(second, first));
    this.settings = settings;
    this.reference = reference;
    this.reach = new Reach(first.compiled(), second.compiled());
  }

  public Findings run() {
    List<Palette> palettes = palettes();
    List<Leads> leads = palettes.stream().map(palette -> new Leads(reach.touched)).toList();
    long[] spent = new long[palettes.size()];
    Dice dice = new Dice(settings.seed());
    for (long made = 0; ; made++) {
      long shrinking = (long) hits.size() * WORK_OF_SHRINKING;
      long soFar = settings.scenarios() > 0 ? made : work() + Math.min(USUAL_WORK / 2, shrinking);
      long all = settings.scenarios() > 0 ? settings.scenarios() : USUAL_WORK;
      if (soFar >= all) {
        break;
      }
      progress(soFar * (WHOLE * 9 / 10) / all);
      int job =
          IntStream.range(0, spent.length)
              .boxed()
              .min(Comparator.comparingLong(at -> spent[at]))
              .orElseThrow();
      long before = work();
      tryOne(palettes.get(job), leads.get(job), dice);
      spent[job] += work() - before;
    }
    List<Hit> small = new ArrayList<>();
    for (Hit hit : hits.values()) {
      small.add(shrunk(hit));
      progress(WHOLE - (long) (hits.size() - small.size()) * WHOLE / 10 / hits.size());
    }
    return new Findings(
        sides.get(0).rulebook.source(),
        sides.get(1).rulebook.source(),
        settings.seed(),
        tried,
        small.stream().sorted(Hit.BEST).map(this::finding).toList(),
        stops.entrySet().stream()
            .flatMap(stop -> stop(stop.getKey(), stop.getValue()).stream())
            .toList(),
        reach.neverFired());
  }

  private long work() {
    return work + reach.firings();
  }

  private void progress(long reached) {
    if (reached > done) {
      done = reached;
      settings.progress().accept(done, (long) WHOLE);
    }
  }

  /** One for each job that the changes touch; if they seem to touch none, for every job. */
  private List<Palette> palettes() {
    List<Compiled> both = sides.stream().map(side -> side.rulebook).toList();
    List<Palette> all =
        Manifest.JOBS.stream()
            .filter(job -> both.stream().allMatch(each -> each.manifest().jobs().containsKey(job)))
            .map(job -> new Palette(job, both, reach.named))
            .filter(palette -> !palette.services().isEmpty())
            .toList();
    if (all.isEmpty()) {
      throw new ScenarioException(
          Place.of("--search"),
          both.get(0).source().id()
              + " and "
              + both.get(1).source().id()
              + " have no service and job in common, so no scenario is for both. Compare a rulebook"
              + " with an amendment or another edition of it.");
    }
    List<Palette> touched =
        all.stream()
            .filter(palette -> reach.touched.stream().anyMatch(palette.scope()::hasRule))
            .toList();
    return touched.isEmpty() ? all : touched;
  }

  private void tryOne(Palette palette, Leads leads, Dice dice) {
    Leads.Lead lead = followUp(leads, dice);
    Cast cast = lead == null ? new Cast(palette, dice) : lead.cast();
    Sketch made = lead == null ? Generator.sketch(cast) : lead.sketch();
    try {
      Repair.run(
          dice.chance(lead == null ? 40 : 10) ? palette.sharedPart(made) : made,
          sketch -> {
            Trial trial = trial(sketch, true);
            tried++;
            leads.note(new Leads.Lead(cast, sketch), trial);
            Hit hit = hit(sketch, trial);
            if (hit != null) {
              counts.merge(hit.rule(), 1L, Long::sum);
              hits.merge(hit.rule(), hit, (old, now) -> Hit.BEST.compare(now, old) < 0 ? now : old);
            }
            return trial;
          });
    } catch (RulebookException failed) {
      // It is among the stops if the other rulebook took the scenario, and else no difference.
    }
  }

  /** An aimed scenario, or a variation of an earlier one; null if a new one is due. */
  private Leads.@Nullable Lead followUp(Leads leads, Dice dice) {
    Leads.Lead aimed = dice.chance(40) ? leads.nextAimed() : null;
    if (aimed != null) {
      return aimed;
    }
    Leads.Lead earlier = dice.chance(tried < 40 ? 0 : 65) ? leads.pick(dice) : null;
    return earlier == null
        ? null
        : new Leads.Lead(earlier.cast(), Variation.of(earlier.sketch(), earlier.cast()));
  }

  private Side.Run run(Side side, Sketch sketch, Draft draft) {
    if (settings.cancelled().getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was cancelled");
    }
    work += WORK_OF_A_RUN + sketch.rows().size();
    return side.run(draft, reach);
  }

  private Trial trial(Sketch sketch, boolean notingStops) {
    Draft draft = sketch.draft();
    List<Side.Run> runs = new ArrayList<>();
    for (Side side : sides) {
      try {
        runs.add(run(side, sketch, draft));
      } catch (RecourseException stop) {
        List<Object> key = List.of(sides.indexOf(side), stop.getClass());
        if (notingStops && !stops.containsKey(key) && stopsAlone(key, sketch) != null) {
          stops.put(key, sketch);
        }
        throw stop;
      }
    }
    return new Trial(runs.get(0), runs.get(1));
  }

  /** What one side says in refusing a scenario that the other takes whole; else null. */
  private @Nullable RecourseException stopsAlone(List<Object> key, Sketch sketch) {
    int side = (int) key.get(0);
    Draft draft = sketch.draft();
    boolean otherTookIt = false;
    try {
      otherTookIt = run(sides.get(1 - side), sketch, draft).unused().isEmpty();
      if (otherTookIt) {
        run(sides.get(side), sketch, draft);
      }
      return null;
    } catch (RecourseException stop) {
      return otherTookIt && stop.getClass().equals(key.get(1)) ? stop : null;
    }
  }

  private Optional<Findings.Stop> stop(List<Object> key, Sketch sketch) {
    Sketch small = Shrinker.shrink(sketch, each -> stopsAlone(key, each) != null);
    return Optional.ofNullable(stopsAlone(key, small))
        .map(
            stop ->
                new Findings.Stop(
                    sides.get((int) key.get(0)).rulebook.source(),
                    stop.faults().get(0),
                    small.yaml("Only one rulebook takes this", reference)));
  }

  /** Its weight is 2 if a party pays a whole unit more or less, 1 if less than that, else 0. */
  private static @Nullable Hit hit(Sketch sketch, Trial trial) {
    List<Difference.Shift> shifts = trial.shifts();
    if (shifts.isEmpty()) {
      return null;
    }
    boolean run = trial.first().result().job().equals("run");
    int weight =
        shifts.stream()
            .filter(shift -> !run || shift.what().equals("net"))
            .mapToInt(
                shift ->
                    shift.after().subtract(shift.before()).abs().compareTo(BigDecimal.ONE) < 0
                        ? 1
                        : 2)
            .max()
            .orElse(0);
    Firing firing = trial.firstToPart();
    return new Hit(
        sketch,
        trial,
        firing == null ? "" : firing.rule().name(),
        firing == null ? "" : firing.clause(),
        weight);
  }

  private Hit shrunk(Hit hit) {
    Function<Sketch, Optional<Hit>> alike =
        sketch -> {
          try {
            return Optional.ofNullable(hit(sketch, trial(sketch, false)))
                .filter(other -> other.rule().equals(hit.rule()) && other.weight() >= hit.weight());
          } catch (RecourseException invalid) {
            return Optional.empty();
          }
        };
    return alike
        .apply(Shrinker.shrink(hit.sketch(), sketch -> alike.apply(sketch).isPresent()))
        .orElse(hit);
  }

  private Findings.Finding finding(Hit hit) {
    String name = hit.rule().isEmpty() ? "The amounts differ" : "The runs part at " + hit.rule();
    Outcome outcome = hit.trial().outcome();
    return new Findings.Finding(
        hit.rule(),
        hit.clause(),
        counts.getOrDefault(hit.rule(), 0L),
        new Outcome(
            name,
            outcome.currency(),
            outcome.amounts(),
            outcome.partingInFirst(),
            outcome.partingInSecond(),
            outcome.inFirst(),
            outcome.inSecond()),
        hit.sketch().yaml(name, reference));
  }
}
