/** Filters. */
@NullMarked
package org.evobeat.core.signal;

import org.jspecify.annotations.NullMarked;
