/** What every part of EvoBeat needs: errors, progress and the version. */
@NullMarked
package org.evobeat.core;

import org.jspecify.annotations.NullMarked;
