/** Neural networks of dense and 1-D convolution layers, in 32-bit floats, and their pairwise ensemble. */
@NullMarked
package org.evobeat.core.neural;

import org.jspecify.annotations.NullMarked;
