package org.evobeat.core.model;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.table.Table;

/** A classifier, with its inputs, the signal path that makes them, and its history. */
public record Model(Classifier classifier, List<Feature> features, Lineage lineage, Provenance provenance) {
    public Model {
        features = List.copyOf(features);
    }

    /** The rows of a table as this model sees them. Features that no rule tests need not be there. */
    public IntFunction<Row> rows(Table table) {
        float[][] columns = new float[features.size()][];
        for (int feature : testedFeatures()) {
            columns[feature] = features.get(feature).read(table);
        }
        return row -> feature -> columns[feature][row];
    }

    public SortedSet<Integer> testedFeatures() {
        SortedSet<Integer> tested = new TreeSet<>();
        for (RuleList list : classifier.lists()) {
            list.rules().forEach(rule -> rule.conditions().forEach(condition -> tested.add(condition.feature())));
        }
        return tested;
    }

    /** One line on what it is. */
    public String summary() {
        String kind = classifier instanceof Cascade cascade
                ? "Two-phase cascade of " + cascade.lists().size() + " lists"
                : classifier instanceof Vote vote ? "Vote of " + vote.lists().size() + " lists" : "Rule list";
        return kind + ": " + classifier.ruleCount() + " rules on " + features.size() + " features, learned from "
                + Numbers.grouped(provenance.rows()) + " rows";
    }
}
