package org.evobeat.core.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a column before it has values.
 *
 * @param origin the host's own description of a column that it supplied, so that it gets the same kind back
 */
public record ColumnSpec(
        String name,
        ColumnType type,
        Map<String, String> properties,
        @Nullable Object origin) {
    public ColumnSpec {
        properties = Map.copyOf(properties);
    }

    public ColumnSpec(String name, ColumnType type) {
        this(name, type, Map.of(), null);
    }

    public static ColumnSpec number(String name) {
        return new ColumnSpec(name, ColumnType.NUMBER);
    }

    public static ColumnSpec integer(String name) {
        return new ColumnSpec(name, ColumnType.INTEGER);
    }

    public static ColumnSpec text(String name) {
        return new ColumnSpec(name, ColumnType.TEXT);
    }

    public ColumnSpec withProperty(String key, String value) {
        Map<String, String> all = new HashMap<>(properties);
        all.put(key, value);
        return new ColumnSpec(name, type, all, origin);
    }
}
