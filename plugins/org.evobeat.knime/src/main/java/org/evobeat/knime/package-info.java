/** Runs any step as a KNIME node. The factories and dialog classes in {@code nodes} are generated. */
@NullMarked
package org.evobeat.knime;

import org.jspecify.annotations.NullMarked;
