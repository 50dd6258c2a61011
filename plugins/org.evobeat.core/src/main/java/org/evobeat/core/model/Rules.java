package org.evobeat.core.model;

import java.util.List;

/** Rules that label a row by themselves, or that are one step of a cascade. */
public sealed interface Rules extends RuleClassifier permits RuleList, Vote {
    /** The label of a row that no rule matches. */
    default String fallback() {
        List<Rule> first = lists().get(0).rules();
        return first.get(first.size() - 1).label();
    }
}
