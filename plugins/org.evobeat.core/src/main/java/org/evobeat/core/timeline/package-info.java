/** Puts samples that carry times on an even grid, with gaps. */
@NullMarked
package org.evobeat.core.timeline;

import org.jspecify.annotations.NullMarked;
