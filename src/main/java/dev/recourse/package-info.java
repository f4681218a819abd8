/**
 * Recourse answers who pays how much, under which clause, when a clearing member defaults. Start at
 * {@link dev.recourse.Recourse}. Nothing under {@code dev.recourse.internal} is API.
 */
@NullMarked
package dev.recourse;

import org.jspecify.annotations.NullMarked;
