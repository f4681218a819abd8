/** Results as text, JSON, CSV, xlsx and HTML. */
@NullMarked
package dev.recourse.internal.report;

import org.jspecify.annotations.NullMarked;
