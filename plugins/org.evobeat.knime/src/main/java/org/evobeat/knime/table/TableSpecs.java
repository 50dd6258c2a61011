package org.evobeat.knime.table;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.ColumnType;
import org.evobeat.core.table.TableSpec;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** Converts the descriptions of columns. One that came from KNIME goes back with its type, domain and colours. */
public final class TableSpecs {
    private static final DataType ECG = DataType.getType(EcgCell.class);
    private static final Map<DataType, ColumnType> TYPES = Map.of(
            DoubleCell.TYPE,
            ColumnType.NUMBER,
            IntCell.TYPE,
            ColumnType.INTEGER,
            LongCell.TYPE,
            ColumnType.INTEGER,
            StringCell.TYPE,
            ColumnType.TEXT,
            ECG,
            ColumnType.ECG);

    private TableSpecs() {}

    public static ColumnType typeOf(DataColumnSpec column) {
        return TYPES.getOrDefault(column.getType(), ColumnType.OTHER);
    }

    public static TableSpec fromKnime(DataTableSpec spec) {
        return new TableSpec(spec.stream().map(TableSpecs::columnFromKnime).toList());
    }

    public static DataTableSpec toKnime(TableSpec spec) {
        return new DataTableSpec(
                spec.columns().stream().map(TableSpecs::columnToKnime).toArray(DataColumnSpec[]::new));
    }

    /** Steps hold all whole numbers as longs, but a column that came as ints goes back as ints. */
    static boolean isInt(ColumnSpec column) {
        return column.origin() instanceof DataColumnSpec origin
                && origin.getType().equals(IntCell.TYPE);
    }

    private static ColumnSpec columnFromKnime(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        return new ColumnSpec(
                column.getName(),
                typeOf(column),
                Collections.list(properties.properties()).stream()
                        .collect(Collectors.toMap(key -> key, properties::getProperty)),
                column);
    }

    private static DataColumnSpec columnToKnime(ColumnSpec column) {
        DataColumnSpecCreator creator =
                column.origin() instanceof DataColumnSpec origin && typeOf(origin) == column.type()
                        ? new DataColumnSpecCreator(origin)
                        : new DataColumnSpecCreator(column.name(), newType(column));
        creator.setName(column.name());
        creator.setProperties(new DataColumnProperties(column.properties()));
        return creator.createSpec();
    }

    private static DataType newType(ColumnSpec column) {
        return switch (column.type()) {
            case NUMBER -> DoubleCell.TYPE;
            case INTEGER -> LongCell.TYPE;
            case TEXT -> StringCell.TYPE;
            case ECG -> ECG;
            case OTHER -> throw new IllegalArgumentException("Column " + column.name() + " did not come from KNIME");
        };
    }
}
