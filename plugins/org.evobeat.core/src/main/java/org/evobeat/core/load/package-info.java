/** Reads models of every kind. It stands above the packages of the classifiers, which do not know each other. */
@NullMarked
package org.evobeat.core.load;

import org.jspecify.annotations.NullMarked;
