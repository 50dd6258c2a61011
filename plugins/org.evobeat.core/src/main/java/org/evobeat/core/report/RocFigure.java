package org.evobeat.core.report;

import java.util.ArrayList;
import java.util.List;
import org.evobeat.core.evaluate.Certainty;
import org.evobeat.core.evaluate.Certainty.Curve;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** ROC curves, whole and in the corner where good classifiers differ. */
public final class RocFigure {
    static final String READING =
            "Each curve shows the beats found against the false alarms, at every threshold on a score; no beat is rejected. The nearer it bends to the upper left corner, the better. Its area is the chance that a beat of the class outscores one of the rest.";

    private static final String TITLE = "ROC curves";
    private static final String X = "False positive rate (%)";
    private static final String Y = "Sensitivity (%)";
    private static final int CORNER_RATE = 10;

    private RocFigure() {}

    public static Figure of(Scores scores, Certainty certainty) {
        List<Curve> curves = certainty.curves();
        List<Series> lines = new ArrayList<>();
        curves.stream()
                .limit(Series.MAX_LINES)
                .forEach(curve -> lines.add(Series.line(
                        name(curve) + ": area " + Numbers.fixed(curve.roc().area(), 2) + "%",
                        curve.roc().falsePositiveRate(),
                        curve.roc().sensitivity())));
        lines.add(Series.guide("Chance", new double[] {0, 100}, new double[] {0, 100}));
        LineChart whole = new LineChart("Whole", Axis.between(X, 0, 100), Axis.between(Y, 0, 100), lines);
        if (curves.isEmpty()) {
            return Figure.blank(
                    TITLE,
                    "None can be drawn. A curve needs beats of two classes, and either each class's score, or a confidence and the normal class.");
        }
        double lowest = Math.min(80, 10 * Math.floor(curves.get(0).roc().sensitivityAt(1) / 10));
        return Figure.of(
                TITLE,
                note(scores.conditions(), curves),
                whole,
                new LineChart(
                        "Up to " + CORNER_RATE + "% false positives",
                        Axis.between(X, 0, CORNER_RATE),
                        Axis.between(Y, lowest, 100),
                        lines));
    }

    private static String note(Conditions conditions, List<Curve> curves) {
        return Caveats.inBrief(conditions)
                + (curves.get(0).fromConfidence() ? " Abnormal against normal is ranked by the confidence." : "")
                + (curves.size() > Series.MAX_LINES ? " The rarest classes are not drawn." : "");
    }

    private static String name(Curve curve) {
        return curve.label().map(label -> "Class " + label).orElse("Abnormal");
    }

    static Table areas(Certainty certainty) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.text("against the rest"), ColumnSpec.integer("beats"), ColumnSpec.number("ROC area %")));
        certainty
                .curves()
                .forEach(curve -> table.add(
                        name(curve), curve.roc().positives(), curve.roc().area()));
        return table.build();
    }
}
