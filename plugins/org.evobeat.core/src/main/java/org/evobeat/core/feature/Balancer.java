package org.evobeat.core.feature;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import org.evobeat.core.BadInputException;
import org.evobeat.core.table.Table;

/** Evens out classes by dropping rows at random. Rows with no class are dropped too; the rest keep their order. */
public final class Balancer {
    private Balancer() {}

    /** Leaves as many rows of one class as of all the others together. */
    public static Table oneAgainstRest(Table table, String classColumn, String one, long seed) {
        SortedMap<String, List<Integer>> classes = classes(table, classColumn);
        List<Integer> own = classes.remove(one);
        if (own == null) {
            throw new BadInputException(
                    "No row has class \"" + one + "\". The classes are " + String.join(", ", classes.keySet()));
        }
        List<Integer> rest = classes.values().stream().flatMap(List::stream).toList();
        return keep(table, List.of(own, rest), Math.min(own.size(), rest.size()), seed);
    }

    /** Leaves every class with as many rows as the smallest has. */
    public static Table toSmallest(Table table, String classColumn, long seed) {
        Collection<List<Integer>> classes = classes(table, classColumn).values();
        return keep(table, classes, classes.stream().mapToInt(List::size).min().orElseThrow(), seed);
    }

    public static Table toAtMost(Table table, String classColumn, int rowsPerClass, long seed) {
        return keep(table, classes(table, classColumn).values(), rowsPerClass, seed);
    }

    private static SortedMap<String, List<Integer>> classes(Table table, String classColumn) {
        SortedMap<String, List<Integer>> classes = RowGroups.by(table.column(classColumn));
        classes.remove("");
        if (classes.size() < 2) {
            throw new BadInputException("Balancing needs two classes or more, but column \"" + classColumn + "\" has "
                    + (classes.isEmpty() ? "no values" : "the single class " + classes.firstKey()));
        }
        return classes;
    }

    private static Table keep(Table table, Collection<List<Integer>> groups, int rowsEach, long seed) {
        Random random = new Random(seed);
        BitSet kept = new BitSet();
        groups.forEach(rows -> RowGroups.draw(rows, rowsEach, random).forEach(kept::set));
        return table.where(kept::get);
    }
}
