package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.bind.PartyAxis;
import dev.recourse.internal.scenario.bind.ResourceIndex;
import dev.recourse.internal.scenario.bind.ResourceRow;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Finds the losses that must go through the order of recourse today.
 *
 * @param losses today's, and all those of the defaults that have changed or may be touched by a
 *     change
 * @param arrived the resources whose arrival today is such a change
 */
public record ChangedDefaults(List<OpenLoss> losses, boolean hasEarlierLosses, BitSet arrived) {
  private static final BitSet NONE = new BitSet();
  private static final int MOST_CAUSES = 3;

  /**
   * Finds them among these losses.
   *
   * @param among in the order in which they stand
   * @param lateKinds the kinds of resource whose arrival changes every default, as an outsider's
   *     such as an insurer's does
   */
  public static ChangedDefaults find(RunState run, List<OpenLoss> among, List<String> lateKinds) {
    LocalDate today = run.today();
    if (among.isEmpty() || among.get(0).event().date().equals(today)) {
      return new ChangedDefaults(among, false, NONE);
    }
    BitSet changed = new BitSet();
    among.stream()
        .filter(loss -> loss.member() >= 0 && loss.event().date().equals(today))
        .forEach(loss -> changed.set(loss.member()));
    ResourceIndex resources = run.book().resources();
    BitSet arrived = (BitSet) resources.presentOn(today).clone();
    arrived.andNot(resources.presentOn(today.minusDays(1)));
    for (int resource : arrived.stream().toArray()) {
      int holder = resources.holder(resource);
      boolean outsiders =
          !run.book().parties().members().get(holder)
              && !run.book().axis().id(holder).equals(Manifest.CLEARING_HOUSE);
      if (outsiders || lateKinds.contains(resources.get(resource).kind())) {
        changed.or(run.timeline().defaulters());
      } else if (run.declared(holder) != null) {
        changed.set(holder);
      } else {
        arrived.clear(resource);
      }
    }
    return from(firstTouched(run, changed), run, among, arrived);
  }

  /**
   * The same, and the defaults that are linked to any of these, directly or through another.
   *
   * @param links gives the defaulters that are linked to one
   */
  public ChangedDefaults withLinked(RunState run, List<OpenLoss> among, IntFunction<BitSet> links) {
    if (losses.size() == among.size()) {
      return this;
    }
    BitSet linked = new BitSet();
    losses.stream()
        .mapToInt(OpenLoss::member)
        .filter(member -> member >= 0)
        .distinct()
        .forEach(member -> linked.or(links.apply(member)));
    linked.and(run.timeline().defaulters());
    // Those that are in already must not reach further back a second time.
    losses.stream().filter(loss -> loss.member() >= 0).forEach(loss -> linked.clear(loss.member()));
    ChangedDefaults wider = from(firstTouched(run, linked), run, among, arrived);
    return wider.losses.size() > losses.size() ? wider.withLinked(run, among, links) : this;
  }

  /** The losses of the defaults declared from that day on, and today's that have no defaulter. */
  private static ChangedDefaults from(
      LocalDate first, RunState run, List<OpenLoss> among, BitSet arrived) {
    LocalDate today = run.today();
    List<OpenLoss> losses =
        among.stream()
            .filter(
                loss ->
                    !(loss.member() < 0
                            ? loss.event().date()
                            : requireNonNull(run.declared(loss.member())))
                        .isBefore(loss.member() < 0 ? today : first))
            .toList();
    return new ChangedDefaults(
        losses, losses.stream().anyMatch(loss -> loss.event().date().isBefore(today)), arrived);
  }

  /**
   * The declaration of the earliest default that a change can touch. Later defaults have only what
   * that one leaves. An earlier one is touched if it took what a changed defaulter had to spare.
   */
  private static LocalDate firstTouched(RunState run, BitSet changed) {
    BitSet touched = (BitSet) changed.clone();
    for (Posting draw : changed.isEmpty() ? List.<Posting>of() : run.ledger().postings()) {
      if (draw.batch().draw()
          && draw.resource() >= 0
          && changed.get(draw.holder())
          && draw.loss().member() >= 0
          && !draw.batch().firing().date.isBefore(requireNonNull(run.declared(draw.holder())))) {
        touched.set(draw.loss().member());
      }
    }
    return touched.stream()
        .mapToObj(member -> requireNonNull(run.declared(member)))
        .min(Comparator.naturalOrder())
        .orElse(LocalDate.MAX);
  }

  /** Today's news in words, such as "margin of 50.00 from ALPHA". */
  String cause(RunState run) {
    PartyAxis axis = run.book().axis();
    Set<String> causes = new TreeSet<>();
    losses.stream()
        .filter(loss -> loss.event().date().equals(run.today()))
        .forEach(loss -> causes.add(loss.describe(axis)));
    arrived.stream().forEach(row -> causes.add(describe(run, run.book().resources().get(row))));
    return causes.stream().limit(MOST_CAUSES).collect(joining(" and "))
        + (causes.size() > MOST_CAUSES ? " and " + (causes.size() - MOST_CAUSES) + " more" : "");
  }

  /** A member's statement shows this too, so it names no survivor and gives none's figure. */
  private static String describe(RunState run, ResourceRow row) {
    String money = row.kind() + " of " + Messages.grouped(run.book().scale().show(row.amount()));
    if (run.declared(row.owner()) != null) {
      return money + " from " + run.book().axis().id(row.owner());
    }
    return run.book().parties().members().get(row.owner()) ? "a member's " + row.kind() : money;
  }
}
