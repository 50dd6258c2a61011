package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.evaluate.Certainty;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.evaluate.ScoreTables;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.genetic.TreeScores;
import org.evobeat.core.model.Model;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.report.ConfusionFigure;
import org.evobeat.core.report.LearningCurves;
import org.evobeat.core.report.Paper;
import org.evobeat.core.report.PatientBoxes;
import org.evobeat.core.report.RocFigure;
import org.evobeat.core.report.ScoreReport;
import org.evobeat.core.report.SignalSections;
import org.evobeat.core.table.CsvWriter;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Beat Scorer. */
public final class BeatScorerStep implements Step {
    private static final Setting<String> PREDICTED = Setting.text(
                    Setting.Kind.COLUMN, "predictedColumn", "Prediction column", Predictor.PREDICTED)
            .described("The column that holds each row's predicted class.");
    private static final Setting<String> NORMAL = Setting.text("normalClass", "Normal class", "N")
            .described("Every other class counts as abnormal. A connected cascade brings its own.");
    private static final Setting<Paper> PAPER = Setting.choice(
                    "paper",
                    "Compare with",
                    Paper.NONE,
                    new Choice(Paper.NONE, "Nothing", "The report has our figures only."),
                    new Choice(
                            Paper.TWO_PHASE,
                            "The two-phase paper",
                            "Its figures for MIT-BIH. Connect the cascade's model."),
                    new Choice(
                            Paper.STREAMING_NETWORK,
                            "The streaming network paper",
                            "Lennox and Mahmud's accuracy against beats accepted."),
                    new Choice(
                            Paper.CNN_ENSEMBLE,
                            "The CNN ensemble paper",
                            "Bizjak and Gams's accuracy, and their F1 for each of ten classes."),
                    new Choice(
                            Paper.WAVELET_PSO,
                            "The wavelet and PSO paper",
                            "Its accuracy for abnormal against normal."),
                    new Choice(
                            Paper.GENETIC_PROGRAMMING,
                            "The genetic programming paper",
                            "Its accuracy for each of seven trees. Connect the Tree Scorer."))
            .described("Published figures to set beside ours.")
            .in(Common.REPORT);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatScorer",
                "Beat Scorer",
                StepInfo.Group.JUDGE,
                "Scores predictions by class, by stage and by patient.",
                """
                Gives accuracy, sensitivity (Se), specificity, positive predictivity (+P), F1 and the false negative rate (FNR), as percentages. It takes the predictions of any learner.

                A beat that the predictor rejected counts as wrong: it is a miss for its class, and a false alarm if it is normal. The node warns of such beats, and gives the accuracy of the accepted beats apart.

                The ROC curves come from each class's score, which the predictor can append and a connected model can supply. Rules have no scores, so they get one curve, abnormal against normal, from their confidence.

                Every score says whether its patients were seen in training, and whether its beats were detected or taken from the reference. The node warns when test patients were in training.""",
                List.of(
                        Port.table("Predictions", "Rows with an actual and a predicted class."),
                        Port.model(
                                        "Model",
                                        "The model that made them. With a cascade, each stage is scored too, and classes with no stage count as X.")
                                .asOptional(),
                        Port.table(
                                        "Detection counts",
                                        "The Beat Segmenter's counts, so that the report gives the missed beats and false detections.")
                                .asOptional(),
                        Port.table("Learning curve", "The curve of a network or rule learner, for the report to draw.")
                                .asOptional(),
                        Port.table("Tree scores", "The Tree Scorer's table, for the report to show.")
                                .asOptional(),
                        Port.table(
                                        "Recordings",
                                        "The recordings that the beats came from, before any filter but after any Noise Mixer. The report repeats the filters and the detector on them, to draw the filtering, the detections and the detection rates.")
                                .asOptional()),
                List.of(
                        Port.table("By class", "Each class against the rest."),
                        Port.table(
                                "By stage",
                                "Abnormal against normal, then each stage of a cascade on the beats of no earlier class."),
                        Port.table(
                                "By patient",
                                "Abnormal against normal for each patient, and the accuracy over all classes."),
                        Port.table(
                                "Confusion", "The number of beats for each pair of an actual and a predicted class."),
                        Port.table(
                                "By confidence",
                                "The beats accepted and their accuracy, at thresholds from 0 to 0.99. It is empty if the predictions have no confidence."),
                        Port.figure(
                                "ROC", "Abnormal against normal, and each class against the rest, with their areas."),
                        Port.figure(
                                "Confusion matrix",
                                "The beats by actual and predicted class, shaded by their share of each actual class."),
                        Port.figure(
                                "Accuracy by patient",
                                "Box plots with a dot for each patient, and the outliers named.")),
                List.of(Common.CLASS_COLUMN, PREDICTED, NORMAL, Common.REPORT_FOLDER, Common.TITLE, PAPER));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.first(inputs).require(settings.get(Common.CLASS_COLUMN));
        Common.first(inputs).require(settings.get(PREDICTED));
        Optional.ofNullable(inputs.get(2))
                .ifPresent(counts -> Segmenter.COUNTS.names().forEach(counts::require));
        Optional.ofNullable(inputs.get(3)).ifPresent(LearningCurves::check);
        Optional.ofNullable(inputs.get(4))
                .ifPresent(trees -> TreeScores.SPEC.names().forEach(trees::require));
        Optional.ofNullable(inputs.get(5)).ifPresent(Recordings::ecgColumn);
        return Map.of(
                0,
                ScoreTables.BY_CLASS,
                1,
                ScoreTables.BY_STAGE,
                2,
                ScoreTables.BY_PATIENT,
                3,
                ScoreTables.CONFUSION,
                4,
                ScoreTables.BY_CONFIDENCE);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        String actual = settings.get(Common.CLASS_COLUMN);
        Optional<Model> model = inputs.optionalModel(1);
        Scores scores = Scores.of(
                inputs.table(0),
                actual,
                settings.get(PREDICTED),
                settings.get(NORMAL).strip(),
                model,
                context.monitor());
        Certainty certainty = Certainty.of(scores, settings.get(PREDICTED), model, context.monitor());
        Reports.write(settings.get(Common.REPORT_FOLDER), Reports.PAGE, context, page -> {
            CsvWriter.write(
                    ScoreTables.predictions(scores.rows(), actual, settings.get(PREDICTED)),
                    page.resolveSibling(Reports.PREDICTIONS));
            Optional<SignalSections> signals = inputs.optionalTable(5)
                    .flatMap(recordings ->
                            SignalSections.of(Recordings.from(recordings), scores.rows(), context.monitor()));
            new ScoreReport(
                            settings.get(Common.TITLE),
                            scores,
                            certainty,
                            model,
                            signals,
                            inputs.optionalTable(2),
                            inputs.optionalTable(3),
                            inputs.optionalTable(4),
                            settings.get(PAPER))
                    .write(page, context.monitor());
        });
        publish(scores, context);
        certainty.abnormal().ifPresent(curve -> context.publish("phase 1 ROC area", curve.area()));
        return List.of(
                PortData.of(ScoreTables.byClass(scores)),
                PortData.of(ScoreTables.byStage(scores)),
                PortData.of(ScoreTables.byPatient(scores)),
                PortData.of(ScoreTables.confusion(scores)),
                PortData.of(ScoreTables.byConfidence(scores, certainty)),
                PortData.of(() -> RocFigure.of(scores, certainty)),
                PortData.of(() -> ConfusionFigure.of(scores)),
                PortData.of(() -> PatientBoxes.of(scores)));
    }

    private static void publish(Scores scores, Context context) {
        context.publish("test patients", scores.conditions().patientsInBrief());
        context.publish("test beats", scores.conditions().beatsInBrief());
        context.publish("accuracy", scores.confusion().accuracy());
        context.publish("weighted F1", scores.confusion().weightedF1());
        if (scores.rows().spec().has(Rejection.BEST_GUESS) || scores.confusion().rejected() > 0) {
            context.publish("rejected", (double) scores.confusion().rejected());
            context.publish("accuracy of accepted", scores.confusion().accuracyOfAccepted());
        }
        if (scores.hasNormal()) {
            Outcomes abnormal = scores.abnormal(scores.confusion());
            context.publish("phase 1 accuracy", abnormal.accuracy());
            context.publish("phase 1 F1", abnormal.f1());
            context.publish("phase 1 FNR", abnormal.falseNegativeRate());
        }
        if (!scores.stages().isEmpty()) {
            scores.stages().forEach((label, outcomes) -> context.publish("phase 2 " + label + " F1", outcomes.f1()));
            context.publish(
                    "phase 2 weighted F1", Outcomes.weighted(scores.stages().values(), Outcomes::f1));
        }
    }
}
