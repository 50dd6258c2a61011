/** Genetic programming: a formula for each class, and its learner. */
@NullMarked
package org.evobeat.core.genetic;

import org.jspecify.annotations.NullMarked;
