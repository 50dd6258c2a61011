package org.evobeat.core.table;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Text, with null for missing. */
public final class TextColumn implements Column {
    private final @Nullable String[] values;

    private TextColumn(@Nullable String[] values) {
        this.values = values;
    }

    public static TextColumn of(@Nullable String... values) {
        return new TextColumn(values);
    }

    /** What each row holds. */
    @FunctionalInterface
    public interface Source {
        @Nullable
        String text(int row);
    }

    public static TextColumn generate(int size, Source source) {
        @Nullable String[] values = new String[size];
        for (int row = 0; row < size; row++) {
            values[row] = source.text(row);
        }
        return new TextColumn(values);
    }

    /** The texts that occur in any kind of column, sorted. */
    public static SortedSet<String> distinct(Column column) {
        Set<String> texts = new HashSet<>();
        for (int row = 0; row < column.size(); row++) {
            String text = column.text(row);
            if (text != null) {
                texts.add(text);
            }
        }
        return new TreeSet<>(texts);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isMissing(int row) {
        return values[row] == null;
    }

    @Override
    public @Nullable String text(int row) {
        return values[row];
    }

    @Override
    public TextColumn select(int[] rows) {
        return generate(rows.length, i -> values[rows[i]]);
    }
}
