package org.evobeat.core.report;

import java.util.List;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Sets the two-phase paper's detection rates before and after filtering (its table 5) beside what was measured. */
final class TwoPhaseDetectionRates {
    private record Claim(String beat, int beats, double before, double after) {}

    private static final Claim ALL = new Claim("All", 606, 100.0 * 530 / 606, 100.0 * 595 / 606);
    private static final List<Claim> BY_SYMBOL = List.of(
            new Claim("N", 420, 88, 100),
            new Claim("L", 38, 71, 100),
            new Claim("R", 53, 92, 100),
            new Claim("V", 38, 87, 95),
            new Claim("/", 45, 89, 96),
            new Claim("A", 6, 100, 100),
            new Claim("f", 4, 100, 100),
            new Claim("F", 2, 100, 100));
    private static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("beat"),
            ColumnSpec.integer("our beats"),
            ColumnSpec.integer("paper's beats"),
            ColumnSpec.number("our Se % before"),
            ColumnSpec.number("paper's Se % before"),
            ColumnSpec.number("our Se % after"),
            ColumnSpec.number("paper's Se % after"));

    private TwoPhaseDetectionRates() {}

    static void addTo(HtmlPage page, DetectionReport.Entry before, DetectionReport.Entry after) {
        TableBuilder table = new TableBuilder(SPEC);
        for (Claim claim : BY_SYMBOL) {
            add(
                    table,
                    claim,
                    before.scored().outcomes(claim.beat()),
                    after.scored().outcomes(claim.beat()));
        }
        add(table, ALL, before.scored().outcomes(), after.scored().outcomes());
        page.heading(Paper.HEADING);
        if (before.scored().beats().size() != ALL.beats()) {
            page.caution(
                    "These are not the paper's beats, which are those of the first 10 s of all 48 MIT-BIH records.");
        }
        page.paragraph("Before filtering is \"" + before.name() + "\", and after it is \"" + after.name()
                        + "\". The paper rounds each kind's rate to a whole number.")
                .table(table.build(), (row, column) -> column % 2 == 1)
                .paragraph("The paper counts no false detections. We count "
                        + Numbers.grouped(before.scored().falseDetections()) + " before filtering and "
                        + Numbers.grouped(after.scored().falseDetections()) + " after it.");
    }

    private static void add(TableBuilder table, Claim claim, Outcomes before, Outcomes after) {
        table.add(
                claim.beat(),
                before.positives(),
                claim.beats(),
                before.sensitivity(),
                claim.before(),
                after.sensitivity(),
                claim.after());
    }
}
