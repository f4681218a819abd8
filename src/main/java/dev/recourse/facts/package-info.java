/** The rule vocabulary: all that a rule can see and do. It is for DRL, not for Java callers. */
@NullMarked
package dev.recourse.facts;

import org.jspecify.annotations.NullMarked;
