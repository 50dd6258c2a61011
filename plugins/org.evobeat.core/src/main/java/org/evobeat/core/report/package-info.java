/** Reports as single HTML files that need no network. */
@NullMarked
package org.evobeat.core.report;

import org.jspecify.annotations.NullMarked;
