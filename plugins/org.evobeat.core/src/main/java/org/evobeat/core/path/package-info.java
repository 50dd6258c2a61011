/** The signal path: what was done to a signal, step by step, between the electrode and a row. */
@NullMarked
package org.evobeat.core.path;

import org.jspecify.annotations.NullMarked;
