/** The command line. */
@NullMarked
package org.evobeat.cli;

import org.jspecify.annotations.NullMarked;
