package dev.recourse.internal.book;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Place;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.manifest.Manifest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;

/**
 * A scenario made ready to run under one rulebook. Never changed, so any number of runs share it.
 *
 * @param firstDay the day that undated rows fall on
 * @param dated whether results carry dates
 * @param days the dates, other than those of losses and recoveries, on which rules run
 */
public record BookData(
    Manifest manifest,
    Draft draft,
    Scale scale,
    Parties parties,
    Pots pots,
    Map<String, Data> tables,
    Map<String, ParameterValues.Value> parameters,
    List<Event> losses,
    List<Event> recoveries,
    LocalDate firstDay,
    boolean dated,
    NavigableSet<LocalDate> days,
    List<Conversion> conversions,
    List<String> warnings) {

  /** One cell that was given in another currency. */
  public record Conversion(
      String table, int row, String column, BigDecimal original, String whose, String arithmetic) {}

  public Data table(String name) {
    return requireNonNull(tables.get(name), name);
  }

  /** The same book with no losses or recoveries of its own. */
  public BookData withoutEvents() {
    return with(List.of(), List.of(), false);
  }

  BookData withLosses(List<Event> others, boolean withDates) {
    return with(others, recoveries, withDates);
  }

  private BookData with(List<Event> newLosses, List<Event> newRecoveries, boolean withDates) {
    return new BookData(
        manifest,
        draft,
        scale,
        parties,
        pots,
        tables,
        parameters,
        newLosses,
        newRecoveries,
        firstDay,
        withDates || !days.isEmpty(),
        days,
        conversions,
        warnings);
  }

  public Axis axis() {
    return parties.axis();
  }

  public Place place() {
    return Place.of(draft.head().place().file());
  }

  /** The scenario's name, or else its file's. */
  public String name() {
    String name = draft.text("name");
    return name.isEmpty() ? place().file().replaceAll(".*[/\\\\]", "") : name;
  }
}
