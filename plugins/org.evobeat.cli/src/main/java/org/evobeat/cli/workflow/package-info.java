/** Reads KNIME's workflow files and calls their steps in order. It is no second KNIME. */
@NullMarked
package org.evobeat.cli.workflow;

import org.jspecify.annotations.NullMarked;
