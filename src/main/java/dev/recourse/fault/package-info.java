/** What goes wrong, and where: the faults that the exceptions carry and the command line prints. */
@NullMarked
package dev.recourse.fault;

import org.jspecify.annotations.NullMarked;
