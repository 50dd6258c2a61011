/** The steps, one for each node. */
@NullMarked
package org.evobeat.steps.nodes;

import org.jspecify.annotations.NullMarked;
