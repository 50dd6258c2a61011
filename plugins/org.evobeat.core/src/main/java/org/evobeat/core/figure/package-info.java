/** Figures as plain data, and their pictures. Only this package sees JFreeChart and Java2D. */
@NullMarked
package org.evobeat.core.figure;

import org.jspecify.annotations.NullMarked;
