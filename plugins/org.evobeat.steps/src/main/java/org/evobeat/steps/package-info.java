/** What a node is, apart from any host: its ports, its settings and its work. */
@NullMarked
package org.evobeat.steps;

import org.jspecify.annotations.NullMarked;
