/** One converter for each kind of port. */
@NullMarked
package org.evobeat.knime.port;

import org.jspecify.annotations.NullMarked;
