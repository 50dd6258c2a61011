/** ECG signals in CSV files and other delimited text. */
@NullMarked
package org.evobeat.core.csv;

import org.jspecify.annotations.NullMarked;
