package org.evobeat.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;

/** The columns of a table, in order. Their names are unique. */
public record TableSpec(List<ColumnSpec> columns) {
    public TableSpec {
        columns = List.copyOf(columns);
        Set<String> names = new HashSet<>();
        for (ColumnSpec column : columns) {
            if (!names.add(column.name())) {
                throw new BadInputException("Two columns are named \"" + column.name() + "\"");
            }
        }
    }

    public static TableSpec of(ColumnSpec... columns) {
        return new TableSpec(List.of(columns));
    }

    public List<String> names() {
        return columns.stream().map(ColumnSpec::name).toList();
    }

    public Optional<ColumnSpec> find(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public ColumnSpec require(String name) {
        return columns.get(indexOf(name));
    }

    public int indexOf(String name) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(name)) {
                return i;
            }
        }
        String some = names().stream().limit(8).collect(Collectors.joining(", "));
        throw new BadInputException("The table has no column \"" + name + "\". "
                + (columns.isEmpty() ? "It has no columns" : "It has " + some + (columns.size() > 8 ? ", ..." : "")));
    }

    /** Adds columns at the end. A name that is taken gets a number, as in KNIME: {@code name (#1)}. */
    public TableSpec append(TableSpec more) {
        List<ColumnSpec> all = new ArrayList<>(columns);
        Set<String> taken = new HashSet<>(names());
        for (ColumnSpec column : more.columns) {
            String name = column.name();
            for (int n = 1; !taken.add(name); n++) {
                name = column.name() + " (#" + n + ")";
            }
            all.add(new ColumnSpec(name, column.type(), column.properties(), column.origin()));
        }
        return new TableSpec(all);
    }
}
