package dev.recourse.internal.ledger;

import dev.recourse.internal.book.Axis;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A subject as it would be if one of its terms had another value. It shares the other's notes. */
public final class Supposed extends Subject {
  public final Object value;
  public final @Nullable Fired author;
  private final Subject base;
  private final String term;

  public Supposed(Subject base, String term, Object value, @Nullable Fired author) {
    super(base.type(), base.member(), base.service(), base.table(), base.row());
    this.base = base;
    this.term = term;
    this.value = value;
    this.author = author;
  }

  /** The subject without those of its latest suppositions that concern none of these terms. */
  public static Subject asFarAs(Set<String> terms, Subject subject) {
    return subject instanceof Supposed supposed && !terms.contains(supposed.term)
        ? asFarAs(terms, supposed.base)
        : subject;
  }

  @Override
  public Map<String, Note> notes() {
    return base.notes();
  }

  @Override
  public void note(String name, Note note) {
    base.note(name, note);
  }

  @Override
  public String describe(Axis axis) {
    return asFarAs(Set.of(), this).describe(axis)
        + ", given "
        + String.join(", ", shown().values());
  }

  private Map<String, String> shown() {
    Map<String, String> all =
        base instanceof Supposed earlier ? earlier.shown() : new LinkedHashMap<>();
    all.put(term, value instanceof String text ? term + " " + text : term);
    return all;
  }
}
