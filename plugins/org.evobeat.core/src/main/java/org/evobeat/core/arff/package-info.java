/** Weka's ARFF files. */
@NullMarked
package org.evobeat.core.arff;

import org.jspecify.annotations.NullMarked;
