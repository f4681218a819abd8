package dev.recourse.internal.spark;

import dev.recourse.internal.book.Rounding;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.stress.StressBook;
import java.util.Set;

/**
 * One task's share of a job. What a task makes of it depends on nothing else, and is its only
 * effect, so a retry changes nothing.
 *
 * @param scenarios its own; the book may hold others
 * @param rounding of all that was read to make the book
 */
record Part(Engine engine, StressBook book, Set<String> scenarios, Rounding rounding) {}
