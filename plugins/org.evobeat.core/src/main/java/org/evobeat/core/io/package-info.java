/** Files and text, handled the same way by every reader and writer. */
@NullMarked
package org.evobeat.core.io;

import org.jspecify.annotations.NullMarked;
