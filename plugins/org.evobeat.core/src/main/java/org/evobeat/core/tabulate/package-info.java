/** Recordings as plain tables with a row for each sample, and back. */
@NullMarked
package org.evobeat.core.tabulate;

import org.jspecify.annotations.NullMarked;
