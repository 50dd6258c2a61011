/** Immutable tables, stored by column. */
@NullMarked
package org.evobeat.core.table;

import org.jspecify.annotations.NullMarked;
