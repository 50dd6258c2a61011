/** ECG recordings and the marks on them. */
@NullMarked
package org.evobeat.core.record;

import org.jspecify.annotations.NullMarked;
