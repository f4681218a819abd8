package dev.recourse.internal.authoring;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.text.Words;

/** What an edit rests on. */
public record Citation(String clause, String basis) {
  public static final Citation PROPOSAL = new Citation("A proposal", "assumed");

  String marks() {
    return "@clause(" + quoted(clause) + ") @basis(" + quoted(basis) + ")";
  }

  /** A text as DRL writes it. */
  static String quoted(String text) {
    if (text.isBlank() || text.chars().anyMatch(Words::isControl)) {
      throw new ScenarioException(
          Place.of(Words.quote(text)), "a name or a clause needs some text, on one line.");
    }
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
