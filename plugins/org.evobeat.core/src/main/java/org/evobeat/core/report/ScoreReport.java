package org.evobeat.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Certainty;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.evaluate.Confusion;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.evaluate.ScoreTables;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.RuleClassifier;
import org.evobeat.core.model.RuleTable;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/**
 * The Beat Scorer's {@code report.html}.
 *
 * @param signals the figures of the filter and the detector
 * @param detections the Beat Segmenter's counts
 * @param learning a learner's curve
 * @param trees the Tree Scorer's table
 */
public record ScoreReport(
        String title,
        Scores scores,
        Certainty certainty,
        Optional<Model> model,
        Optional<SignalSections> signals,
        Optional<Table> detections,
        Optional<Table> learning,
        Optional<Table> trees,
        Paper paper) {
    public void write(Path file, Monitor monitor) {
        HtmlPage page = new HtmlPage(title);
        addSummary(page);
        paper.addTo(page, scores, certainty, trees);
        signals.ifPresent(known -> known.addFiltering(page, monitor));
        addDetection(page, monitor);
        learning.ifPresent(curve -> LearningCurves.addTo(page, curve, monitor));
        addClasses(page, monitor);
        if (!scores.stages().isEmpty()) {
            page.heading("Each stage alone")
                    .paragraph(
                            "Phase 1 tells abnormal beats from normal ones. Each phase 2 stage is scored on the abnormal beats of no earlier class, whatever the earlier stages said of them, and with no confidence threshold.")
                    .table(figures(ScoreTables.byStage(scores)));
        }
        if (!scores.byPatient().isEmpty()) {
            page.heading("By patient")
                    .figure(PatientBoxes.of(scores), PatientBoxes.READING, monitor)
                    .folded("Each patient's scores", inner -> inner.table(ScoreTables.byPatient(scores)));
        }
        addCertainty(page, monitor);
        model.ifPresent(known -> addModel(page, known));
        page.write(file);
    }

    private void addSummary(HtmlPage page) {
        Conditions conditions = scores.conditions();
        if (conditions.isSynthetic()) {
            page.caution(Caveats.SYNTHETIC);
        }
        List<String> facts = new ArrayList<>();
        facts.add(Numbers.grouped(scores.confusion().total()) + " test beats: accuracy "
                + percent(scores.confusion().accuracy()) + ", weighted F1 "
                + percent(scores.confusion().weightedF1()) + ".");
        Confusion confusion = scores.confusion();
        if (confusion.rejected() > 0) {
            page.caution(
                    Rejection.inWords(confusion.rejected(), confusion.total())
                            + ". They count as wrong in the accuracy, and as misses for their class. They are no false positives of any class, so +P and F1 can rise with the threshold.");
            facts.add("Of the accepted beats alone: accuracy " + percent(confusion.accuracyOfAccepted()) + ".");
        }
        if (scores.hasNormal()) {
            Outcomes abnormal = scores.abnormal(scores.confusion());
            facts.add("Abnormal against normal: accuracy " + percent(abnormal.accuracy()) + ", F1 "
                    + percent(abnormal.f1()) + ", FNR " + percent(abnormal.falseNegativeRate()) + ".");
        }
        if (conditions.flatters()) {
            page.caution(conditions.aboutPatients() + ".");
        } else {
            facts.add(conditions.aboutPatients() + ".");
        }
        facts.add(conditions.aboutBeats() + ".");
        page.list(facts);
    }

    private void addClasses(HtmlPage page, Monitor monitor) {
        boolean cascade = !scores.stages().isEmpty();
        page.heading(cascade ? "The real cascade" : "By class");
        if (cascade) {
            page.paragraph(
                    "Every beat goes through the stages in turn, so an early mistake stays a mistake. X is an abnormal beat of a class with no stage, or one that no stage claimed.");
        }
        page.table(figures(ScoreTables.byClass(scores)))
                .paragraph(
                        "Se is the share of a class's beats that were found, and FNR the share missed. +P is the share of the beats given a label that deserved it. F1 is the harmonic mean of Se and +P.");
        List<String> classes = scores.confusion().classes();
        List<ColumnSpec> columns = new ArrayList<>(List.of(ColumnSpec.text("actual \u2193 predicted \u2192")));
        List<String> answers = scores.confusion().answers();
        answers.forEach(label -> columns.add(ColumnSpec.integer(label)));
        TableBuilder matrix = new TableBuilder(new TableSpec(columns));
        for (String actual : classes) {
            matrix.add(Stream.<Object>concat(
                            Stream.of(actual),
                            answers.stream().map(predicted -> scores.confusion().count(actual, predicted)))
                    .toArray());
        }
        page.heading("Confusion matrix").figure(ConfusionFigure.of(scores), ConfusionFigure.READING, monitor);
        List<String> names = classes.stream()
                .flatMap(label -> BeatNames.ofClass(label).map(name -> label + ": " + name).stream())
                .toList();
        if (scores.rows().spec().has(Beats.SAMPLE) && !names.isEmpty()) {
            page.paragraph(String.join(". ", names) + ".");
        }
        page.folded("As a table", inner -> inner.table(matrix.build(), (row, column) -> column == row + 1));
    }

    private void addCertainty(HtmlPage page, Monitor monitor) {
        if (!certainty.levels().isEmpty()) {
            page.heading("Accuracy against beats accepted")
                    .paragraph(
                            "A beat is accepted if its confidence reaches the threshold. The accuracy rises by leaving the hard beats unlabelled, so read it with the shares accepted.")
                    .table(figures(ScoreTables.byConfidence(scores, certainty)));
        }
        if (!certainty.curves().isEmpty()) {
            page.heading("ROC").figure(RocFigure.of(scores, certainty), RocFigure.READING, monitor);
            if (certainty.curves().size() > 1) {
                page.table(RocFigure.areas(certainty));
            }
        }
    }

    private void addDetection(HtmlPage page, Monitor monitor) {
        Optional<Table> compared = detections
                .map(counts ->
                        counts.where(row -> !counts.column(Segmenter.FALSE).isMissing(row)))
                .filter(counts -> counts.rowCount() > 0);
        if (compared.isPresent() || signals.filter(SignalSections::hasDetector).isPresent()) {
            page.heading("Detection");
            compared.ifPresent(counts -> addCounts(page, counts));
            signals.ifPresent(known -> known.addDetection(page, monitor));
        }
    }

    private static void addCounts(HtmlPage page, Table compared) {
        long missed = sum(compared, Segmenter.MISSED);
        long reference = sum(compared, Segmenter.REFERENCE_BEATS);
        Outcomes detection = new Outcomes(reference - missed, sum(compared, Segmenter.FALSE), missed, 0);
        page.paragraph("Over all " + compared.rowCount() + " records, training and test, the detector missed "
                        + Numbers.grouped(missed) + " of " + Numbers.grouped(reference)
                        + " reference beats and made " + Numbers.grouped(detection.falsePositives())
                        + " false detections: Se " + percent(detection.sensitivity()) + ", +P "
                        + percent(detection.positivePredictivity())
                        + ". A device would label each false detection as if it were a beat.")
                .folded("By record", inner -> inner.table(compared));
    }

    private static void addModel(HtmlPage page, Model model) {
        page.heading("Model").paragraph(model.summary() + ".");
        if (model.lineage() instanceof Lineage.Known known) {
            page.paragraph("Its signal path, from " + Numbers.plain(known.path().rate()) + " Hz:")
                    .list(known.path().steps().stream().map(PathStep::toString).toList());
        } else if (model.lineage() instanceof Lineage.Unknown unknown) {
            page.paragraph("It has no signal path, because " + unknown.reason() + ".");
        }
        if (model.classifier() instanceof RuleClassifier) {
            page.folded(
                    "The rules; in each list, the first that matches decides",
                    inner -> inner.table(RuleTable.of(model)));
        } else {
            page.folded(
                    "What it has learned",
                    inner -> inner.preformatted(model.classifier().describe(model.features())));
        }
    }

    /** The summary already says, once for all rows, what the last two columns would. */
    private static Table figures(Table scored) {
        return scored.keep(scored.spec().names().subList(0, scored.columns().size() - 2));
    }

    private static long sum(Table table, String column) {
        return (long) IntStream.range(0, table.rowCount())
                .mapToDouble(table.column(column)::number)
                .sum();
    }

    static String percent(double value) {
        return Double.isNaN(value) ? "undefined" : Numbers.fixed(value, 2) + "%";
    }
}
