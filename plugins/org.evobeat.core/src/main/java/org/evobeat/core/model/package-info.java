/** Trained models: classifiers, what they were made from, and their stored form. */
@NullMarked
package org.evobeat.core.model;

import org.jspecify.annotations.NullMarked;
