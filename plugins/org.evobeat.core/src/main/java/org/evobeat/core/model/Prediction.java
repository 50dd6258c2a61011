package org.evobeat.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evobeat.core.io.Numbers;

/**
 * A classifier's answer for one row.
 *
 * @param scores by class, where the classifier scores every class; else empty
 * @param firing the rule that decided, where the classifier is made of rules
 */
public record Prediction(String label, double confidence, Map<String, Double> scores, Optional<Firing> firing) {
    private static final int SCORES_IN_WORDS = 3;

    /** A rule, by its place in its list. */
    public record Firing(RuleList list, int index) {
        /** Such as "Phase 1, rule 7". */
        public String name() {
            return (list.name().isEmpty() ? "Rule " : list.name() + ", rule ") + (index + 1);
        }

        public Rule rule() {
            return list.rules().get(index);
        }
    }

    /** The answer of the rule at this place. */
    public static Prediction ofRule(RuleList list, int index) {
        Rule rule = list.rules().get(index);
        return new Prediction(rule.label(), rule.confidence(), Map.of(), Optional.of(new Firing(list, index)));
    }

    /** The first of the classes with the highest score, which is also the confidence. */
    public static Prediction ofScores(List<String> classes, double[] scores) {
        Map<String, Double> byClass = new LinkedHashMap<>();
        int best = 0;
        for (int i = 0; i < classes.size(); i++) {
            byClass.put(classes.get(i), scores[i]);
            best = scores[i] > scores[best] ? i : best;
        }
        return new Prediction(classes.get(best), scores[best], Collections.unmodifiableMap(byClass), Optional.empty());
    }

    /** Another answer on the same grounds. */
    public Prediction with(String otherLabel, double otherConfidence) {
        return new Prediction(otherLabel, otherConfidence, scores, firing);
    }

    /** The place in its list of the rule that fired. Only for the answers of rules. */
    public int ruleIndex() {
        return firing.orElseThrow().index();
    }

    /** Such as "V 0.91, N 0.07, F 0.02". Runners-up that round to nothing are left out. */
    public String bestScores() {
        return scores.entrySet().stream()
                .filter(score -> score.getKey().equals(label) || Math.abs(score.getValue()) >= 0.005)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(SCORES_IN_WORDS)
                .map(score -> score.getKey() + " " + Numbers.fixed(score.getValue(), 2))
                .collect(Collectors.joining(", "));
    }
}
