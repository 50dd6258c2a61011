package org.evobeat.core.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;

/**
 * An input of a classifier. In a row of floats, a nominal feature stands as the index of its value, and NaN stands
 * for a value that is missing or was never seen.
 */
public record Feature(String name, boolean nominal, List<String> values) {
    /** More values than this mark a column of names or notes, from which a learner would only learn rows by heart. */
    public static final int MAX_VALUES = 1000;

    public Feature {
        values = List.copyOf(values);
    }

    public static Feature numeric(String name) {
        return new Feature(name, false, List.of());
    }

    public static Feature nominal(String name, Collection<String> values) {
        return new Feature(name, true, List.copyOf(values));
    }

    /** This feature's column of a table, as floats. Do not change the array. */
    public float[] read(Table table) {
        Column column = table.column(name);
        if (!nominal) {
            if (!table.spec().require(name).type().isNumeric()) {
                throw new BadInputException("Column \"" + name + "\" must hold numbers, as it did in training");
            }
            return column.floats();
        }
        Map<String, Float> indices = new HashMap<>();
        values.forEach(value -> indices.put(value, (float) indices.size()));
        float[] encoded = new float[column.size()];
        for (int row = 0; row < encoded.length; row++) {
            encoded[row] = indices.getOrDefault(column.text(row), Float.NaN);
        }
        return encoded;
    }
}
