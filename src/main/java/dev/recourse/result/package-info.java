/** What a run gives back, as immutable records. Text that does not apply is empty, never null. */
@NullMarked
package dev.recourse.result;

import org.jspecify.annotations.NullMarked;
