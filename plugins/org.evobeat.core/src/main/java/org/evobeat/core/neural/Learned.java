package org.evobeat.core.neural;

import java.util.List;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** A model, and the losses of each of its new networks after each epoch. */
public record Learned(Model model, Table curve) {
    public static final TableSpec CURVE = TableSpec.of(
            ColumnSpec.text("network"),
            ColumnSpec.integer("epoch"),
            ColumnSpec.number("training loss"),
            ColumnSpec.number("validation loss"),
            ColumnSpec.number("validation accuracy %"));

    static Learned of(Model model, List<String> names, List<Trainer.Result> results) {
        TableBuilder curve = new TableBuilder(CURVE);
        for (int at = 0; at < names.size(); at++) {
            int number = 0;
            for (Trainer.Epoch epoch : results.get(at).epochs()) {
                curve.add(
                        names.get(at),
                        ++number,
                        epoch.trainingLoss(),
                        epoch.validationLoss(),
                        100 * epoch.validationAccuracy());
            }
        }
        return new Learned(model, curve.build());
    }
}
