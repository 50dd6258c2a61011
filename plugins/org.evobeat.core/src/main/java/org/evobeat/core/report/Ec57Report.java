package org.evobeat.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Aami;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;

/** The EC57 Scorer's {@code report.html}: one method's scores, perhaps beside another's on the same records. */
public final class Ec57Report {
    /**
     * A method's scores, with what is known of how they came about, and the caution if it rejected beats.
     *
     * @param grossTable kept here, since its intervals take thousands of resamples
     * @param conditions empty for a detector
     */
    public record Entry(
            String name,
            Ec57Scores scores,
            Table grossTable,
            Optional<Conditions> conditions,
            Optional<String> rejections) {
        public static Entry of(
                String name, Ec57Scores scores, Optional<Conditions> conditions, Optional<String> rejections) {
            return new Entry(name, scores, scores.grossTable(), conditions, rejections);
        }

        /** A detector calls every beat N, so its scores by class mean nothing. */
        boolean namesClasses() {
            return conditions.isPresent();
        }

        /** What a figure of these scores must say of them. */
        String note() {
            return name + ", by EC57 from " + Numbers.plain(scores.rules().fromSeconds()) + " s on."
                    + conditions.map(known -> " " + Caveats.inBrief(known)).orElse("");
        }
    }

    private Ec57Report() {}

    public static void write(String title, List<Entry> entries, Path file, Monitor monitor) {
        HtmlPage page = new HtmlPage(title);
        if (Caveats.areSynthetic(entries.get(0).scores().records().stream()
                .map(Ec57Scores.Result::patient)
                .toList())) {
            page.caution(Caveats.SYNTHETIC);
        }
        page.list(entries.stream().map(Ec57Report::headline).toList())
                .paragraph(entries.get(0).scores().method()
                        + ". Missed beats and false detections count against each class.")
                .paragraph(
                        "QRS stands for any beat. Se is the share of the reference beats that were found, +P the share of the calls that were right, and F1 their harmonic mean.");
        if (entries.size() > 1) {
            page.heading("Side by side: F1 %").table(sideBySide(entries), (row, column) -> column == 1);
        }
        entries.forEach(entry -> add(page, entry, monitor));
        page.write(file);
    }

    private static String headline(Entry entry) {
        Ec57Matrix gross = entry.scores().gross();
        return entry.name() + ": QRS Se "
                + ScoreReport.percent(gross.detection().sensitivity()) + " and +P "
                + ScoreReport.percent(gross.detection().positivePredictivity())
                + entry.conditions()
                        .map(known -> "; F1 "
                                + ScoreReport.percent(gross.of(Aami.V).f1()) + " for ventricular (V) and "
                                + ScoreReport.percent(gross.of(Aami.S).f1()) + " for supraventricular (S) beats. "
                                + Caveats.inBrief(known))
                        .orElse(".");
    }

    private static Table sideBySide(List<Entry> entries) {
        Table table = entries.get(0).grossTable().keep(List.of("figure"));
        for (Entry entry : entries) {
            table = table.append(new Table(
                    TableSpec.of(ColumnSpec.number(entry.name())),
                    List.of(entry.grossTable().column("F1 %"))));
        }
        return table;
    }

    private static void add(HtmlPage page, Entry entry, Monitor monitor) {
        page.heading(entry.name());
        Outcomes detection = entry.scores().gross().detection();
        List<String> facts = new ArrayList<>(
                List.of(entry.scores().records().size() + " records, " + Numbers.grouped(detection.positives())
                        + " reference beats, " + Numbers.grouped(detection.falseNegatives()) + " missed beats and "
                        + Numbers.grouped(detection.falsePositives()) + " false detections."));
        entry.conditions().ifPresent(conditions -> {
            if (conditions.flatters()) {
                page.caution(conditions.aboutPatients() + ".");
            } else {
                facts.add(conditions.aboutPatients()
                        + (conditions.patients().contains("202")
                                ? ", by record: MIT-BIH's 201 and 202 are one man."
                                : "."));
            }
        });
        entry.rejections().ifPresent(text -> page.caution(text + "."));
        page.list(facts).table(entry.grossTable().where(row -> row == 0 || entry.namesClasses()));
        if (entry.namesClasses()) {
            page.figure(ConfusionFigure.of(entry), ConfusionFigure.READING, monitor)
                    .folded(
                            "The confusion matrix as a table",
                            inner -> inner.table(
                                    entry.scores().matrixTable(),
                                    (row, column) -> column == row + 1 && row < Ec57Matrix.NONE));
        }
        page.figure(PatientBoxes.of(entry), PatientBoxes.READING_BY_RECORD, monitor)
                .folded(
                        "Each record's scores",
                        inner -> inner.table(entry.scores().recordTable()));
    }
}
