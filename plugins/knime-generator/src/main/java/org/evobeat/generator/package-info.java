/** Writes what KNIME wants for each node as classes and XML, from the steps' own declarations. */
@NullMarked
package org.evobeat.generator;

import org.jspecify.annotations.NullMarked;
