/** The evolutionary rule learner: BioHEL, evaluated on bit planes. */
@NullMarked
package org.evobeat.core.learn;

import org.jspecify.annotations.NullMarked;
