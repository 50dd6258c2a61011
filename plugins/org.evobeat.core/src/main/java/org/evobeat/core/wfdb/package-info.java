/** PhysioNet's WFDB files: headers, signals, annotations and downloads. */
@NullMarked
package org.evobeat.core.wfdb;

import org.jspecify.annotations.NullMarked;
