package org.evobeat.core.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Prediction.Firing;
import org.evobeat.core.model.Row;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.model.Rules;
import org.evobeat.core.model.Vote;

/**
 * A rule that a reader should see to understand a beat's label.
 *
 * @param note its part in the decision; empty where it simply fired
 */
record Finding(Firing firing, String note) {
    /** In the order in which the classifier asks them. One that has no rules gives none. */
    static List<Finding> of(Classifier classifier, Row row) {
        if (classifier instanceof Cascade cascade) {
            return ofCascade(cascade, row);
        }
        return classifier instanceof Rules rules ? withNearestMiss(fired(rules, row, ""), row) : List.of();
    }

    private static List<Finding> ofCascade(Cascade cascade, Row row) {
        if (cascade.gate().predict(row).label().equals(cascade.normal())) {
            return withNearestMiss(fired(cascade.gate(), row, "Normal or abnormal? Normal."), row);
        }
        String abnormal = "Normal or abnormal? Abnormal.";
        List<String> declined = new ArrayList<>();
        for (Cascade.Stage stage : cascade.stages()) {
            if (stage.rules().predict(row).label().equals(stage.label())) {
                List<Finding> findings = new ArrayList<>(withNearestMiss(fired(cascade.gate(), row, abnormal), row));
                findings.add(fired(stage.rules(), row, whichKind(declined) + " It is " + stage.label() + "."));
                return findings;
            }
            declined.add(stage.label());
        }
        return withNearestMiss(
                fired(cascade.gate(), row, abnormal + " " + whichKind(declined) + " No stage claims it."), row);
    }

    private static String whichKind(List<String> declined) {
        return "Which kind?" + (declined.isEmpty() ? "" : " Not " + String.join(", ", declined) + ".");
    }

    private static Finding fired(Rules rules, Row row, String question) {
        Prediction answer = rules.predict(row);
        String votes = rules instanceof Vote vote
                ? " " + Math.round(answer.confidence() * vote.lists().size()) + " of "
                        + vote.lists().size() + " lists voted so, and this is the surest of their rules."
                : "";
        return new Finding(answer.firing().orElseThrow(), (question + votes).strip());
    }

    private static List<Finding> withNearestMiss(Finding fired, Row row) {
        Rule rule = fired.firing.rule();
        return Optional.of(fired.firing.list())
                .filter(any -> rule.conditions().isEmpty())
                .flatMap(list -> nearestMiss(list, rule.label(), row))
                .map(miss ->
                        List.of(fired, new Finding(miss, "Of the rules for another answer, this one came nearest.")))
                .orElse(List.of(fired));
    }

    /** A default rule says nothing of the beat. The first rule that fails the least share of its conditions does. */
    private static Optional<Firing> nearestMiss(RuleList list, String label, Row row) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < list.rules().size(); index++) {
            Rule rule = list.rules().get(index);
            int failed = 0;
            for (Condition condition : rule.conditions()) {
                failed += condition.holds(row.value(condition.feature())) ? 0 : 1;
            }
            double share = failed / (double) rule.conditions().size();
            if (failed > 0 && share < least && !rule.label().equals(label)) {
                nearest = index;
                least = share;
            }
        }
        return nearest < 0 ? Optional.empty() : Optional.of(new Firing(list, nearest));
    }
}
