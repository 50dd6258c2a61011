package org.evobeat.core.model;

import java.util.List;
import java.util.function.IntFunction;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.table.Table;

/** A classifier, with its inputs, the signal path that makes them, and its history. */
public record Model(Classifier classifier, List<Feature> features, Lineage lineage, Provenance provenance) {
    public static final int MAX_CLASSES = 1000;
    public static final int MAX_FEATURES = 100_000;

    public Model {
        features = List.copyOf(features);
    }

    /** The rows of a table as this model sees them. Features that the classifier does not read need not be there. */
    public IntFunction<Row> rows(Table table) {
        float[][] columns = new float[features.size()][];
        for (int feature : classifier.testedFeatures()) {
            columns[feature] = features.get(feature).read(table);
        }
        return row -> feature -> columns[feature][row];
    }

    /** One line on what it is. */
    public String summary() {
        return classifier.summary() + " on " + features.size() + " features, learned from "
                + Numbers.grouped(provenance.rows()) + " rows";
    }
}
