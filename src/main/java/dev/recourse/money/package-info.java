/** Exact money, as results give it. */
@NullMarked
package dev.recourse.money;

import org.jspecify.annotations.NullMarked;
