package org.evobeat.core.model;

import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** A model's rules as a table for people to read. */
public final class RuleTable {
    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("stage"),
            ColumnSpec.integer("rule"),
            ColumnSpec.text("if"),
            ColumnSpec.text("then"),
            ColumnSpec.integer("covered"),
            ColumnSpec.integer("correct"),
            ColumnSpec.number("confidence"));

    private RuleTable() {}

    public static Table of(Model model) {
        TableBuilder table = new TableBuilder(SPEC);
        for (RuleList list : model.classifier().lists()) {
            int number = 1;
            for (Rule rule : list.rules()) {
                table.add(
                        list.name(),
                        number++,
                        rule.describe(model.features()),
                        rule.label(),
                        rule.covered(),
                        rule.correct(),
                        rule.confidence());
            }
        }
        return table.build();
    }
}
