/** Finds, composes, checks, compiles and caches rulebooks. */
@NullMarked
package dev.recourse.internal.rulebook;

import org.jspecify.annotations.NullMarked;
