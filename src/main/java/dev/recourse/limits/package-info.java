/** Bounds on what a scenario may ask for. */
@NullMarked
package dev.recourse.limits;

import org.jspecify.annotations.NullMarked;
