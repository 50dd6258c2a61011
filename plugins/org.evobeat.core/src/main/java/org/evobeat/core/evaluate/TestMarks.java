package org.evobeat.core.evaluate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.evobeat.core.BadInputException;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.EmptyRecords;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Marks;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.jspecify.annotations.Nullable;

/** The marks that a workflow wants scored or written, by record. They count samples as each record's file does. */
public final class TestMarks {
    private TestMarks() {}

    /** From a table with a record, a sample and a label in each row. */
    public static Map<String, List<Mark>> of(Table predictions, String labelColumn, List<Recording> recordings) {
        Column records = predictions.column(Beats.RECORD);
        Column samples = predictions.column(Beats.SAMPLE);
        Column labels = predictions.column(labelColumn);
        Set<String> known = names(recordings);
        Map<String, Marks.Builder> byRecord = new TreeMap<>();
        for (int row = 0; row < predictions.rowCount(); row++) {
            String record = records.text(row);
            if (record == null || !known.contains(record) || !(samples.number(row) >= 0)) {
                throw new BadInputException("Row " + (row + 1) + " of the predictions is at sample " + samples.text(row)
                        + " of record " + record + ", which is not among the recordings");
            }
            byRecord.computeIfAbsent(record, name -> new Marks.Builder())
                    .add(new Mark((long) samples.number(row), symbol(labels.text(row))));
        }
        Map<String, List<Mark>> marks = new TreeMap<>();
        byRecord.forEach((record, own) -> marks.put(record, own.build().sorted()));
        return marks;
    }

    /**
     * The recordings that have no predictions because they gave no beats, and not because their rows were set aside.
     * The table says which they are; if it does not, they are those in which the detector found nothing.
     */
    public static Predicate<Recording> gaveNoBeats(Table predictions) {
        Optional<List<String>> named = EmptyRecords.of(predictions);
        return recording -> named.map(names -> names.contains(recording.name()))
                .orElseGet(() ->
                        recording.detected().filter(beats -> beats.length == 0).isPresent());
    }

    /** From the detector's beats, which are all called normal. */
    public static Map<String, List<Mark>> detected(List<Recording> recordings) {
        names(recordings);
        Map<String, List<Mark>> marks = new TreeMap<>();
        for (Recording recording : recordings) {
            marks.put(recording.name(), detected(recording));
        }
        return marks;
    }

    public static List<Mark> detected(Recording recording) {
        long[] beats = recording
                .detected()
                .orElseThrow(() -> new BadInputException(
                        "No detector has run on record " + recording.name() + ", and no predictions are connected"));
        Marks.Builder marks = new Marks.Builder(beats.length);
        for (long sample : beats) {
            marks.add(new Mark(recording.originalSample(sample), "N"));
        }
        return marks.build();
    }

    /**
     * WFDB has only its own symbols. A rejected beat is its "not classified", and any other label, such as a cascade's
     * X, is its unclassifiable beat.
     */
    public static String symbol(@Nullable String label) {
        if (Rejection.LABEL.equals(label)) {
            return "?";
        }
        return label != null && BeatNames.of(label).isPresent() ? label : "Q";
    }

    /** Adds WFDB's signal quality marks, with subtype 1 where a noisy stretch starts and 0 where it ends. */
    public static List<Mark> withNoise(List<Mark> beats, Recording recording) {
        long[] edges = recording.detections().map(Detections::noiseEdges).orElse(new long[0]);
        List<Mark> sorted = Marks.from(beats).sorted();
        Marks.Builder merged = new Marks.Builder(sorted.size() + edges.length);
        int next = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            long sample = recording.originalSample(edges[edge]);
            while (next < sorted.size() && sorted.get(next).sample() < sample) {
                merged.add(sorted.get(next++));
            }
            merged.add(new Mark(sample, "~", 1 - edge % 2, 0, 0, ""));
        }
        sorted.subList(next, sorted.size()).forEach(merged::add);
        return merged.build();
    }

    private static Set<String> names(List<Recording> recordings) {
        Set<String> names = new HashSet<>();
        for (Recording recording : recordings) {
            if (!names.add(recording.name())) {
                throw new BadInputException("Two recordings are named " + recording.name()
                        + ". Give each its own name in the record column");
            }
        }
        return names;
    }
}
