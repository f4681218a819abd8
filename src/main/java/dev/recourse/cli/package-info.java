/** The command line, one class for each command. It uses nothing but the public API. */
@NullMarked
package dev.recourse.cli;

import org.jspecify.annotations.NullMarked;
