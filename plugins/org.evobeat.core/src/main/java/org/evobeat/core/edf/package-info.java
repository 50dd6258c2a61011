/** EDF, EDF+, BDF and BDF+ files. */
@NullMarked
package org.evobeat.core.edf;

import org.jspecify.annotations.NullMarked;
