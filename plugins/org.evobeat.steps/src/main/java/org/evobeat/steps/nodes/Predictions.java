package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.ScoreTables;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.ColumnType;
import org.evobeat.core.table.CsvWriter;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;

/** For the nodes that take recordings at their first port, and perhaps predictions at the others. */
final class Predictions {
    static final Setting<String> COLUMN = Setting.text("predictedColumn", "Prediction column", Predictor.PREDICTED)
            .described("The name of the column that holds each beat's predicted class.");

    private Predictions() {}

    static void check(Settings settings, Map<Integer, TableSpec> inputs) {
        Recordings.ecgColumn(Common.first(inputs));
        inputs.forEach((port, spec) -> {
            if (port > 0) {
                List.of(Beats.RECORD, Beats.SAMPLE, settings.get(COLUMN)).forEach(spec::require);
            }
        });
    }

    /** With no predictions, the marks are the detector's. */
    static Map<String, List<Mark>> marks(List<Recording> recordings, Optional<Table> predictions, Settings settings) {
        return predictions
                .map(rows -> TestMarks.of(rows, settings.get(COLUMN), recordings))
                .orElseGet(() -> TestMarks.detected(recordings));
    }

    /** Choosing rows copies every column, and a long table has no room for a second copy of its features. */
    static Table withoutFeatures(Table rows, Settings settings) {
        List<String> used =
                List.of(Beats.RECORD, Beats.SAMPLE, Beats.LABEL, Predictor.CONFIDENCE, settings.get(COLUMN));
        return rows.keep(rows.spec().columns().stream()
                .filter(column -> column.type() != ColumnType.NUMBER
                        || used.contains(column.name())
                        || column.name().startsWith(Predictor.scoreColumn("")))
                .map(ColumnSpec::name)
                .toList());
    }

    /** The file goes beside a report's page. */
    static void writeCsv(Table rows, Settings settings, Path page) {
        Table labelled = rows.spec().has(Beats.LABEL)
                ? rows
                : rows.append(new Table(
                        TableSpec.of(ColumnSpec.text(Beats.LABEL)),
                        List.of(TextColumn.generate(rows.rowCount(), row -> null))));
        CsvWriter.write(
                ScoreTables.predictions(
                        ScoreTables.withoutFalseDetections(labelled), Beats.LABEL, settings.get(COLUMN)),
                page.resolveSibling(Reports.PREDICTIONS));
    }
}
