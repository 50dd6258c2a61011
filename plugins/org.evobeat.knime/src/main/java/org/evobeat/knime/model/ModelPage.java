package org.evobeat.knime.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.model.Rules;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.report.HtmlPage;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** What a model port shows: what the model has learned, its signal path, and how it was made. */
final class ModelPage {
    private static final String FIRST_MATCH = "In a list, the first rule that matches decides.";
    /** More are folded, so that the provenance is near. */
    private static final int RULES_SHOWN = 8;

    private final Model model;
    private final HtmlPage page;

    private ModelPage(Model model) {
        this.model = model;
        this.page = new HtmlPage(model.classifier().summary());
    }

    static String html(Model model) {
        ModelPage builder = new ModelPage(model);
        builder.addOrigin();
        builder.addLearned();
        builder.addSignalPath();
        builder.addProvenance();
        return builder.page.html();
    }

    private void addOrigin() {
        Provenance made = model.provenance();
        int patients = made.patients().size();
        page.paragraph("Made by the " + made.learner() + " from " + Numbers.grouped(made.rows()) + " rows"
                + (patients == 0 ? "." : patients == 1 ? " of one patient." : " of " + patients + " patients."));
    }

    private void addLearned() {
        if (model.classifier() instanceof Cascade cascade) {
            page.paragraph("Phase 1 tells normal beats from the rest, which it calls " + Cascade.OTHER
                    + ". Then each stage in turn may claim such a beat for its class. " + FIRST_MATCH);
            page.heading("Phase 1: is it " + named(cascade.normal()) + "?");
            addRules(cascade.gate());
            for (Cascade.Stage stage : cascade.stages()) {
                page.heading("Phase 2: is it " + named(stage.label()) + "?");
                addRules(stage.rules());
            }
        } else if (model.classifier() instanceof Rules rules) {
            page.paragraph(FIRST_MATCH);
            addRules(rules);
        } else {
            page.preformatted(model.classifier().describe(model.features()));
        }
    }

    private void addRules(Rules rules) {
        List<RuleList> lists = rules.lists();
        if (lists.size() > 1) {
            page.paragraph(lists.size() + " lists have a vote each. The first:");
        }
        RuleList first = lists.get(0);
        int size = first.rules().size();
        int shown = size > RULES_SHOWN + 1 ? RULES_SHOWN : size;
        page.table(table(first, 0, shown));
        if (shown < size) {
            page.folded("The rest of the list", inner -> inner.table(table(first, shown, size)));
        }
        for (RuleList list : lists.subList(1, lists.size())) {
            page.folded(
                    list.name(),
                    inner -> inner.table(table(list, 0, list.rules().size())));
        }
    }

    private Table table(RuleList list, int from, int to) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.integer("Rule"),
                ColumnSpec.text("If"),
                ColumnSpec.text("Then"),
                ColumnSpec.integer("Training rows"),
                ColumnSpec.number("Right (%)")));
        for (int index = from; index < to; index++) {
            Rule rule = list.rules().get(index);
            double right = 100.0 * rule.correct() / rule.covered();
            table.add(index + 1, conditions(rule), rule.label(), rule.covered(), right);
        }
        return table.build();
    }

    /** One to a line. */
    private String conditions(Rule rule) {
        if (rule.conditions().isEmpty()) {
            return rule.describe(model.features());
        }
        return rule.conditions().stream()
                .map(condition -> condition.describe(model.features().get(condition.feature())))
                .collect(joining("\nand "));
    }

    /** Labels from a table of the user's own may mean anything. */
    private String named(String label) {
        return BeatNames.ofClass(label)
                .filter(name -> model.lineage() instanceof Lineage.Known)
                .map(name -> label + " (" + name + ")")
                .orElse(label);
    }

    private void addSignalPath() {
        page.heading("Signal path");
        if (model.lineage() instanceof Lineage.Known known) {
            TableBuilder steps = pairs("Node", "Settings");
            for (PathStep step : known.path().steps()) {
                steps.add(step.node(), String.join(";\n", SettingWords.of(step.node(), step.settings())));
            }
            page.paragraph("A signal at " + Numbers.plain(known.path().rate())
                            + " Hz takes these steps to become the model's features.")
                    .table(steps.build());
        } else if (model.lineage() instanceof Lineage.Unknown unknown) {
            page.caution("It has none, because " + unknown.reason()
                    + ". So it labels the rows of a table, but not a raw record.");
        }
    }

    private void addProvenance() {
        Provenance made = model.provenance();
        List<String> tested = model.classifier().testedFeatures().stream()
                .map(model.features()::get)
                .map(Feature::name)
                .toList();
        TableBuilder facts = pairs("What", "Value")
                .add("Learner", made.learner() + ", of EvoBeat " + made.version())
                .add("Training rows", Numbers.grouped(made.rows()))
                .add("Training patients", made.patients().isEmpty() ? "Not named" : String.join(", ", made.patients()))
                .add("Features read", tested.size() + " of " + model.features().size())
                .add("SHA-256 of the data", made.dataHash());
        page.heading("Provenance")
                .table(facts.build())
                .folded("The learner's settings", inner -> inner.list(SettingWords.of(made.learner(), made.settings())))
                .folded("The features that it reads", inner -> inner.list(tested));
    }

    private static TableBuilder pairs(String key, String value) {
        return new TableBuilder(TableSpec.of(ColumnSpec.text(key), ColumnSpec.text(value)));
    }
}
