package dev.recourse.facts;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.rules.manifest.ValueType;
import dev.recourse.internal.scenario.bind.ParameterValues;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rulebook's parameters. Every rule has them as {@code parameter}; each reading is traced. */
public final class Parameter {
  private final RunState run;

  Parameter(RunState run) {
    this.run = run;
  }

  private ParameterValues.Value find(String name) {
    Map<String, ParameterValues.Value> all = run.book().parameters();
    ParameterValues.Value latest = all.get(name);
    if (latest == null) {
      throw new IllegalArgumentException(Messages.unknown("parameter", name, all.keySet()));
    }
    return latest.earlier().isEmpty() ? latest : latest.inVersion(run.versions().ofParameter(name));
  }

  private Object read(String name, ValueType type) {
    ParameterValues.Value found = find(name);
    ValueType declared = found.spec().column().type();
    if (declared != type) {
      throw new IllegalArgumentException(
          String.format(
              "read %s with parameter.%s, as rulebook.yaml declares it.",
              Messages.quote(name), declared.key()));
    }
    if (found.value() == null) {
      throw new ScenarioException(
          run.book().place(),
          "a rule needs the parameter " + Messages.quote(name) + ", but " + found.shown());
    }
    run.read(name, found, null);
    return found.value();
  }

  /** Whether it has a value. */
  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads("the parameter {name 0} [has a|has no] value")
  public boolean has(@Names(NameKind.PARAMETER) String name) {
    return find(name).isSet();
  }

  /** Whether it can be read: it has a value, and any exchange rate that this needs. */
  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads("the parameter {name 0} [has a|has no] value that can be used in the scenario's currency")
  public boolean isUsable(@Names(NameKind.PARAMETER) String name) {
    return find(name).value() != null;
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("{0}")
  public Amount number(@Names(NameKind.PARAMETER) String name) {
    return new Amount((Fraction) read(name, ValueType.NUMBER), run.book().scale());
  }

  /** Money, in the scenario's currency. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("{0}")
  public Amount money(@Names(NameKind.PARAMETER) String name) {
    return new Amount((Fraction) read(name, ValueType.MONEY), run.book().scale());
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("{0}")
  public int count(@Names(NameKind.PARAMETER) String name) {
    return (int) run.book().scale().toMajor((Fraction) read(name, ValueType.COUNT)).toLong();
  }

  /** A count parameter, read as a number of calendar days. */
  @RuleWord(WordKind.RECKONS)
  @Reads("{0 calendar days}")
  public Span days(@Names(NameKind.PARAMETER) String name) {
    return Span.ofDays(count(name));
  }

  @RuleWord(WordKind.RECKONS)
  @Reads("{0 business days}")
  public Span businessDays(@Names(NameKind.PARAMETER) String name) {
    return new Book(run).businessDays(count(name));
  }

  @RuleWord(WordKind.RECKONS)
  @Reads("{0 months}")
  public Span months(@Names(NameKind.PARAMETER) String name) {
    return Span.ofMonths(count(name));
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("{0}")
  public LocalDate date(@Names(NameKind.PARAMETER) String name) {
    return (LocalDate) read(name, ValueType.DATE);
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the dates {0}")
  public List<LocalDate> dates(@Names(NameKind.PARAMETER) String name) {
    return ((Set<?>) read(name, ValueType.DATES)).stream().map(LocalDate.class::cast).toList();
  }

  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads("the setting {0} [is|is not] true")
  public boolean flag(@Names(NameKind.PARAMETER) String name) {
    return (Boolean) read(name, ValueType.FLAG);
  }

  /** Whether this option is in force, of those that a reading has. */
  @RuleWord(WordKind.TESTS)
  @Reads("the reading {name 1} [is|is not] chosen on the question {name 0}")
  public boolean isReadAs(@Names(NameKind.PARAMETER) String reading, String option) {
    DeclaredNames.require("option", option, find(reading).spec().column().choices());
    return text(reading).equals(option);
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("{0}")
  public String text(@Names(NameKind.PARAMETER) String name) {
    return (String) read(name, ValueType.TEXT);
  }
}
