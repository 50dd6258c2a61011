package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.detect.BeatMatcher;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Row;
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

    /** What the beats are called. */
    public enum Labels {
        SYMBOLS,
        AAMI,
        NORMAL_OR_NOT
    }

    /** The beats, and for each record how its detections compare with its reference. */
    public record Result(Table beats, Table counts) {}

    private record Beat(
            Recording recording, long sample, @Nullable String label, Row values) {}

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
        List<List<Beat>> byRecord = Parallel.map(recordings, this::beatsOf, Recording::name, monitor.part(0, 0.5));
        warnOfAbsentSymbols(recordings, monitor);
        List<Beat> beats = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        TableBuilder counts = new TableBuilder(COUNTS);
        for (int i = 0; i < recordings.size(); i++) {
            boolean unlabelled = count(recordings.get(i), byRecord.get(i), counts);
            int before = beats.size();
            byRecord.get(i).stream()
                    .filter(beat -> keepFalse || unlabelled || beat.label() != null)
                    .forEach(beats::add);
            if (beats.size() == before) {
                empty.add(recordings.get(i).name());
            }
        }
        Table table = toTable(beats, monitor.part(0.5, 1));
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

    private List<Beat> beatsOf(Recording recording) {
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
        List<Row> rows = measure.rows(recording, marks);
        return IntStream.range(0, marks.length)
                .mapToObj(i -> new Beat(
                        recording,
                        recording.originalSample(marks[i]),
                        partners[i] == BeatMatcher.UNMATCHED ? null : label(reference.get(partners[i])),
                        rows.get(i)))
                .toList();
    }

    private String label(Mark mark) {
        return switch (labels) {
            case SYMBOLS -> mark.symbol();
            case AAMI -> mark.isBeat() ? Aami.of(mark.symbol()).name() : mark.symbol();
            case NORMAL_OR_NOT -> mark.symbol().equals("N") ? "N" : Cascade.OTHER;
        };
    }

    /** Adds a record's counts, and says whether it has no reference to be labelled from. */
    private boolean count(Recording recording, List<Beat> beats, TableBuilder counts) {
        int reference = recording.referenceBeats().size();
        long matched = beats.stream().filter(beat -> beat.label() != null).count();
        if (measure.anchor() == Segment.Anchor.REFERENCE) {
            counts.add(recording.name(), reference, null, null, null);
        } else if (reference == 0) {
            counts.add(recording.name(), null, beats.size(), null, null);
        } else {
            counts.add(recording.name(), reference, beats.size(), reference - matched, beats.size() - matched);
        }
        return reference == 0;
    }

    private Table toTable(List<Beat> beats, Monitor monitor) {
        int rows = beats.size();
        List<Column> columns = new ArrayList<>(List.of(
                TextColumn.generate(rows, row -> beats.get(row).recording().name()),
                TextColumn.generate(
                        rows, row -> beats.get(row).recording().source().patient()),
                IntegerColumn.of(beats.stream().mapToLong(Beat::sample).toArray()),
                TextColumn.generate(rows, row -> beats.get(row).label()),
                TextColumn.generate(rows, row -> null)));
        float[][] values = new float[measure.featureNames().size()][rows];
        for (int row = 0; row < rows; row++) {
            Beat beat = beats.get(row);
            if (row % 1024 == 0) {
                monitor.progress(row / (double) rows, beat.recording().name());
            }
            for (int feature = 0; feature < values.length; feature++) {
                values[feature][row] = beat.values().value(feature);
            }
        }
        Arrays.stream(values).map(NumberColumn::of).forEach(columns::add);
        return new Table(Beats.spec(measure.featureNames()), columns);
    }
}
