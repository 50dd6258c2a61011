package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;

/** Splits each record in runs of consecutive rows, so that no window of beats on one side touches one on the other. */
public final class RunSplit {
    private RunSplit() {}

    /** With how many rows to each side a row shares beats. Absent if the table has no signal path. */
    public static Optional<Integer> overlap(TableSpec spec) {
        return Fingerprint.claimedPath(spec)
                .flatMap(Measure::of)
                .map(measure -> measure instanceof HrvFeatures windows ? windows.intervals() : 0);
    }

    /** Draws the same share of each record's runs for testing. */
    public static Partitioner.Split of(Table table, int runLength, double testShare, long seed, Monitor monitor) {
        Optional<Integer> known = overlap(table.spec());
        if (known.isEmpty()) {
            monitor.warn(
                    "The table has no signal path to say how far its rows overlap, so no rows are left out between runs");
        }
        int overlap = known.orElse(0);
        Column samples = table.column(Beats.SAMPLE);
        Random random = new Random(seed);
        BitSet test = new BitSet();
        BitSet straddling = new BitSet();
        double owed = 0;
        for (List<Integer> rows : RowGroups.by(table.column(Beats.RECORD)).values()) {
            rows.sort(Comparator.comparingDouble(samples::number));
            List<List<Integer>> runs = new ArrayList<>();
            IntStream.iterate(0, first -> first < rows.size(), first -> first + runLength)
                    .forEach(first -> runs.add(rows.subList(first, Math.min(rows.size(), first + runLength))));
            // What rounding takes from one record goes to the next, so that the whole is right.
            owed += runs.size() * testShare;
            int count = (int) Math.max(0, Math.round(owed));
            owed -= count;
            RowGroups.draw(runs, count, random).forEach(run -> run.forEach(test::set));
            markStraddling(rows, test, overlap, straddling);
        }
        Partitioner.Split split = new Partitioner.Split(
                table.where(row -> !test.get(row) && !straddling.get(row)),
                table.where(row -> test.get(row) && !straddling.get(row)));
        if (split.train().rowCount() == 0 || split.test().rowCount() == 0) {
            throw new BadInputException("Runs of " + runLength + " rows, less " + overlap + " at each border, leave no "
                    + (split.test().rowCount() == 0 ? "test" : "training") + " rows of these " + table.rowCount()
                    + ". Change \"Rows in a run\" (runLength)");
        }
        return split;
    }

    /** Two windows of n intervals share no beat once n beats lie between their middles. Absent rows only add to that. */
    private static void markStraddling(List<Integer> rows, BitSet test, int overlap, BitSet straddling) {
        for (int border = 1; border < rows.size(); border++) {
            if (test.get(rows.get(border)) != test.get(rows.get(border - 1))) {
                int first = border - overlap / 2;
                rows.subList(Math.max(0, first), Math.min(rows.size(), first + overlap))
                        .forEach(straddling::set);
            }
        }
    }
}
