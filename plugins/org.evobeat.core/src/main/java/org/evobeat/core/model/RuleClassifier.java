package org.evobeat.core.model;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** A classifier that is made of rule lists. Each of its predictions names the rule that fired. */
public sealed interface RuleClassifier extends Classifier permits Rules, Cascade {
    @Override
    List<RuleList> lists();

    @Override
    default String explain(Prediction prediction, Row row, List<Feature> features) {
        return "has " + prediction.firing().orElseThrow().rule().describe(features);
    }

    @Override
    default SortedSet<Integer> testedFeatures() {
        SortedSet<Integer> tested = new TreeSet<>();
        for (RuleList list : lists()) {
            list.rules().forEach(rule -> rule.conditions().forEach(condition -> tested.add(condition.feature())));
        }
        return tested;
    }

    @Override
    default String describe(List<Feature> features) {
        StringBuilder text = new StringBuilder();
        for (RuleList list : lists()) {
            text.append(text.isEmpty() ? "" : "\n").append(list.name().isEmpty() ? "" : list.name() + "\n");
            for (Rule rule : list.rules()) {
                text.append("  " + rule.describe(features) + " \u2192 " + rule.label() + " (" + rule.correct() + " of "
                        + rule.covered() + " training rows)\n");
            }
        }
        return text.toString();
    }

    @Override
    default void writeTo(JsonGenerator out, List<Feature> features) throws IOException {
        new RulesJson(features).write(this, out);
    }
}
