package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.ColumnType;
import org.evobeat.core.table.TableSpec;

/** The columns that a table of beats has besides its features. */
public final class Beats {
    public static final String RECORD = Recordings.RECORD;
    public static final String PATIENT = Recordings.PATIENT;
    public static final String SAMPLE = "sample";
    public static final String LABEL = "label";
    public static final String FINGERPRINT = "fingerprint";

    private static final Set<String> NEVER_FEATURES = Set.of(RECORD, PATIENT, SAMPLE, LABEL, FINGERPRINT);

    private Beats() {}

    public static TableSpec spec(List<String> features) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(
                ColumnSpec.text(RECORD),
                ColumnSpec.text(PATIENT),
                ColumnSpec.integer(SAMPLE),
                ColumnSpec.text(LABEL),
                ColumnSpec.text(FINGERPRINT)));
        features.forEach(name -> columns.add(ColumnSpec.number(name)));
        return new TableSpec(columns);
    }

    /** The numeric and text columns, less the class, the bookkeeping columns above and those to be ignored. */
    public static List<String> featureColumns(TableSpec spec, String classColumn, List<String> ignored) {
        spec.require(classColumn);
        List<String> features = spec.columns().stream()
                .filter(column -> column.type().isNumeric() || column.type() == ColumnType.TEXT)
                .map(ColumnSpec::name)
                .filter(name -> !name.equals(classColumn) && !NEVER_FEATURES.contains(name) && !ignored.contains(name))
                .toList();
        if (features.isEmpty()) {
            throw new BadInputException(
                    "The table has no feature columns beside the class column \"" + classColumn + "\"");
        }
        return features;
    }
}
