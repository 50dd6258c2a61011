/** All that we use of KNIME's internal API, which may change in any release. The generated dialog classes also name its file choosers. */
@NullMarked
package org.evobeat.knime.internal;

import org.jspecify.annotations.NullMarked;
