package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.evobeat.core.table.Column;

/** Groups rows, and draws from them in a way that depends on the seed alone. */
final class RowGroups {
    private RowGroups() {}

    /** The rows of each value. Rows with no value are under the empty text. */
    static SortedMap<String, List<Integer>> by(Column column) {
        SortedMap<String, List<Integer>> groups = new TreeMap<>();
        for (int row = 0; row < column.size(); row++) {
            groups.computeIfAbsent(Objects.requireNonNullElse(column.text(row), ""), value -> new ArrayList<>())
                    .add(row);
        }
        return groups;
    }

    static <T> List<T> draw(Collection<T> items, int count, Random random) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, shuffled.size()));
    }
}
