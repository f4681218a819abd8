package dev.recourse.facts;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.Data;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;
import java.time.LocalDate;
import java.util.LinkedHashMap;

/** What a rule's conditions match: one subject, at one step. */
public abstract class Fact extends Noted {
  private final String step;

  Fact(RunState run, Subject subject, String step) {
    super(run, subject);
    this.step = step;
  }

  public String step() {
    return step;
  }

  /** The day that is being run. */
  public LocalDate date() {
    return run.today();
  }

  /** Its service; empty if it has none. */
  public String service() {
    return subject.service();
  }

  /** The id of its member, which for a loss or recovery is the defaulter; empty if it has none. */
  public String member() {
    return run.book().axis().id(subject.member());
  }

  /** Chooses, from now on, this case's entry in each citation. */
  public void citeAs(String name) {
    run.firing();
    subject.citeAs(name);
  }

  /** Refuses the scenario, pointing at this fact's row. */
  public void refuse(String why) {
    Data table = subject.table();
    throw new ScenarioException(
        table == null || subject.row() < 0 ? run.book().place() : table.place(subject.row()), why);
  }

  /** Adds a row to one of the rulebook's reports. */
  public Report report(String report, Amount amount) {
    return report(report, amount.minor).with("party", member()).with("service", service());
  }

  /** Adds a row for each party whose figure is not zero. */
  public Report report(String report, Amounts amounts) {
    return report(report, amounts.vector).with("service", service());
  }

  private Report report(String report, Object amount) {
    Known.require("report", report, run.book().manifest().reports().keySet());
    Fired.Reported rows = new Fired.Reported(report, amount, new LinkedHashMap<>());
    run.firing().add(rows);
    return new Report(rows);
  }
}
