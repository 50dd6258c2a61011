package org.evobeat.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.classify.RhythmSummary;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** The {@code report.html} of records that were labelled, with no reference to score against. */
public final class RhythmReport {
    private static final int EXAMPLES_OF_A_CLASS = 5;

    /** An abnormal beat that the report shows. The confidence is NaN if there is none. */
    public record Example(
            double seconds,
            String label,
            double confidence,
            @Nullable String reason) {}

    /** Keeps the first few beats of each abnormal class, of a record's beats as they go by. */
    public static final class Examples {
        private final Map<String, Integer> seen = new HashMap<>();
        private final List<Example> kept = new ArrayList<>();

        public void offer(String label, Supplier<Example> beat) {
            if (!label.equals("N")
                    && !label.equals(Rejection.LABEL)
                    && seen.merge(label, 1, Integer::sum) <= EXAMPLES_OF_A_CLASS) {
                kept.add(beat.get());
            }
        }

        public List<Example> kept() {
            return List.copyOf(kept);
        }
    }

    /** A record's summary, a few of its abnormal beats, and a sentence on its rejected beats if it has any. */
    public record Entry(RhythmSummary summary, List<Example> examples, Optional<String> rejections) {
        /** Takes the record's own rows, each with a sample, a label and perhaps a reason. */
        public static Entry of(Recording recording, List<Mark> beats, Table rows, String labelColumn) {
            Column labels = rows.column(labelColumn);
            Column samples = rows.column(Beats.SAMPLE);
            Optional<Column> confidences = rows.find(Predictor.CONFIDENCE);
            Optional<Column> reasons = rows.find(Predictor.REASON);
            Examples examples = new Examples();
            for (int index = 0; index < rows.rowCount(); index++) {
                int row = index;
                String label = labels.text(row);
                if (label != null) {
                    examples.offer(
                            label,
                            () -> new Example(
                                    samples.number(row) / recording.original().rate(),
                                    label,
                                    confidences
                                            .map(column -> column.number(row))
                                            .orElse(Double.NaN),
                                    reasons.map(column -> column.text(row)).orElse(null)));
                }
            }
            return new Entry(RhythmSummary.of(recording, beats), examples.kept(), Rejection.inWords(labels));
        }
    }

    private RhythmReport() {}

    private static String clock(double seconds) {
        long tenths = Math.round(seconds * 10);
        return String.format(
                Locale.ROOT, "%d:%02d:%02d.%d", tenths / 36_000, tenths / 600 % 60, tenths / 10 % 60, tenths % 10);
    }

    public static void write(List<Entry> entries, Path file) {
        HtmlPage page = new HtmlPage("Labelled beats");
        page.caution(
                "These labels come from a model, and some are wrong, above all in noise and in atrial fibrillation. They are not a diagnosis.");
        TableBuilder rates = new TableBuilder(TableSpec.of(
                ColumnSpec.text("record"),
                ColumnSpec.text("lead"),
                ColumnSpec.number("minutes"),
                ColumnSpec.integer("beats"),
                ColumnSpec.integer("heart rate"),
                ColumnSpec.integer("slowest"),
                ColumnSpec.integer("fastest"),
                ColumnSpec.number("flagged as noisy %")));
        TableBuilder burdens = new TableBuilder(new TableSpec(Stream.concat(
                        Stream.of(ColumnSpec.text("record")),
                        Arrays.stream(Aami.values())
                                .flatMap(group -> Stream.of(
                                        ColumnSpec.integer(group + " beats"), ColumnSpec.number(group + " %"))))
                .toList()));
        TableBuilder runs = new TableBuilder(new TableSpec(Stream.concat(
                        Stream.of(ColumnSpec.text("record")),
                        Stream.of("V couplets", "V runs", "most V in a row", "S couplets", "S runs", "most S in a row")
                                .map(ColumnSpec::integer))
                .toList()));
        for (Entry entry : entries) {
            RhythmSummary summary = entry.summary();
            String name = summary.source().record();
            entry.rejections()
                    .ifPresent(text -> page.caution(name + ": " + text + ". They are marked ?, and counted under Q."));
            rates.add(
                    name,
                    summary.source().lead(),
                    summary.minutes(),
                    summary.total(),
                    whole(summary.heartRate()),
                    whole(summary.slowest()),
                    whole(summary.fastest()),
                    summary.noisyPercent());
            burdens.add(Stream.concat(
                            Stream.of(name),
                            Arrays.stream(Aami.values())
                                    .flatMap(group -> Stream.<Object>of(
                                            summary.beats().getOrDefault(group, 0L), summary.burden(group))))
                    .toArray());
            runs.add(Stream.concat(
                            Stream.of(name),
                            Stream.of(summary.ventricular(), summary.supraventricular())
                                    .flatMap(of -> Stream.<Object>of(of.couplets(), of.runs(), of.longest())))
                    .toArray());
        }
        page.heading("Heart rate")
                .paragraph("Beats a minute. The slowest and the fastest are over eight intervals.")
                .table(rates.build());
        page.heading("Burden of each class")
                .paragraph(Arrays.stream(Aami.values())
                        .map(group -> group + ": " + group.description())
                        .collect(Collectors.joining(". ", "", ".")))
                .table(burdens.build());
        page.heading("Couplets and runs")
                .paragraph("A couplet is two beats of one class in a row, and a run is three or more.")
                .table(runs.build());
        addExamples(page, entries);
        page.write(file);
    }

    private static void addExamples(HtmlPage page, List<Entry> entries) {
        page.heading("Why beats were called abnormal");
        for (Entry entry : entries) {
            String name = entry.summary().source().record();
            if (entry.examples().isEmpty()) {
                page.paragraph(name + ": none was.");
            } else if (entries.size() == 1) {
                page.paragraph("The first of each class.").table(table(entry.examples()));
            } else {
                page.folded(name + ": the first of each class", inner -> inner.table(table(entry.examples())));
            }
        }
    }

    private static Table table(List<Example> examples) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.text("time"),
                ColumnSpec.text("label"),
                ColumnSpec.number("confidence"),
                ColumnSpec.text("this beat")));
        examples.forEach(beat -> table.add(clock(beat.seconds()), beat.label(), beat.confidence(), beat.reason()));
        return table.build();
    }

    private static @Nullable Long whole(double value) {
        return Double.isFinite(value) ? Math.round(value) : null;
    }
}
