package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;

/** A classifier as C tables, with each rule under its own words. */
final class RulesSource {
    private static final int MAX_INDEX = 0xFFFF;

    private final Model model;
    private final List<String> inputs;
    private final List<String> claims = new ArrayList<>();
    private final List<String> labels;
    private final StringBuilder conditions = new StringBuilder();
    private final StringBuilder rules = new StringBuilder();
    private final StringBuilder lists = new StringBuilder();
    private int conditionCount;
    private int ruleCount;

    /** Takes the names of all values in the device's row, which may be more than the model uses. */
    RulesSource(Model model, List<String> inputs) {
        this.model = model;
        this.inputs = inputs;
        if (model.classifier() instanceof Cascade cascade) {
            claims.add(cascade.normal());
            cascade.stages().forEach(stage -> claims.add(stage.label()));
        } else {
            claims.add(model.classifier().lists().get(0).rules().get(0).label());
        }
        labels = Stream.concat(
                        claims.stream(),
                        model.classifier().lists().stream()
                                .flatMap(list -> list.rules().stream())
                                .map(Rule::label))
                .distinct()
                .toList();
        if (inputs.size() > MAX_INDEX || labels.size() > MAX_INDEX) {
            throw new BadInputException(
                    "A model in C can have " + MAX_INDEX + " features and as many labels, and this one has more");
        }
        for (int i = 0; i < claims.size(); i++) {
            addList(model.classifier().lists().get(i), claims.get(i));
        }
    }

    private void addList(RuleList list, String claim) {
        lists.append("    {" + ruleCount + ", " + conditionCount + ", " + label(claim) + "},\n");
        int number = 0;
        for (Rule rule : list.rules()) {
            String name = (list.name() + " rule " + ++number).strip();
            conditions
                    .append("    ")
                    .append(CText.comment(name + ": " + rule.describe(model.features()) + " -> " + rule.label()))
                    .append('\n');
            int first = conditionCount;
            rule.conditions().forEach(this::addCondition);
            rules.append("    {" + (conditionCount - first) + ", " + label(rule.label()) + "}, " + CText.comment(name)
                    + "\n");
            ruleCount++;
        }
    }

    private void addCondition(Condition condition) {
        if (condition instanceof Condition.Interval interval) {
            addTest(condition, "WITHIN", interval.low(), interval.high());
        } else if (condition instanceof Condition.OneOf oneOf) {
            // A set of indices is the span from its first to its last, less the gaps.
            int[] values = oneOf.values().stream().mapToInt(Integer::intValue).toArray();
            boolean none = values.length == 0;
            addTest(condition, "WITHIN", none ? 0f : (float) values[0], none ? 0f : values[values.length - 1] + 1f);
            for (int i = 1; i < values.length; i++) {
                if (values[i] > values[i - 1] + 1) {
                    addTest(condition, "OUTSIDE", values[i - 1] + 1f, (float) values[i]);
                }
            }
        }
    }

    private void addTest(Condition condition, String side, float low, float high) {
        String name = model.features().get(condition.feature()).name();
        int input = inputs.indexOf(name);
        if (input < 0) {
            throw new BadInputException("The model tests \"" + name + "\", which its signal path does not make");
        }
        conditions.append("    {" + feature(input) + ", EVOBEAT_" + side + ", " + CText.number(low) + ", "
                + CText.number(high) + "},\n");
        conditionCount++;
    }

    private String feature(int input) {
        return CText.identifier("EVOBEAT_F", input, inputs.get(input));
    }

    private String label(String label) {
        return CText.identifier("EVOBEAT_L", labels.indexOf(label), label);
    }

    String declarations() {
        Map<String, List<String>> values = model.features().stream()
                .filter(Feature::nominal)
                .collect(Collectors.toMap(Feature::name, Feature::values));
        StringBuilder text = new StringBuilder("enum {\n");
        labels.forEach(label -> text.append("    ").append(label(label)).append(",\n"));
        text.append("    EVOBEAT_LABELS\n};\n\nenum {\n");
        for (int input = 0; input < inputs.size(); input++) {
            List<String> own = values.get(inputs.get(input));
            text.append("    ")
                    .append(feature(input))
                    .append(own == null ? ",\n" : ", " + CText.comment(String.join(", ", own)) + "\n");
        }
        return text
                + "    EVOBEAT_FEATURES\n};\n\nextern const char *const evobeat_labels[EVOBEAT_LABELS];\nextern const evobeat_classifier evobeat_model;\n";
    }

    String definitions() {
        return "const char *const evobeat_labels[EVOBEAT_LABELS] = {"
                + labels.stream().map(CText::string).collect(Collectors.joining(", ")) + "};\n\n"
                + "static const evobeat_condition conditions[] = {\n" + conditions
                + "    {0, 0, 0.0f, 0.0f}, /* never read: C has no empty arrays */\n};\n\n"
                + "static const evobeat_rule rules[] = {\n" + rules + "};\n\n"
                + "static const evobeat_list lists[] = {\n" + lists + "};\n\n"
                + "const evobeat_classifier evobeat_model = {conditions, rules, lists, " + claims.size() + "};\n";
    }
}
