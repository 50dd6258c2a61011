/** Weka's learners in our models, and our learner in Weka. No other package uses Weka's classes. */
@NullMarked
package org.evobeat.core.weka;

import org.jspecify.annotations.NullMarked;
