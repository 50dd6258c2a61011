package org.evobeat.core.feature;

import java.util.List;
import java.util.Optional;
import org.evobeat.core.io.Json;
import org.evobeat.core.table.Table;

/**
 * The records that gave a table of beats no row. A property of its record column names them, since they would otherwise
 * look like records that were set aside for training, and their missed beats would go uncounted.
 */
public final class EmptyRecords {
    private static final String PROPERTY = "evobeat.recordsWithNoBeats";

    private EmptyRecords() {}

    /** Absent if the table does not say. */
    public static Optional<List<String>> of(Table beats) {
        return beats.spec().has(Beats.RECORD)
                ? Optional.ofNullable(
                                beats.spec().require(Beats.RECORD).properties().get(PROPERTY))
                        .map(names -> Json.parse(names).get("records").list(Json::text))
                : Optional.empty();
    }

    static Table note(Table beats, List<String> records) {
        String names = Json.write(false, out -> {
            out.writeStartObject();
            Json.writeTexts(out, "records", records);
            out.writeEndObject();
        });
        return beats.replace(
                beats.spec().require(Beats.RECORD).withProperty(PROPERTY, names), beats.column(Beats.RECORD));
    }

    /** For one side of a split by record. */
    static Table keepOnly(Table beats, List<String> side) {
        return of(beats)
                .map(records ->
                        note(beats, records.stream().filter(side::contains).toList()))
                .orElse(beats);
    }
}
