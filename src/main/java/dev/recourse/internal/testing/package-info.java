/** Scenarios' {@code expect} blocks, compared with their results. */
@NullMarked
package dev.recourse.internal.testing;

import org.jspecify.annotations.NullMarked;
