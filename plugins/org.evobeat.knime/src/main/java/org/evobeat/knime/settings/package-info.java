/** A step's settings as KNIME saves and offers them. */
@NullMarked
package org.evobeat.knime.settings;

import org.jspecify.annotations.NullMarked;
