package org.evobeat.core.feature;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.IntPredicate;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/** Splits a table into training and test rows. Both keep their order. */
public final class Partitioner {
    /** De Chazal's split of MIT-BIH, which leaves out the four paced records. */
    public static final List<String> DS1 = List.of(
            "101 106 108 109 112 114 115 116 118 119 122 124 201 203 205 207 208 209 215 220 223 230".split(" "));

    public static final List<String> DS2 = List.of(
            "100 103 105 111 113 117 121 123 200 202 210 212 213 214 219 221 222 228 231 232 233 234".split(" "));

    /** The two sides. */
    public record Split(Table train, Table test) {}

    private Partitioner() {}

    /** Draws the same share of each class, so that rare classes are on both sides. */
    public static Split byBeat(Table table, String classColumn, double testShare, long seed) {
        Random random = new Random(seed);
        BitSet test = new BitSet();
        double owed = 0;
        for (List<Integer> rows : RowGroups.by(table.column(classColumn)).values()) {
            // What rounding takes from one class goes to the next, so that the whole is right.
            owed += rows.size() * testShare;
            int count = (int) Math.max(0, Math.min(rows.size(), Math.round(owed)));
            owed -= count;
            RowGroups.draw(rows, count, random).forEach(test::set);
        }
        return split(table, row -> !test.get(row), test::get);
    }

    /** Trains on up to this many rows of a class but at most half, and tests on up to as many others. */
    public static Split perClass(Table table, String classColumn, int rowsPerClass, long seed) {
        SortedMap<String, List<Integer>> classes = RowGroups.by(table.column(classColumn));
        classes.remove("");
        Random random = new Random(seed);
        BitSet train = new BitSet();
        BitSet test = new BitSet();
        for (List<Integer> rows : classes.values()) {
            List<Integer> drawn = RowGroups.draw(rows, rows.size(), random);
            int training = Math.min(rowsPerClass, rows.size() / 2);
            drawn.stream().limit(training).forEach(train::set);
            drawn.stream().skip(training).limit(rowsPerClass).forEach(test::set);
        }
        if (train.isEmpty()) {
            throw new BadInputException(
                    "No class in column \"" + classColumn + "\" has two rows, so there would be none to train on");
        }
        return split(table, train::get, test::get);
    }

    public static Split byPatient(Table table, double testShare, long seed) {
        SortedMap<String, List<Integer>> patients = RowGroups.by(table.column(Beats.PATIENT));
        if (patients.containsKey("")) {
            throw new BadInputException("Some rows name no patient, so the table cannot be split by patient");
        }
        if (patients.size() < 2) {
            throw new BadInputException(
                    "A split by patient needs two patients or more, but the table has " + patients.size());
        }
        int count = (int) Math.max(1, Math.min(patients.size() - 1, Math.round(patients.size() * testShare)));
        BitSet test = new BitSet();
        RowGroups.draw(patients.values(), count, new Random(seed)).forEach(rows -> rows.forEach(test::set));
        return split(table, row -> !test.get(row), test::get);
    }

    public static Split ds1AndDs2(Table table, Monitor monitor) {
        Column records = table.column(Beats.RECORD);
        SortedSet<String> others = TextColumn.distinct(records);
        if (Collections.disjoint(others, DS1) || Collections.disjoint(others, DS2)) {
            throw new BadInputException(
                    "The DS1/DS2 split needs MIT-BIH records from both sets, such as 101 and 100. The table has "
                            + String.join(", ", others));
        }
        others.removeAll(DS1);
        others.removeAll(DS2);
        if (!others.isEmpty()) {
            monitor.warn("These records are in neither DS1 nor DS2, and are left out: " + String.join(", ", others));
        }
        Split split = split(
                table,
                row -> DS1.contains(String.valueOf(records.text(row))),
                row -> DS2.contains(String.valueOf(records.text(row))));
        return new Split(EmptyRecords.keepOnly(split.train(), DS1), EmptyRecords.keepOnly(split.test(), DS2));
    }

    private static Split split(Table table, IntPredicate train, IntPredicate test) {
        return new Split(table.where(train), table.where(test));
    }
}
