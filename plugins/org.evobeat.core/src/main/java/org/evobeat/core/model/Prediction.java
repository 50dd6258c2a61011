package org.evobeat.core.model;

/**
 * A classifier's answer for one row.
 *
 * @param ruleIndex the place in {@code list} of the rule that fired
 */
public record Prediction(String label, double confidence, RuleList list, int ruleIndex) {
    /** Such as "Phase 1, rule 7". */
    public String ruleName() {
        return (list.name().isEmpty() ? "Rule " : list.name() + ", rule ") + (ruleIndex + 1);
    }

    public Rule rule() {
        return list.rules().get(ruleIndex);
    }
}
