package org.evobeat.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Several models' scores on the same rows, side by side. */
public record ComparisonReport(String title, List<Entry> entries) {
    private static final String TEST_BEATS = "test beats";

    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("model"),
            ColumnSpec.integer("training rows"),
            ColumnSpec.number("accuracy %"),
            ColumnSpec.number("weighted F1 %"),
            ColumnSpec.number("abnormal Se %"),
            ColumnSpec.number("abnormal +P %"),
            ColumnSpec.number("abnormal F1 %"),
            ColumnSpec.text("test patients"),
            ColumnSpec.text(TEST_BEATS));

    /** A model and how it did. */
    public record Entry(Model model, Scores scores) {}

    public Table table() {
        TableBuilder table = new TableBuilder(SPEC);
        for (Entry entry : entries) {
            Scores scores = entry.scores();
            Outcomes abnormal = scores.hasNormal() ? scores.abnormal(scores.confusion()) : Outcomes.NONE;
            table.add(
                    entry.model().classifier().summary(),
                    entry.model().provenance().rows(),
                    scores.confusion().accuracy(),
                    scores.confusion().weightedF1(),
                    abnormal.sensitivity(),
                    abnormal.positivePredictivity(),
                    abnormal.f1(),
                    scores.conditions().patientsInBrief(),
                    scores.conditions().beatsInBrief());
        }
        return table.build();
    }

    private Table f1ByClass() {
        List<String> classes = entries.stream()
                .flatMap(entry -> entry.scores().confusion().classes().stream())
                .distinct()
                .toList();
        List<ColumnSpec> columns = new ArrayList<>(List.of(ColumnSpec.text("model")));
        classes.forEach(label -> columns.add(ColumnSpec.number(label + " F1 %")));
        TableBuilder table = new TableBuilder(new TableSpec(columns));
        for (Entry entry : entries) {
            table.add(Stream.<Object>concat(
                            Stream.of(entry.model().classifier().summary()),
                            classes.stream()
                                    .map(label ->
                                            entry.scores().confusion().of(label).f1()))
                    .toArray());
        }
        return table.build();
    }

    public void write(Path file, Monitor monitor) {
        HtmlPage page = new HtmlPage(title);
        List<Conditions> conditions =
                entries.stream().map(entry -> entry.scores().conditions()).toList();
        if (conditions.stream().anyMatch(Conditions::isSynthetic)) {
            page.caution(Caveats.SYNTHETIC);
        }
        conditions.stream()
                .filter(Conditions::flatters)
                .map(Conditions::aboutPatients)
                .distinct()
                .forEach(flattering -> page.caution(flattering + "."));
        List<String> facts = new ArrayList<>(List.of("Each model labelled the same "
                + Numbers.grouped(entries.get(0).scores().confusion().total()) + " test beats."));
        if (conditions.stream().map(Conditions::patientsInBrief).distinct().count() == 1
                && !conditions.get(0).flatters()) {
            facts.add(conditions.get(0).aboutPatients() + ".");
        }
        facts.add(conditions.get(0).aboutBeats() + ".");
        page.list(facts)
                .table(table().keep(SPEC.names().stream()
                        .filter(name -> !name.equals(TEST_BEATS))
                        .toList()))
                .heading("By class")
                .table(f1ByClass());
        if (!entries.get(0).scores().byPatient().isEmpty()) {
            page.heading("By patient").figure(PatientBoxes.of(this), PatientBoxes.READING, monitor);
        }
        page.write(file);
    }
}
