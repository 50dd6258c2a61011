/** What every learner does before and after it learns: checking the table, and recording where a model came from. */
@NullMarked
package org.evobeat.core.training;

import org.jspecify.annotations.NullMarked;
