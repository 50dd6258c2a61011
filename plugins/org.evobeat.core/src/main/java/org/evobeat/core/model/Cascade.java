package org.evobeat.core.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * The two-phase classifier. The gate tells normal beats from the rest; then each stage in turn may claim an abnormal
 * beat for its class.
 */
public record Cascade(String normal, Rules gate, List<Stage> stages) implements RuleClassifier {
    /** What the gate calls an abnormal beat, a stage calls the other classes, and a beat stays if none claims it. */
    public static final String OTHER = "X";

    /** Tells one class from all that come after it. */
    public record Stage(String label, Rules rules) {}

    public Cascade {
        stages = List.copyOf(stages);
    }

    /** The confidence is the gate's times that of the last stage asked. */
    @Override
    public Prediction predict(Row row) {
        Prediction first = gate.predict(row);
        if (first.label().equals(normal)) {
            return first;
        }
        double lastConfidence = 1;
        for (Stage stage : stages) {
            Prediction answer = stage.rules().predict(row);
            lastConfidence = answer.confidence();
            if (answer.label().equals(stage.label())) {
                return answer.with(stage.label(), first.confidence() * lastConfidence);
            }
        }
        return first.with(OTHER, first.confidence() * lastConfidence);
    }

    @Override
    public List<RuleList> lists() {
        return steps().stream().flatMap(step -> step.lists().stream()).toList();
    }

    /** The gate, and then each stage's rules. */
    public List<Rules> steps() {
        return Stream.concat(Stream.of(gate), stages.stream().map(Stage::rules)).toList();
    }

    /** The right answer for a beat of this class: the class itself if the cascade can name it, else X. */
    public String expected(String actual) {
        boolean named = actual.equals(normal)
                || stages.stream().anyMatch(stage -> stage.label().equals(actual));
        return named ? actual : OTHER;
    }

    @Override
    public String type() {
        return RulesJson.CASCADE;
    }

    @Override
    public String summary() {
        return "Two-phase cascade of " + lists().size() + " lists: " + ruleCount() + " rules";
    }
}
