package org.evobeat.core.model;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Gives its label to a row that passes all its conditions.
 *
 * @param covered the training rows that it decided
 * @param correct how many of those had its label
 */
public record Rule(List<Condition> conditions, String label, int covered, int correct) {
    public Rule {
        conditions = List.copyOf(conditions);
    }

    public boolean matches(Row row) {
        for (Condition condition : conditions) {
            if (!condition.holds(row.value(condition.feature()))) {
                return false;
            }
        }
        return true;
    }

    /** Its precision in training, with Laplace's correction so that a rule of few rows is less sure. */
    public double confidence() {
        return (correct + 1.0) / (covered + 2.0);
    }

    public String describe(List<Feature> features) {
        if (conditions.isEmpty()) {
            return "otherwise";
        }
        return conditions.stream()
                .map(condition -> condition.describe(features.get(condition.feature())))
                .collect(Collectors.joining(" and "));
    }
}
