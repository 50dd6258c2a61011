/** Heart rate variability, and the complexity of the ECG, in a window of RR intervals around each beat. */
@NullMarked
package org.evobeat.core.hrv;

import org.jspecify.annotations.NullMarked;
