package org.evobeat.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;

/** The EC57 Scorer's {@code report.html}: one method's scores, perhaps beside another's on the same records. */
public final class Ec57Report {
    /** A method's scores, with what is known of how they came about, and the caution if it rejected beats. */
    public record Entry(String name, Ec57Scores scores, Optional<Conditions> conditions, Optional<String> rejections) {}

    private Ec57Report() {}

    public static void write(String title, List<Entry> entries, Path file) {
        HtmlPage page = new HtmlPage(title);
        page.paragraph(
                entries.get(0).scores().method() + ". Missed beats and false detections count against each class.");
        if (entries.size() > 1) {
            page.heading("Side by side: F1 %").table(sideBySide(entries), (row, column) -> column == 1);
        }
        entries.forEach(entry -> add(page, entry));
        page.write(file);
    }

    private static Table sideBySide(List<Entry> entries) {
        Table table = entries.get(0).scores().grossTable().keep(List.of("figure"));
        for (Entry entry : entries) {
            table = table.append(new Table(
                    TableSpec.of(ColumnSpec.number(entry.name())),
                    List.of(entry.scores().grossTable().column("F1 %"))));
        }
        return table;
    }

    private static void add(HtmlPage page, Entry entry) {
        page.heading(entry.name());
        Outcomes detection = entry.scores().gross().detection();
        List<String> facts = new ArrayList<>(
                List.of(entry.scores().records().size() + " records, " + Numbers.grouped(detection.positives())
                        + " reference beats, " + Numbers.grouped(detection.falseNegatives()) + " missed beats and "
                        + Numbers.grouped(detection.falsePositives()) + " false detections."));
        entry.conditions().ifPresent(conditions -> {
            if (conditions.isSynthetic()) {
                page.caution("These patients are synthetic. The scores say nothing about real ECGs.");
            }
            if (conditions.flatters()) {
                page.caution(conditions.aboutPatients() + ".");
            } else {
                facts.add(conditions.aboutPatients()
                        + (conditions.patients().contains("202")
                                ? ", by record: MIT-BIH's 201 and 202 are one man."
                                : "."));
            }
            facts.add("Beats: " + conditions.beatsInBrief() + ".");
        });
        entry.rejections().ifPresent(text -> page.caution(text + "."));
        page.list(facts)
                .table(entry.scores().grossTable())
                .table(entry.scores().matrixTable(), (row, column) -> column == row + 1 && row < Ec57Matrix.NONE)
                .folded("By record", inner -> inner.table(entry.scores().recordTable()));
    }
}
