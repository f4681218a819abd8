/** Exact arithmetic: fractions and pro rata. */
@NullMarked
package dev.recourse.internal.exact;

import org.jspecify.annotations.NullMarked;
