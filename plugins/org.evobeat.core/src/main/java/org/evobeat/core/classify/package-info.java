/** From a model and a raw record to labelled beats, and what they add up to. */
@NullMarked
package org.evobeat.core.classify;

import org.jspecify.annotations.NullMarked;
