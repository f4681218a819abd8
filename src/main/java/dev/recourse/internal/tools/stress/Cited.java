package dev.recourse.internal.tools.stress;

import java.util.BitSet;

/**
 * What a run is known to cite before it is made.
 *
 * @param isAll false if it may cite more
 */
record Cited(BitSet citations, boolean isAll) {}
