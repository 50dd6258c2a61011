/** Models as C for a microcontroller. The runtime is in {@code src/main/c}; only numbers are generated. */
@NullMarked
package org.evobeat.core.edge;

import org.jspecify.annotations.NullMarked;
