/** Finds and opens records, whatever their format. */
@NullMarked
package org.evobeat.core.input;

import org.jspecify.annotations.NullMarked;
