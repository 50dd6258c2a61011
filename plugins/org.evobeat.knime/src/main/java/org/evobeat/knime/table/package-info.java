/** Tables on their way between KNIME and a step. Workflows save the cell classes' names, so those never change. */
@NullMarked
package org.evobeat.knime.table;

import org.jspecify.annotations.NullMarked;
