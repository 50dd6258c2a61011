/** Predicting on tables, and scoring the predictions. */
@NullMarked
package org.evobeat.core.evaluate;

import org.jspecify.annotations.NullMarked;
