/** Beat features, measured against the patient's own recent rhythm and shapes. */
@NullMarked
package org.evobeat.core.describe;

import org.jspecify.annotations.NullMarked;
