package dev.recourse.result;

import dev.recourse.fault.Place;
import java.util.List;
import java.util.Locale;

/**
 * An answer to "why?" or "why not?", in sentences.
 *
 * @param reasons a party's amounts, and then its rows of reports, which in a run have no working
 * @param inputs the input rows that the amounts rest on, except other parties' rows that only count
 *     towards a total
 * @param totals those other rows, summed up in sentences
 * @param doubts the readings that the reasons name
 * @param warnings those of the run, and any on the explanation itself
 */
public record Explanation(
    String answer,
    List<Reason> reasons,
    List<InputRow> inputs,
    List<String> totals,
    List<Reading> doubts,
    List<String> warnings) {

  /** Copies the lists. */
  public Explanation {
    reasons = List.copyOf(reasons);
    inputs = List.copyOf(inputs);
    totals = List.copyOf(totals);
    doubts = List.copyOf(doubts);
    warnings = List.copyOf(warnings);
  }

  /** With no warnings. */
  public Explanation(
      String answer,
      List<Reason> reasons,
      List<InputRow> inputs,
      List<String> totals,
      List<Reading> doubts) {
    this(answer, reasons, inputs, totals, doubts, List.of());
  }

  /** With no doubts. */
  public Explanation(
      String answer, List<Reason> reasons, List<InputRow> inputs, List<String> totals) {
    this(answer, reasons, inputs, totals, List.of());
  }

  /** With no inputs. */
  public Explanation(String answer, List<Reason> reasons) {
    this(answer, reasons, List.of(), List.of());
  }

  /**
   * One amount or one rule.
   *
   * @param working the arithmetic or the facts behind the statement
   * @param citation the clause, basis, rule, file and line
   * @param firing the firing's number, or 0 if there was none
   * @param basis for an amount, the weakest basis of any rule or parameter that it rests on; else
   *     empty
   * @param chain for an amount, its own firing and then what that rests on. Where a party has more
   *     than 20 amounts, it leaves out what an earlier chain has given, and a warning says so
   * @param drl its rule as written; may be empty
   * @param doubts the names of the readings that could move an amount
   */
  public record Reason(
      String statement,
      List<String> working,
      String citation,
      int firing,
      String basis,
      List<Link> chain,
      String drl,
      List<String> doubts) {
    /** Without its rule's DRL, or any doubts. */
    public Reason(
        String statement,
        List<String> working,
        String citation,
        int firing,
        String basis,
        List<Link> chain) {
      this(statement, working, citation, firing, basis, chain, "", List.of());
    }

    /** Copies the lists. */
    public Reason {
      working = List.copyOf(working);
      chain = List.copyOf(chain);
      doubts = List.copyOf(doubts);
    }

    /** With no chain. */
    public Reason(String statement, List<String> working, String citation, int firing) {
      this(statement, working, citation, firing, "", List.of());
    }
  }

  /**
   * One firing in an amount's chain.
   *
   * @param depth how many links stand between it and the amount's own firing, which has 0
   * @param value a term's value for the party, or what an earlier firing moved; else empty
   * @param figures what it read or worked out, for the party
   * @param rows the first few of the explanation's input rows that this firing read
   */
  public record Link(
      Role role, int depth, Firing firing, String value, List<String> figures, List<Place> rows) {
    /** Copies the lists. */
    public Link {
      figures = List.copyOf(figures);
      rows = List.copyOf(rows);
    }
  }

  /** What a firing did for an amount. */
  public enum Role {
    /** It made the amount, or a working figure for it. */
    RULE,
    /** It defined a term that was asked for. */
    TERM,
    /** It moved money earlier: for the same loss, from the same recovery, or of the same party. */
    EARLIER,
    /** It listed a step that led here. */
    ORDER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
