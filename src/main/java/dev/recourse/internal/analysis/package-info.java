/** Questions that take more than one look at a run: test, why not and threshold. */
@NullMarked
package dev.recourse.internal.analysis;

import org.jspecify.annotations.NullMarked;
