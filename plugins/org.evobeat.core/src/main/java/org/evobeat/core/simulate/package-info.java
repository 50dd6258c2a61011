/** Synthetic patients, for lessons and tests that need no download. */
@NullMarked
package org.evobeat.core.simulate;

import org.jspecify.annotations.NullMarked;
