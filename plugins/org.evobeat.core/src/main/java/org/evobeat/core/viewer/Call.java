package org.evobeat.core.viewer;

import java.util.Optional;
import org.evobeat.core.model.Row;

/**
 * What a model called one beat.
 *
 * @param sample at the rate of the record's file
 * @param actual the true class, where a table of predictions has it
 * @param features in the model's order; absent with no model
 * @param rule as a table of predictions has it, or empty. With the features, the model says it anew
 * @param reason likewise
 */
record Call(
        long sample,
        String label,
        double confidence,
        Optional<String> actual,
        Optional<Row> features,
        String rule,
        String reason) {}
