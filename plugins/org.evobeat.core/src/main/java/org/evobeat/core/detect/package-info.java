/** Finding beats, and matching them with the reference. */
@NullMarked
package org.evobeat.core.detect;

import org.jspecify.annotations.NullMarked;
