package org.evobeat.core.report;

import java.util.List;
import java.util.Optional;
import org.evobeat.core.evaluate.Certainty;
import org.evobeat.core.evaluate.Certainty.Level;
import org.evobeat.core.evaluate.Confusion;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Sets what the three papers on neural networks claim beside what was measured. */
final class NetworkPapers {
    private record Threshold(double confidence, double accuracy, double accepted) {}

    private record F1(String label, double percent) {}

    /** Lennox and Mahmud's Table III. */
    private static final List<Threshold> THRESHOLDS = List.of(
            new Threshold(0, 96.03, 100),
            new Threshold(0.8, 96.35, 99.50),
            new Threshold(0.85, 96.42, 99.33),
            new Threshold(0.9, 96.61, 99.00),
            new Threshold(0.95, 96.89, 98.35),
            new Threshold(0.99, 97.68, 95.67));

    /** From section 2 of Bizjak and Gams. */
    private static final List<F1> CLASSES = List.of(
            new F1("N", 71.7),
            new F1("L", 93.5),
            new F1("R", 94.5),
            new F1("A", 83.2),
            new F1("V", 84.7),
            new F1("F", 88.1),
            new F1("f", 90.3),
            new F1("!", 76.8),
            new F1("+", 96.4),
            new F1("~", 88.5));

    private static final TableSpec FIGURES =
            TableSpec.of(ColumnSpec.text("figure"), ColumnSpec.number("ours %"), ColumnSpec.number("paper's %"));
    private static final HtmlPage.Emphasis OURS = (row, column) -> column % 2 == 1;
    private static final String OWN_SPLIT = " Ours are on the test rows of this workflow's own split.";

    private NetworkPapers() {}

    static void addStreamingNetwork(HtmlPage page, Certainty certainty) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.number("threshold"),
                ColumnSpec.number("our accuracy of accepted %"),
                ColumnSpec.number("paper's accuracy of accepted %"),
                ColumnSpec.number("our accepted %"),
                ColumnSpec.number("paper's accepted %")));
        for (Threshold claim : THRESHOLDS) {
            Optional<Level> ours = certainty.levels().stream()
                    .filter(level -> level.threshold() == claim.confidence())
                    .findFirst();
            table.add(
                    claim.confidence(),
                    ours.map(Level::accuracy).orElse(null),
                    claim.accuracy(),
                    ours.map(Level::acceptedPercent).orElse(null),
                    claim.accepted());
        }
        page.heading(Paper.HEADING)
                .paragraph(
                        "Lennox and Mahmud's figures are for 5,814 MIT-BIH beats, after training on 101,560 others. They do not say how they were split."
                                + OWN_SPLIT)
                .table(table.build(), OURS);
    }

    static void addCnnEnsemble(HtmlPage page, Scores scores) {
        TableBuilder table = new TableBuilder(FIGURES);
        table.add("Accuracy", scores.confusion().accuracy(), 91.05);
        double ourSum = 0;
        for (F1 claim : CLASSES) {
            Outcomes outcomes = scores.confusion().of(claim.label());
            double ours = outcomes.positives() > 0 ? outcomes.f1() : Double.NaN;
            table.add("F1 of " + claim.label(), ours, claim.percent());
            ourSum += ours;
        }
        table.add(
                "Mean F1 of the ten",
                ourSum / CLASSES.size(),
                CLASSES.stream().mapToDouble(F1::percent).average().orElseThrow());
        page.heading(Paper.HEADING)
                .paragraph(
                        "Bizjak and Gams's figures are for up to 500 marks of each class, drawn at random from all MIT-BIH records. Their F1s average less than their accuracy."
                                + OWN_SPLIT)
                .table(table.build(), OURS);
    }

    static void addWaveletPso(HtmlPage page, Scores scores) {
        TableBuilder table = new TableBuilder(FIGURES);
        Confusion confusion = scores.confusion();
        double ours = confusion.classes().size() == 2
                ? confusion.accuracy()
                : scores.abnormal(confusion).accuracy();
        table.add("Accuracy, abnormal against normal", ours, 95.8);
        page.heading(Paper.HEADING)
                .paragraph(
                        "The paper's figures are for 95 samples, which include the 58 that it trained on." + OWN_SPLIT)
                .table(table.build(), OURS);
    }
}
