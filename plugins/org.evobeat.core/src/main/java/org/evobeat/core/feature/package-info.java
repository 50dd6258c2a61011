/** Tables of beats: cutting them from recordings, vouching for them, splitting and balancing. */
@NullMarked
package org.evobeat.core.feature;

import org.jspecify.annotations.NullMarked;
