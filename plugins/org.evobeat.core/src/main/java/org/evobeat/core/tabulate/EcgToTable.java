package org.evobeat.core.tabulate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Heap;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Excerpt;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;

/** Writes recordings out as {@link SampleColumns}, one after the other. Samples count at each signal's present rate. */
public final class EcgToTable {
    private static final int BYTES_A_ROW = 72;

    private final Recording[] owners;
    private final long[] samples;
    private final NumberColumn.Builder seconds;
    private final float[] millivolts;
    private final @Nullable String[] symbols;
    private final @Nullable String[] notes;
    private final @Nullable String[] fields;
    private final long[] detected;
    private final long[] noisy;
    private final BitSet noDetector = new BitSet();
    private int filled;

    private EcgToTable(int rows) {
        owners = new Recording[rows];
        samples = new long[rows];
        seconds = new NumberColumn.Builder(rows);
        millivolts = new float[rows];
        symbols = new String[rows];
        notes = new String[rows];
        fields = new String[rows];
        detected = new long[rows];
        noisy = new long[rows];
    }

    public static Table convert(List<Recording> recordings, Excerpt.Range range, int maxRows, Monitor monitor) {
        long rows = recordings.stream()
                .mapToLong(recording -> count(recording, range))
                .sum();
        if (rows > maxRows) {
            throw new BadInputException("The table would have " + Numbers.grouped(rows) + " rows, and the limit is "
                    + Numbers.grouped(maxRows)
                    + ". Choose fewer records or a shorter \"Duration\", or raise \"Most rows\"");
        }
        Heap.require(
                rows * BYTES_A_ROW,
                "A table of " + Numbers.grouped(rows) + " samples",
                "Choose a shorter \"Duration\"");
        EcgToTable table = new EcgToTable((int) rows);
        for (Recording recording : recordings) {
            monitor.progress(table.filled / (double) Math.max(1, rows), recording.name());
            int count = (int) count(recording, range);
            if (count == 0) {
                monitor.warn("Record " + recording.name() + " ends before the range starts, and has no rows");
            } else {
                table.add(recording, range.first(recording.rate()), count);
            }
        }
        return table.build();
    }

    private static long count(Recording recording, Excerpt.Range range) {
        return range.lengthWithin(recording.signal().length(), recording.rate());
    }

    private void add(Recording recording, long first, int count) {
        int start = filled;
        filled += count;
        Arrays.fill(owners, start, filled, recording);
        System.arraycopy(recording.signal().range(first, first + count), 0, millivolts, start, count);
        Detections found = recording.detections().orElse(new Detections(new long[0]));
        noDetector.set(start, filled, recording.detections().isEmpty());
        for (int row = start; row < filled; row++) {
            samples[row] = first + row - start;
            seconds.set(row, (double) samples[row] / recording.rate());
            detected[row] = Arrays.binarySearch(found.beats(), samples[row]) >= 0 ? 1 : 0;
            noisy[row] = found.isNoisy(samples[row]) ? 1 : 0;
        }
        recording.referenceMarks(any -> true).stream()
                .filter(mark -> mark.sample() >= first && mark.sample() < first + count)
                .collect(Collectors.groupingBy(Mark::sample))
                .forEach((sample, marks) -> {
                    int row = start + (int) (sample - first);
                    MarkCells cells = MarkCells.of(marks);
                    symbols[row] = cells.symbols();
                    notes[row] = cells.notes().isEmpty() ? null : cells.notes();
                    fields[row] = cells.fields().isEmpty() ? null : cells.fields();
                });
    }

    private Table build() {
        return new Table(
                SampleColumns.SPEC,
                List.of(
                        TextColumn.generate(filled, row -> owners[row].name()),
                        TextColumn.generate(filled, row -> owners[row].source().patient()),
                        TextColumn.generate(filled, row -> owners[row].source().lead()),
                        IntegerColumn.of(samples),
                        seconds.build(),
                        NumberColumn.of(millivolts),
                        TextColumn.of(symbols),
                        TextColumn.of(notes),
                        TextColumn.of(fields),
                        new IntegerColumn(detected, noDetector),
                        new IntegerColumn(noisy, noDetector)));
    }
}
