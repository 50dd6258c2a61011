/** Choosing among a table's features. */
@NullMarked
package org.evobeat.core.select;

import org.jspecify.annotations.NullMarked;
