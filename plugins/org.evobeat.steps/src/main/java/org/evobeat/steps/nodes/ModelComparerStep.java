package org.evobeat.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.model.Model;
import org.evobeat.core.report.ComparisonReport;
import org.evobeat.core.report.PatientBoxes;
import org.evobeat.core.table.CsvWriter;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Model Comparer. */
public final class ModelComparerStep implements Step {
    private static final int MAX_MODELS = 6;
    private static final Setting<String> NORMAL = Setting.text("normalClass", "Normal class", "N")
            .described("Every other class counts as abnormal. A cascade brings its own.");
    private static final Setting<String> FOLDER = Common.OUTPUT_FOLDER
            .described("Where comparison.html and comparison.csv go. Leave it empty to write no files.")
            .unsetMeans("no files")
            .in(Common.REPORT);

    @Override
    public StepInfo info() {
        List<Port> inputs = new ArrayList<>(List.of(
                Port.table("Test rows", "Rows with their true class, and the columns that the models read."),
                Port.model("Model 1", "A model from any learner.")));
        for (int number = 2; number <= MAX_MODELS; number++) {
            inputs.add(Port.model("Model " + number, "Another model.").asOptional());
        }
        return new StepInfo(
                "ModelComparer",
                "Model Comparer",
                StepInfo.Group.JUDGE,
                "Scores up to six models on the same rows, side by side.",
                "Each model labels the test rows, and is scored as the Beat Scorer would score it. So for a cascade, classes with no stage count as X. The node warns when test patients were in training.",
                inputs,
                List.of(
                        Port.table("Comparison", "A row for each model, with its size and its scores."),
                        Port.figure("Accuracy by patient", "A box plot for each model, with a dot for each patient.")),
                List.of(Common.CLASS_COLUMN, NORMAL, FOLDER, Common.TITLE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.first(inputs).require(settings.get(Common.CLASS_COLUMN));
        Common.first(inputs).append(Predictor.SPEC);
        return Map.of(0, ComparisonReport.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table rows = inputs.table(0).requireRows("score");
        List<Model> models = IntStream.rangeClosed(1, MAX_MODELS)
                .mapToObj(inputs::optionalModel)
                .flatMap(Optional::stream)
                .toList();
        List<ComparisonReport.Entry> entries = new ArrayList<>();
        for (Model model : models) {
            Monitor monitor = context.monitor()
                    .part(entries.size() / (double) models.size(), (entries.size() + 1.0) / models.size());
            Table predicted = rows.append(Predictor.predict(model, rows, false, monitor));
            entries.add(new ComparisonReport.Entry(
                    model,
                    Scores.of(
                            predicted,
                            settings.get(Common.CLASS_COLUMN),
                            Predictor.PREDICTED,
                            settings.get(NORMAL).strip(),
                            Optional.of(model),
                            monitor)));
        }
        ComparisonReport report = new ComparisonReport(settings.get(Common.TITLE), entries);
        Reports.write(settings.get(FOLDER), "comparison.html", context, page -> {
            CsvWriter.write(report.table(), page.resolveSibling("comparison.csv"));
            report.write(page, context.monitor());
        });
        return List.of(PortData.of(report.table()), PortData.of(() -> PatientBoxes.of(report)));
    }
}
