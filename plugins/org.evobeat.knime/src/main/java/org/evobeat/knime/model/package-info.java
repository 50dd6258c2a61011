/** The model port. Workflows save its classes' names, so those never change. */
@NullMarked
package org.evobeat.knime.model;

import org.jspecify.annotations.NullMarked;
