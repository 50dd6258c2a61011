package org.evobeat.core.viewer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;

/** A table of predictions, and perhaps the model that made them, read record by record. */
public final class PredictedBeats {
    private final Column samples;
    private final Column labels;
    private final Optional<Column> actual;
    private final Optional<Column> confidence;
    private final Optional<Column> rule;
    private final Optional<Column> reason;
    private final Optional<Column> seen;
    private final Optional<Model> model;
    private final Optional<IntFunction<Row>> features;
    private final Optional<Measure> measure;
    private final Predicate<Recording> gaveNoBeats;
    private final Map<String, int[]> rowsByRecord = new HashMap<>();

    /** Rows with no label in the column are passed over. */
    public PredictedBeats(Table table, String labelColumn, Optional<Model> model) {
        samples = table.column(Beats.SAMPLE);
        labels = table.column(labelColumn);
        actual = table.find(Beats.LABEL);
        confidence = table.find(Predictor.CONFIDENCE);
        rule = table.find(Predictor.RULE);
        reason = table.find(Predictor.REASON);
        seen = table.find(Predictor.SEEN);
        this.model = model;
        features = model.map(known -> known.rows(table));
        measure = Fingerprint.claimedPath(table.spec()).flatMap(Measure::of);
        gaveNoBeats = TestMarks.gaveNoBeats(table);

        Column records = table.column(Beats.RECORD);
        Map<String, IntStream.Builder> rows = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String record = records.text(row);
            if (record == null || !(samples.number(row) >= 0)) {
                throw new BadInputException("Row " + (row + 1) + " of the predictions has no record or no sample");
            }
            if (!labels.isMissing(row)) {
                rows.computeIfAbsent(record, name -> IntStream.builder()).add(row);
            }
        }
        rows.forEach((record, own) -> rowsByRecord.put(record, own.build().toArray()));
    }

    Optional<Model> model() {
        return model;
    }

    Optional<Measure> measure() {
        return measure;
    }

    boolean covers(Recording recording) {
        return rowsByRecord.containsKey(recording.name()) || gaveNoBeats.test(recording);
    }

    /** Whether it has abnormal beats, and more normal ones to see them against. */
    boolean hasContrast(Recording recording) {
        int[] rows = rowsOf(recording);
        long abnormal = IntStream.of(rows)
                .filter(row -> !BeatIndex.NORMAL.equals(labels.text(row)))
                .count();
        return abnormal > 0 && 2 * abnormal < rows.length;
    }

    private int[] rowsOf(Recording recording) {
        return rowsByRecord.getOrDefault(recording.name(), new int[0]);
    }

    Entry.Labelling of(Recording recording) {
        int[] rows = rowsOf(recording);
        Optional<Boolean> wasSeen = seen.filter(any -> rows.length > 0)
                .map(column -> column.text(rows[0]))
                .map(Predictor.YES::equals);
        return new Entry.Labelling(measure.map(Measure::anchor), wasSeen, calls -> give(rows, calls));
    }

    /** A beat that the table repeats, as the Class Balancer may, is given once. */
    private void give(int[] rows, Consumer<Call> calls) {
        long last = -1;
        for (int row : IntStream.of(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(samples::number))
                .toList()) {
            long sample = (long) samples.number(row);
            if (sample != last) {
                calls.accept(new Call(
                        sample,
                        String.valueOf(labels.text(row)),
                        confidence.map(column -> column.number(row)).orElse(Double.NaN),
                        actual.map(column -> column.text(row)),
                        features.map(all -> all.apply(row)),
                        rule.map(column -> column.text(row)).orElse(""),
                        reason.map(column -> column.text(row)).orElse("")));
            }
            last = sample;
        }
    }
}
