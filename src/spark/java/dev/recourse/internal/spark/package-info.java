/** The stress job on Spark: its table as lines, the parts that tasks run, and their merging. */
@NullMarked
package dev.recourse.internal.spark;

import org.jspecify.annotations.NullMarked;
