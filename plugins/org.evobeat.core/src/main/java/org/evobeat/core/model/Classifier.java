package org.evobeat.core.model;

import java.util.List;

/** Labels a row of features. */
public sealed interface Classifier permits Rules, Cascade {
    Prediction predict(Row row);

    /** Its rule lists, in the order in which it asks them. */
    List<RuleList> lists();

    /** How many rules it has, not counting each list's default. */
    default int ruleCount() {
        return lists().stream().mapToInt(list -> list.rules().size() - 1).sum();
    }
}
