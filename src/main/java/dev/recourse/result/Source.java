package dev.recourse.result;

import java.io.Serializable;

/**
 * A scenario or rulebook that a result came from.
 *
 * @param id a rulebook's id, or a scenario's name
 * @param title a rulebook's title; empty for a scenario
 */
public record Source(String id, String title, String sha256) implements Serializable {}
