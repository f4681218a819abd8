package dev.recourse.result;

import java.io.Serializable;

/**
 * A rule or parameter that rests on no text.
 *
 * @param kind {@code rule} or {@code parameter}
 * @param clause the missing clause, or the parameter's source
 * @param note the rule's gist, or the parameter's value
 */
public record Assumption(String kind, String name, String clause, String note)
    implements Serializable {}
