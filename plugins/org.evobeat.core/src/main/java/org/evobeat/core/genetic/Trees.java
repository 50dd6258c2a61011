package org.evobeat.core.genetic;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** A formula for each class. All give log-odds on balanced rows, so the highest is the surest, and names the row. */
public final class Trees implements Classifier {
    public static final String TYPE = "trees";
    public static final TableSpec TABLE = TableSpec.of(
            ColumnSpec.text("class"),
            ColumnSpec.integer("terms"),
            ColumnSpec.integer("nodes"),
            ColumnSpec.text("features"),
            ColumnSpec.text("formula"));

    private final List<Input> inputs;
    private final List<Formula> formulas;
    private final int[] used;

    Trees(List<Input> inputs, List<Formula> formulas) {
        this.inputs = List.copyOf(inputs);
        this.formulas = List.copyOf(formulas);
        used = formulas.stream()
                .flatMapToInt(Formula::inputs)
                .distinct()
                .sorted()
                .toArray();
    }

    public List<Input> inputs() {
        return inputs;
    }

    /** The places of the inputs that some formula reads. */
    public List<Integer> usedInputs() {
        return Arrays.stream(used).boxed().toList();
    }

    public List<Formula> formulas() {
        return formulas;
    }

    /** Each formula's value. Where its arithmetic has overflowed into NaN, a formula is sure of the rest. */
    float[] outputs(Row row) {
        float[] values = new float[inputs.size()];
        for (int place : used) {
            values[place] = inputs.get(place).of(row.value(inputs.get(place).feature()));
        }
        float[] outputs = new float[formulas.size()];
        for (int tree = 0; tree < outputs.length; tree++) {
            float output = formulas.get(tree).value(values);
            outputs[tree] = Float.isNaN(output) ? Float.NEGATIVE_INFINITY : output;
        }
        return outputs;
    }

    /** The outputs decide, and not the probabilities, of which several can round to 1. */
    @Override
    public Prediction predict(Row row) {
        float[] outputs = outputs(row);
        Map<String, Double> scores = new LinkedHashMap<>();
        int surest = 0;
        for (int tree = 0; tree < outputs.length; tree++) {
            scores.put(formulas.get(tree).label(), LogisticFit.probability(outputs[tree]));
            surest = outputs[tree] > outputs[surest] ? tree : surest;
        }
        return new Prediction(
                formulas.get(surest).label(),
                LogisticFit.probability(outputs[surest]),
                Collections.unmodifiableMap(scores),
                Optional.empty());
    }

    @Override
    public SortedSet<Integer> testedFeatures() {
        return usedInputs().stream()
                .map(place -> inputs.get(place).feature())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public String summary() {
        return "Genetic programming: " + formulas.size() + " trees of "
                + Numbers.grouped(formulas.stream().mapToInt(Formula::size).sum()) + " nodes in all";
    }

    @Override
    public String describe(List<Feature> features) {
        StringBuilder text = new StringBuilder("""
                Each formula gives the log-odds of its class against the rest, and the highest names the row.
                (a < 0 ? b : c) is b if a is below 0, else c. A division by 0 gives the dividend.
                """);
        for (Formula formula : formulas) {
            text.append(
                    "\nTree " + formula.label() + " = " + String.join("\n    ", formula.lines(words(features))) + "\n");
        }
        text.append("\nIn the formulas, a name stands for the value after its colon, kept within " + Input.Scaled.LIMIT
                + " of 0, or for 0 if it is missing.\n");
        for (int place : used) {
            text.append("    " + inputs.get(place).name(features) + ": "
                    + inputs.get(place).describe(features) + "\n");
        }
        return text.toString();
    }

    /** A row for each tree. */
    public Table table(List<Feature> features) {
        TableBuilder table = new TableBuilder(TABLE);
        for (Formula formula : formulas) {
            table.add(
                    formula.label(),
                    formula.terms().size(),
                    formula.size(),
                    formula.inputs()
                            .sorted()
                            .mapToObj(place ->
                                    features.get(inputs.get(place).feature()).name())
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    String.join(" ", formula.lines(words(features))));
        }
        return table.build();
    }

    private Notation words(List<Feature> features) {
        return new Notation(Numbers::plainFloat, place -> inputs.get(place).name(features), "");
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void writeTo(JsonGenerator out, List<Feature> features) throws IOException {
        TreesJson.write(this, features, out);
    }
}
