package org.evobeat.train;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.evobeat.core.Monitor;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.evaluate.CrossValidation;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.RelativeFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.learn.Parameter;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Model;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextTable;

/** Learns the shipped model, and measures by cross-validation what it can be expected to do on new patients. */
final class ModelTraining {
    private static final double RATE = 180;
    private static final int FOLDS = 10;
    private static final String OTHER_VIEW = " in another lead";

    /** Chosen by patient-wise cross-validation on the training records. */
    private static final RuleSettings SETTINGS = RuleSettings.of(Preset.QUICK)
            .withCosts("S=1.8, V=2.4")
            .with(Parameter.PATIENT_BALANCE, 0.5)
            .with(Parameter.STRICTNESS, 3)
            .with(Parameter.BOUND_PRICE, 2)
            .with(Parameter.COMMITTEE, 25)
            .with(Parameter.BOUND_SHARE, 0.006)
            .with(Parameter.MAX_RULES, 100);

    private final List<Recording> usualLeads;
    private final Table beats;

    ModelTraining(Path data) {
        usualLeads = TrainingRecords.read(data, "");
        List<Recording> views =
                TrainingRecords.inFourLeads(usualLeads, TrainingRecords.otherLeads(data, usualLeads)).parallelStream()
                        .map(view -> usualLeads.contains(view)
                                ? view
                                : view.withSource(new Recording.Source(
                                        view.name() + OTHER_VIEW, view.source().patient(), "other")))
                        .map(view -> new Qrs(Qrs.Method.EVOBEAT).apply(Resampling.apply(view, RATE)))
                        .toList();
        beats = new Segmenter(new RelativeFeatures(Segment.Anchor.DETECTED), 0.15, true, Segmenter.Labels.AAMI)
                .cut(views, Monitor.SILENT)
                .beats();
    }

    Model train() {
        return learn(beats, Monitor.SILENT);
    }

    private static Model learn(Table rows, Monitor monitor) {
        return new RuleLearner(rows, Beats.LABEL, BeatFeature.columns(), SETTINGS, monitor)
                .learnList()
                .model();
    }

    /** Scores each record's usual lead with a model that saw none of that patient's leads. */
    String crossValidate() {
        Table all = CrossValidation.byPatient(beats, FOLDS, ModelTraining::learn, Monitor.SILENT);
        Column records = all.column(Beats.RECORD);
        Map<String, List<Mark>> marks = TestMarks.of(
                all.where(row -> !String.valueOf(records.text(row)).endsWith(OTHER_VIEW)),
                Predictor.PREDICTED,
                usualLeads);
        Function<Predicate<String>, String> table = part -> TextTable.of(Ec57Scores.of(
                        Ec57.STANDARD,
                        usualLeads.stream()
                                .filter(record -> part.test(record.name()))
                                .toList(),
                        marks,
                        Monitor.SILENT)
                .grossTable());
        return "svdb\n" + table.apply(name -> name.startsWith("8")) + "\nDS1 and the paced records\n"
                + table.apply(name -> !name.startsWith("8"));
    }
}
