package org.evobeat.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evobeat.core.evaluate.Confusion;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.BoxChart;
import org.evobeat.core.figure.BoxChart.Box;
import org.evobeat.core.figure.BoxChart.Dot;
import org.evobeat.core.figure.Chart;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.record.Aami;

/** How scores spread over the patients, which a total hides. */
public final class PatientBoxes {
    private static final String BOXES =
            " A box spans the middle half of its dots, with a bar at the median. Dots beyond the whiskers are outliers, and are named where there is room.";
    static final String READING = "Each dot is one patient, however many beats they have." + BOXES;
    static final String READING_BY_RECORD = "Each dot is one record, however few beats of the class it has." + BOXES;

    private static final String TITLE = "Accuracy by patient";
    private static final String PATIENT = "One patient";
    private static final String NO_PATIENTS = "None can be drawn, because the rows name no patients.";

    private PatientBoxes() {}

    public static Figure of(Scores scores) {
        if (scores.byPatient().isEmpty()) {
            return Figure.blank(TITLE, NO_PATIENTS);
        }
        // A beat that is right among all classes is also right as abnormal or normal, so no dot lies lower than this.
        double lowest = scores.byPatient().values().stream()
                .mapToDouble(Confusion::accuracy)
                .min()
                .orElseThrow();
        List<Chart> charts = new ArrayList<>();
        if (scores.hasNormal()) {
            charts.add(new BoxChart(
                    "Abnormal against normal",
                    accuracyFrom(lowest),
                    PATIENT,
                    groups(scores, own -> own.against(scores.normal()).accuracy())));
        }
        if (!scores.hasNormal() || scores.confusion().classes().size() > 2) {
            charts.add(new BoxChart("All classes", accuracyFrom(lowest), PATIENT, groups(scores, Confusion::accuracy)));
        }
        return Figure.stacked(TITLE, Caveats.inBrief(scores.conditions()), charts);
    }

    private static Axis accuracyFrom(double lowest) {
        return Axis.between("Accuracy (%)", Math.min(99, lowest), 100);
    }

    /**
     * The two-phase paper parts its patients at 1,000 abnormal beats, which is near half of a record. A share does the
     * same for a test set of any size.
     */
    private static List<Box> groups(Scores scores, ToDoubleFunction<Confusion> accuracy) {
        Predicate<Confusion> few = own -> 2 * own.against(scores.normal()).positives() < own.total();
        List<Box> boxes = new ArrayList<>(List.of(box("All patients", scores, own -> true, accuracy)));
        if (scores.byPatient().values().stream().map(few::test).distinct().count() == 2) {
            boxes.add(box("Mostly normal beats", scores, few, accuracy));
            boxes.add(box("Half or more abnormal", scores, few.negate(), accuracy));
        }
        return boxes;
    }

    private static Box box(
            String name, Scores scores, Predicate<Confusion> chosen, ToDoubleFunction<Confusion> accuracy) {
        return counted(
                name,
                scores.byPatient().entrySet().stream()
                        .filter(patient -> chosen.test(patient.getValue()))
                        .map(patient -> new Dot(patient.getKey(), accuracy.applyAsDouble(patient.getValue())))
                        .toList());
    }

    private static Box counted(String name, List<Dot> dots) {
        return new Box(name + " (" + new Box(name, dots).dots().size() + ")", dots);
    }

    /** A box for each model. */
    public static Figure of(ComparisonReport report) {
        List<ComparisonReport.Entry> entries = report.entries();
        if (entries.get(0).scores().byPatient().isEmpty()) {
            return Figure.blank(TITLE, NO_PATIENTS);
        }
        List<Box> boxes = IntStream.range(0, entries.size())
                .mapToObj(index -> new Box(
                        (index + 1) + ". "
                                + entries.get(index).model().classifier().summary(),
                        box("", entries.get(index).scores(), own -> true, Confusion::accuracy)
                                .dots()))
                .toList();
        List<String> notes = entries.stream()
                .map(entry -> Caveats.inBrief(entry.scores().conditions()))
                .distinct()
                .toList();
        return Figure.of(
                TITLE,
                notes.size() == 1 ? notes.get(0) : "The models differ in which of these patients they have seen.",
                new BoxChart("All classes", accuracyFrom(Double.NaN), PATIENT, boxes));
    }

    /** A detector names no classes, so it has only the boxes of QRS. */
    public static Figure of(Ec57Report.Entry entry) {
        List<Box> boxes = new ArrayList<>(boxes("QRS", entry, Ec57Matrix::detection));
        if (entry.namesClasses()) {
            boxes.addAll(boxes("V", entry, matrix -> matrix.of(Aami.V)));
            boxes.addAll(boxes("S", entry, matrix -> matrix.of(Aami.S)));
        }
        return Figure.of(
                "Scores by record",
                entry.note(),
                new BoxChart(
                        "",
                        Axis.between("Sensitivity, Se, or positive predictivity, +P (%)", Double.NaN, 100),
                        "One record",
                        boxes));
    }

    private static List<Box> boxes(String name, Ec57Report.Entry entry, Function<Ec57Matrix, Outcomes> outcomes) {
        Function<ToDoubleFunction<Outcomes>, List<Dot>> dots = score -> entry.scores().records().stream()
                .map(result -> new Dot(result.record(), score.applyAsDouble(outcomes.apply(result.matrix()))))
                .toList();
        return List.of(
                counted(name + " Se", dots.apply(Outcomes::sensitivity)),
                counted(name + " +P", dots.apply(Outcomes::positivePredictivity)));
    }
}
