package dev.recourse.result;

import java.util.List;

/** An answer to "why?" or "why not?", in sentences. */
public record Explanation(String answer, List<Reason> reasons) {

  /** Copies the list. */
  public Explanation {
    reasons = List.copyOf(reasons);
  }

  /**
   * One amount or one rule.
   *
   * @param working the arithmetic or the facts behind the statement
   * @param citation the clause, basis, rule, file and line
   * @param firing the firing's number, or 0 if there was none
   */
  public record Reason(String statement, List<String> working, String citation, int firing) {

    /** Copies the list. */
    public Reason {
      working = List.copyOf(working);
    }
  }
}
