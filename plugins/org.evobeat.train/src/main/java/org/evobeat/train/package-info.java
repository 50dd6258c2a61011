/** Rebuilds what EvoBeat ships that was learned from data. It never reads a record of DS2. */
@NullMarked
package org.evobeat.train;

import org.jspecify.annotations.NullMarked;
