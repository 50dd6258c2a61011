package org.evobeat.core.model;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import org.evobeat.core.io.Json;

/** Labels a row of features. Any number of threads may ask at once. A new kind needs a line in {@code ModelReader}. */
public interface Classifier {
    /** Reads back what {@link #writeTo} wrote. */
    @FunctionalInterface
    interface Reader {
        Classifier read(Json json, List<Feature> features);
    }

    Prediction predict(Row row);

    /** Why the row got this label, in words that go on from "The beat". */
    default String explain(Prediction prediction, Row row, List<Feature> features) {
        return "scores " + prediction.bestScores();
    }

    /** The indices of the features that it reads. A table need not have the others. */
    SortedSet<Integer> testedFeatures();

    /** Its kind and size in a few words, such as "Rule list: 12 rules". */
    String summary();

    /** What it has learned, as lines of plain text. */
    String describe(List<Feature> features);

    /** The name of its kind in {@code model.json}. */
    String type();

    /** Writes its fields into the open {@code classifier} object of {@code model.json}, after the type. */
    void writeTo(JsonGenerator out, List<Feature> features) throws IOException;

    /** Its rule lists, in the order in which it asks them. Only a {@link RuleClassifier} has any. */
    default List<RuleList> lists() {
        return List.of();
    }

    /** How many rules its lists have, not counting each one's default. */
    default int ruleCount() {
        return lists().stream().mapToInt(list -> list.rules().size() - 1).sum();
    }
}
