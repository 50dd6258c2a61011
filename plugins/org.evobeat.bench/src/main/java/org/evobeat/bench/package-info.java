/** Benchmarks. Speed is only ever given as a ratio to a peer in the same run. */
@NullMarked
package org.evobeat.bench;

import org.jspecify.annotations.NullMarked;
