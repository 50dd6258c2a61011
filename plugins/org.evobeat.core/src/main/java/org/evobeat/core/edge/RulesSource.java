package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.model.Rules;
import org.evobeat.core.record.Aami;

/** A classifier as C tables, with each rule under its own words. */
final class RulesSource implements ClassifierSource {
    private static final int MAX_COUNT = 0xFFFF;
    /** A set of nominal values becomes a test for each value that it lacks, so a file's size does not bound these. */
    private static final int MAX_TESTS = 500_000;

    private final Model model;
    private final ModelNames names;
    private final StringBuilder conditions = new StringBuilder();
    private final StringBuilder rules = new StringBuilder();
    private final StringBuilder lists = new StringBuilder();
    private final List<String> steps = new ArrayList<>();
    private int conditionCount;
    private int ruleCount;

    RulesSource(Model model, List<String> inputs) {
        this.model = model;
        names = new ModelNames(model.features(), inputs, labels(model));
        List<String> claims = claims(model);
        List<Rules> all =
                model.classifier() instanceof Cascade cascade ? cascade.steps() : List.of((Rules) model.classifier());
        for (int i = 0; i < all.size(); i++) {
            steps.add("    {" + all.get(i).lists().size() + ", " + names.label(claims.get(i)) + "},\n");
            all.get(i).lists().forEach(this::addList);
        }
    }

    /** For each step, the label with which it has the last word. The first is that of a normal beat. */
    private static List<String> claims(Model model) {
        if (model.classifier() instanceof Cascade cascade) {
            return Stream.concat(
                            Stream.of(cascade.normal()),
                            cascade.stages().stream().map(Cascade.Stage::label))
                    .toList();
        }
        Rules rules = (Rules) model.classifier();
        boolean knowsNormal = rules.lists().stream()
                .flatMap(list -> list.rules().stream())
                .anyMatch(rule -> rule.label().equals(Aami.N.name()));
        return List.of(knowsNormal ? Aami.N.name() : rules.fallback());
    }

    private static List<String> labels(Model model) {
        return Stream.concat(
                        claims(model).stream(),
                        model.classifier().lists().stream()
                                .flatMap(list -> list.rules().stream())
                                .map(Rule::label))
                .distinct()
                .toList();
    }

    private void addList(RuleList list) {
        lists.append("    {" + ruleCount + ", " + conditionCount + "},\n");
        int number = 0;
        for (Rule rule : list.rules()) {
            String name = (list.name() + " rule " + ++number).strip();
            conditions
                    .append("    ")
                    .append(CText.comment(name + ": " + rule.describe(model.features()) + " -> " + rule.label()))
                    .append('\n');
            int first = conditionCount;
            rule.conditions().forEach(this::addCondition);
            if (conditionCount - first > MAX_COUNT) {
                throw new BadInputException("A rule in C can have " + MAX_COUNT + " tests, and " + name + " has more");
            }
            rules.append("    {" + (conditionCount - first) + ", " + names.label(rule.label()) + "}, "
                    + CText.comment(name) + "\n");
            ruleCount++;
        }
    }

    private void addCondition(Condition condition) {
        if (condition instanceof Condition.Interval interval) {
            boolean hasTop = interval.high() != Float.POSITIVE_INFINITY;
            if (interval.low() != Float.NEGATIVE_INFINITY || !hasTop) {
                addTest(condition, "AT_LEAST", interval.low());
            }
            if (hasTop) {
                addTest(condition, "BELOW", interval.high());
            }
        } else if (condition instanceof Condition.OneOf oneOf) {
            // A set of indices is all up to its last, less those that it lacks.
            int end = oneOf.values().isEmpty()
                    ? 0
                    : oneOf.values().get(oneOf.values().size() - 1) + 1;
            addTest(condition, "AT_LEAST", 0);
            addTest(condition, "BELOW", (float) end);
            IntStream.range(0, end)
                    .filter(index -> !oneOf.holds((float) index))
                    .forEach(index -> addTest(condition, "IS_NOT", (float) index));
        }
    }

    private void addTest(Condition condition, String test, float bound) {
        if (conditionCount == MAX_TESTS) {
            throw new BadInputException("A model in C can have " + MAX_TESTS + " tests, and this one has more");
        }
        conditions.append("    EVOBEAT_IF(" + names.feature(condition.feature()) + ", " + test + ", "
                + CText.number(bound) + "),\n");
        conditionCount++;
    }

    @Override
    public ModelNames names() {
        return names;
    }

    @Override
    public List<String> modules() {
        return List.of("rules");
    }

    @Override
    public String macros() {
        return "#define EVOBEAT_HAS_VOTE " + (model.classifier().lists().size() > steps.size() ? 1 : 0) + "\n";
    }

    @Override
    public String definitions() {
        return "static const evobeat_condition conditions[] = {\n" + conditions
                + "    {0, 0.0f}, /* never read: C has no empty arrays */\n};\n\n"
                + "static const evobeat_rule rules[] = {\n" + rules + "};\n\n"
                + "static const evobeat_list lists[] = {\n" + lists + "};\n\n"
                + "static const evobeat_step steps[] = {\n" + String.join("", steps) + "};\n\n"
                + "const evobeat_classifier evobeat_model = {conditions, rules, lists, steps, " + steps.size() + "};\n";
    }
}
