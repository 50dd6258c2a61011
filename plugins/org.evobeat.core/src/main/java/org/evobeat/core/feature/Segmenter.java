package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Heap;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.detect.BeatMatcher;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * Cuts recordings into a table of beats, labelled from the reference.
 *
 * @param toleranceSeconds how far a detection may lie from its reference beat
 * @param keepFalse whether a detection with no reference beat gets a row, with no label
 * @param symbols the reference marks that a {@link Segment} is cut at, beats or not; empty for all beats
 */
public record Segmenter(
        Measure measure, double toleranceSeconds, boolean keepFalse, Labels labels, List<String> symbols) {
    public static final String REFERENCE_BEATS = "reference beats";
    public static final String DETECTIONS = "detections";
    public static final String MISSED = "missed beats";
    public static final String FALSE = "false detections";
    public static final TableSpec COUNTS = TableSpec.of(
            ColumnSpec.text(Beats.RECORD),
            ColumnSpec.integer(REFERENCE_BEATS),
            ColumnSpec.integer(DETECTIONS),
            ColumnSpec.integer(MISSED),
            ColumnSpec.integer(FALSE));

    /** What a row takes beside its features: its five other cells, of which the fingerprint is a string of its own. */
    private static final int ROW_BYTES = 88;

    /** What the beats are called. */
    public enum Labels {
        SYMBOLS,
        AAMI,
        NORMAL_OR_NOT
    }

    /** The beats, and for each record how its detections compare with its reference. */
    public record Result(Table beats, Table counts) {}

    /** A record's marks, each with the label of its reference beat if it has one. */
    private static final class Labelled {
        final Recording recording;
        final long[] marks;
        final TextColumn labels;
        final int referenceBeats;
        /** The marks that get a row. */
        final int[] kept;

        Labelled(Recording recording, long[] marks, TextColumn labels, boolean keepFalse) {
            this.recording = recording;
            this.marks = marks;
            this.labels = labels;
            referenceBeats = recording.referenceBeats().size();
            kept = IntStream.range(0, marks.length)
                    .filter(mark -> keepFalse || referenceBeats == 0 || !labels.isMissing(mark))
                    .toArray();
        }
    }

    public Segmenter {
        symbols = measure.anchor() == Segment.Anchor.REFERENCE ? List.copyOf(symbols) : List.of();
    }

    public Segmenter(Measure measure, double toleranceSeconds, boolean keepFalse, Labels labels) {
        this(measure, toleranceSeconds, keepFalse, labels, List.of());
    }

    public Segmenter(Measure measure, double toleranceSeconds, boolean keepFalse) {
        this(measure, toleranceSeconds, keepFalse, Labels.SYMBOLS);
    }

    public Result cut(List<Recording> recordings, Monitor monitor) {
        requireOneRate(recordings);
        List<Labelled> byRecord = Parallel.map(recordings, this::beatsOf, Recording::name, monitor.part(0, 0.1));
        warnOfAbsentSymbols(recordings, monitor);
        TableBuilder counts = new TableBuilder(COUNTS);
        byRecord.forEach(beats -> count(beats, counts));
        List<String> empty = byRecord.stream()
                .filter(beats -> beats.kept.length == 0)
                .map(beats -> beats.recording.name())
                .toList();
        Table table = toTable(byRecord, monitor.part(0.1, 1));
        List<SignalPath> paths =
                recordings.stream().map(Recording::path).distinct().toList();
        if (paths.size() > 1) {
            monitor.warn("The records took different signal paths, so a model of these beats will have none: "
                    + paths.get(0).differenceFrom(paths.get(1)));
        } else if (paths.size() == 1) {
            table = Fingerprint.stamp(table, paths.get(0).then(measure.toStep()), measure.featureNames());
        }
        return new Result(empty.isEmpty() ? table : EmptyRecords.note(table, empty), counts.build());
    }

    private static void requireOneRate(List<Recording> recordings) {
        for (Recording recording : recordings) {
            Recording first = recordings.get(0);
            if (recording.rate() != first.rate()) {
                throw new BadInputException("Record " + first.name() + " runs at " + Numbers.plain(first.rate())
                        + " Hz and record " + recording.name() + " at " + Numbers.plain(recording.rate())
                        + " Hz. Put a Resampler first");
            }
        }
    }

    private void warnOfAbsentSymbols(List<Recording> recordings, Monitor monitor) {
        List<String> absent = new ArrayList<>(symbols);
        recordings.forEach(recording -> reference(recording).forEach(mark -> absent.remove(mark.symbol())));
        if (!absent.isEmpty()) {
            monitor.warn("No record has a reference mark with these symbols: " + String.join(" ", absent));
        }
    }

    private List<Mark> reference(Recording recording) {
        return recording.referenceMarks(mark -> symbols.isEmpty() ? mark.isBeat() : symbols.contains(mark.symbol()));
    }

    private Labelled beatsOf(Recording recording) {
        List<Mark> reference = reference(recording);
        long[] referenceMarks = reference.stream().mapToLong(Mark::sample).toArray();
        boolean atReference = measure.anchor() == Segment.Anchor.REFERENCE;
        if (atReference && reference.isEmpty() && recording.referenceBeats().isEmpty()) {
            throw new BadInputException(
                    "Record " + recording.name() + " has no reference beats to cut at. Cut at detected beats instead");
        }
        long[] marks = atReference
                ? referenceMarks
                : recording
                        .detected()
                        .orElseThrow(() -> new BadInputException("No detector has run on record " + recording.name()
                                + ". Put a QRS Detector first, or cut at reference beats"));
        int[] partners = BeatMatcher.match(marks, referenceMarks, Math.round(toleranceSeconds * recording.rate()));
        TextColumn matched = TextColumn.generate(
                marks.length, i -> partners[i] == BeatMatcher.UNMATCHED ? null : label(reference.get(partners[i])));
        return new Labelled(recording, marks, matched, keepFalse);
    }

    private String label(Mark mark) {
        return switch (labels) {
            case SYMBOLS -> mark.symbol();
            case AAMI -> mark.isBeat() ? Aami.of(mark.symbol()).name() : mark.symbol();
            case NORMAL_OR_NOT -> mark.symbol().equals("N") ? "N" : Cascade.OTHER;
        };
    }

    private void count(Labelled beats, TableBuilder counts) {
        String name = beats.recording.name();
        int reference = beats.referenceBeats;
        int detections = beats.marks.length;
        long matched = IntStream.range(0, detections)
                .filter(mark -> !beats.labels.isMissing(mark))
                .count();
        if (measure.anchor() == Segment.Anchor.REFERENCE) {
            counts.add(name, reference, null, null, null);
        } else if (reference == 0) {
            counts.add(name, null, detections, null, null);
        } else {
            counts.add(name, reference, detections, reference - matched, detections - matched);
        }
    }

    /** Each record's values go straight into the columns, so the table is the only copy of them. */
    private Table toTable(List<Labelled> byRecord, Monitor monitor) {
        int features = measure.featureNames().size();
        long total = byRecord.stream().mapToLong(beats -> beats.kept.length).sum();
        Heap.require(
                total * (ROW_BYTES + (long) Float.BYTES * features),
                "A table of " + Numbers.grouped(total) + " beats",
                "Take fewer records at a time, use the classify command");
        int rows = Math.toIntExact(total);
        String[] names = new String[rows];
        String[] patients = new String[rows];
        long[] samples = new long[rows];
        @Nullable String[] classes = new String[rows];
        int[] starts = new int[byRecord.size()];
        int row = 0;
        for (int index = 0; index < starts.length; index++) {
            Labelled beats = byRecord.get(index);
            starts[index] = row;
            for (int mark : beats.kept) {
                names[row] = beats.recording.name();
                patients[row] = beats.recording.source().patient();
                samples[row] = beats.recording.originalSample(beats.marks[mark]);
                classes[row++] = beats.labels.text(mark);
            }
        }
        float[][] values = new float[features][rows];
        Parallel.map(
                IntStream.range(0, starts.length).boxed().toList(),
                index -> fill(values, starts[index], byRecord.get(index), monitor.forOneOf(starts.length)),
                index -> byRecord.get(index).recording.name(),
                monitor);
        List<Column> columns = new ArrayList<>(List.of(
                TextColumn.of(names),
                TextColumn.of(patients),
                IntegerColumn.of(samples),
                TextColumn.of(classes),
                TextColumn.generate(rows, any -> null)));
        Arrays.stream(values).map(NumberColumn::of).forEach(columns::add);
        return new Table(Beats.spec(measure.featureNames()), columns);
    }

    /** Measures a record's beats into the rows from this one on, and gives the columns. */
    private float[][] fill(float[][] columns, int start, Labelled beats, Monitor monitor) {
        AtomicInteger mark = new AtomicInteger();
        measure.rows(beats.recording.watchedBy(monitor), beats.marks, values -> {
            int place = Arrays.binarySearch(beats.kept, mark.getAndIncrement());
            for (int feature = 0; place >= 0 && feature < columns.length; feature++) {
                columns[feature][start + place] = values.value(feature);
            }
        });
        return columns;
    }
}
