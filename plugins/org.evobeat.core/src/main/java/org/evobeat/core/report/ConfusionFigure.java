package org.evobeat.core.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.evaluate.Confusion;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.MatrixChart;
import org.evobeat.core.figure.MatrixChart.Side;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Aami;

/** What the beats of each class were called. */
public final class ConfusionFigure {
    static final String READING =
            "Each row holds the beats of one true class, and each column what they were called. The diagonal is right, and any other cell is a mistake. A cell's shade is its share of its row, so a rare class shows as plainly as a common one.";

    private static final String TITLE = "Confusion matrix";
    private static final String SHARE = "Share of the row (%)";
    private static final String NO_BEAT = "no beat";
    private static final String MISSED = "missed";

    private ConfusionFigure() {}

    public static Figure of(Scores scores) {
        Confusion confusion = scores.confusion();
        List<String> classes = confusion.classes();
        List<String> shown = classes.stream().limit(MatrixChart.MAX_SIDE - 2).toList();
        List<String> rare = classes.subList(shown.size(), classes.size());
        List<String> answers = confusion.answers().stream()
                .filter(label -> !rare.contains(label))
                .toList();
        long[][] counts = shown.stream()
                .map(actual -> Stream.concat(
                                answers.stream().map(List::of), Stream.of(rare).filter(labels -> !labels.isEmpty()))
                        .mapToLong(labels -> labels.stream()
                                .mapToLong(predicted -> confusion.count(actual, predicted))
                                .sum())
                        .toArray())
                .toArray(long[][]::new);
        List<String> columns = Stream.concat(answers.stream(), rare.isEmpty() ? Stream.of() : Stream.of("other"))
                .toList();
        return Figure.of(
                TITLE,
                Numbers.grouped(confusion.total()) + " test beats, accuracy " + Numbers.fixed(confusion.accuracy(), 2)
                        + "%. " + Caveats.inBrief(scores.conditions())
                        + (confusion.rejected() > 0 ? " Rejected beats are under " + Rejection.LABEL + "." : "")
                        + (rare.isEmpty() ? "" : " The " + rare.size() + " rarest classes have no row."),
                new MatrixChart(new Side("Actual class", shown), new Side("Predicted class", columns), SHARE, counts));
    }

    public static Figure of(Ec57Report.Entry entry) {
        Ec57Matrix gross = entry.scores().gross();
        String note = entry.note() + " The last row holds the false detections.";
        if (!entry.namesClasses()) {
            Outcomes beats = gross.detection();
            return Figure.of(
                    TITLE,
                    note,
                    new MatrixChart(
                            new Side("Reference", List.of("beat", NO_BEAT)),
                            new Side("Detector", List.of("detected", MISSED)),
                            SHARE,
                            new long[][] {{beats.truePositives(), beats.falseNegatives()}, {beats.falsePositives(), 0}
                            }));
        }
        long[][] counts = IntStream.rangeClosed(0, Ec57Matrix.NONE)
                .mapToObj(reference -> IntStream.rangeClosed(0, Ec57Matrix.NONE)
                        .mapToLong(test -> gross.count(reference, test))
                        .toArray())
                .toArray(long[][]::new);
        return Figure.of(
                TITLE,
                note,
                new MatrixChart(aami("Reference class", NO_BEAT), aami("Predicted class", MISSED), SHARE, counts));
    }

    private static Side aami(String title, String none) {
        return new Side(
                title,
                Stream.concat(Arrays.stream(Aami.values()).map(Aami::name), Stream.of(none))
                        .toList());
    }
}
