/**
 * The server behind {@code recourse workbench}. It is part of the command line, not of the public
 * API, and uses nothing but that API.
 */
@NullMarked
package dev.recourse.workbench;

import org.jspecify.annotations.NullMarked;
