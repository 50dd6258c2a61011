package org.evobeat.core.report;

import java.util.Collection;
import java.util.List;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Sets what the two-phase paper claims (its tables 6 to 8) beside what was measured. */
final class TwoPhasePaper {
    private record Claim(String label, double accuracy, double f1) {}

    private static final List<Claim> STAGES = List.of(
            new Claim("L", 98.8, 97.6),
            new Claim("R", 98.8, 98.0),
            new Claim("V", 97.1, 95.6),
            new Claim("/", 98.9, 99.1),
            new Claim("A", 92.5, 92.7),
            new Claim("f", 94.9, 94.6),
            new Claim("F", 94.9, 95.6));

    private TwoPhasePaper() {}

    static void addTo(HtmlPage page, Scores scores) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.text("stage"),
                ColumnSpec.number("our accuracy %"),
                ColumnSpec.number("paper's accuracy %"),
                ColumnSpec.number("our F1 %"),
                ColumnSpec.number("paper's F1 %"),
                ColumnSpec.number("our FNR %"),
                ColumnSpec.number("paper's FNR %")));
        Outcomes first = scores.abnormal(scores.confusion());
        table.add("Phase 1", first.accuracy(), 97.1, first.f1(), 95.5, first.falseNegativeRate(), 3.4);
        for (Claim claim : STAGES) {
            Outcomes ours = scores.stages().getOrDefault(claim.label(), Outcomes.NONE);
            table.add(
                    "Phase 2 " + claim.label(),
                    ours.accuracy(),
                    claim.accuracy(),
                    ours.f1(),
                    claim.f1(),
                    ours.falseNegativeRate(),
                    null);
        }
        Collection<Outcomes> stages = scores.stages().values();
        table.add(
                "Phase 2, weighted",
                Outcomes.weighted(stages, Outcomes::accuracy),
                97.5,
                Outcomes.weighted(stages, Outcomes::f1),
                96.2,
                null,
                null);
        double plainMean = stages.stream().mapToDouble(Outcomes::f1).average().orElse(Double.NaN);
        page.heading(Paper.HEADING)
                .paragraph(
                        "The paper splits the beats of all 48 MIT-BIH records 80/20 at random, and scores each phase 2 stage as if no earlier stage had erred. Our stages are scored the same way, on this workflow's own split.")
                .table(table.build(), (row, column) -> column % 2 == 1)
                .paragraph(
                        "We weight each stage by its class's test beats. The paper's weighted F1 of 96.2 equals the plain mean of its seven stages; our plain mean is "
                                + Numbers.fixed(plainMean, 2) + ".");
    }
}
