package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.BeatMatcher;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.SignalPath;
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
 */
public record Segmenter(Segment segment, double toleranceSeconds, boolean keepFalse) {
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

    /** The beats, and for each record how its detections compare with its reference. */
    public record Result(Table beats, Table counts) {}

    private record Beat(
            Recording recording, long sample, @Nullable String label) {}

    public Result cut(List<Recording> recordings, Monitor monitor) {
        requireOneRate(recordings);
        List<Beat> beats = new ArrayList<>();
        TableBuilder counts = new TableBuilder(COUNTS);
        for (Recording recording : recordings) {
            monitor.checkCancelled();
            beats.addAll(
                    segment.anchor() == Segment.Anchor.REFERENCE
                            ? referenceBeats(recording, counts)
                            : detectedBeats(recording, counts));
        }
        List<String> unlabelled = recordings.stream()
                .filter(r -> r.referenceBeats().isEmpty())
                .map(Recording::name)
                .toList();
        if (!unlabelled.isEmpty()) {
            monitor.warn("These records have no reference beats, so their beats have no labels: "
                    + String.join(", ", unlabelled));
        }
        Table table = toTable(beats, monitor);
        List<SignalPath> paths =
                recordings.stream().map(Recording::path).distinct().toList();
        if (paths.size() > 1) {
            monitor.warn("The records took different signal paths, so a model of these beats will have none: "
                    + paths.get(0).differenceFrom(paths.get(1)));
        } else if (paths.size() == 1) {
            table = Fingerprint.stamp(table, paths.get(0).then(segment.toStep()), segment.featureNames());
        }
        return new Result(table, counts.build());
    }

    private static void requireOneRate(List<Recording> recordings) {
        for (Recording recording : recordings) {
            Recording first = recordings.get(0);
            if (recording.rate() != first.rate()) {
                throw new BadInputException("Record " + first.name() + " runs at " + Numbers.plain(first.rate())
                        + " Hz and record " + recording.name() + " at " + Numbers.plain(recording.rate())
                        + " Hz, so their segments would not span the same time");
            }
        }
    }

    private static List<Beat> referenceBeats(Recording recording, TableBuilder counts) {
        List<Mark> reference = recording.referenceBeats();
        if (reference.isEmpty()) {
            throw new BadInputException(
                    "Record " + recording.name() + " has no reference beats to cut at. Cut at detected beats instead");
        }
        counts.add(recording.name(), reference.size(), null, null, null);
        return reference.stream()
                .map(mark -> new Beat(recording, mark.sample(), mark.symbol()))
                .toList();
    }

    private List<Beat> detectedBeats(Recording recording, TableBuilder counts) {
        long[] detected = recording
                .detected()
                .orElseThrow(() -> new BadInputException("No detector has run on record " + recording.name()
                        + ". Put an SDD Detector first, or cut at reference beats"));
        List<Mark> reference = recording.referenceBeats();
        int[] partners = BeatMatcher.match(
                detected,
                reference.stream().mapToLong(Mark::sample).toArray(),
                Math.round(toleranceSeconds * recording.rate()));
        List<Beat> beats = new ArrayList<>();
        int matched = 0;
        for (int i = 0; i < detected.length; i++) {
            if (partners[i] != BeatMatcher.UNMATCHED) {
                matched++;
                beats.add(new Beat(
                        recording, detected[i], reference.get(partners[i]).symbol()));
            } else if (keepFalse || reference.isEmpty()) {
                beats.add(new Beat(recording, detected[i], null));
            }
        }
        if (reference.isEmpty()) {
            counts.add(recording.name(), null, detected.length, null, null);
        } else {
            counts.add(
                    recording.name(),
                    reference.size(),
                    detected.length,
                    reference.size() - matched,
                    detected.length - matched);
        }
        return beats;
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
        float[][] values = new float[segment.length()][rows];
        for (int row = 0; row < rows; row++) {
            Beat beat = beats.get(row);
            if (row % 1024 == 0) {
                monitor.progress(row / (double) rows, beat.recording().name());
            }
            for (int feature = 0; feature < values.length; feature++) {
                values[feature][row] = segment.value(beat.recording().millivolts(), beat.sample(), feature);
            }
        }
        Arrays.stream(values).map(NumberColumn::of).forEach(columns::add);
        return new Table(Beats.spec(segment.featureNames()), columns);
    }
}
