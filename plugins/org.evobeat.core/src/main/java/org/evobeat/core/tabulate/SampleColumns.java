package org.evobeat.core.tabulate;

import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableSpec;

/** The columns of a table with a row for each sample. Workflows rely on their names. */
public final class SampleColumns {
    public static final String SECONDS = "seconds";

    static final String LEAD = "lead";
    static final String SAMPLE = "sample";
    static final String MILLIVOLTS = "millivolts";
    static final String SYMBOL = "symbol";
    static final String NOTE = "note";
    static final String FIELDS = "mark fields";
    static final String DETECTED = "detected";
    static final String NOISY = "noisy";

    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text(Recordings.RECORD),
            ColumnSpec.text(Recordings.PATIENT),
            ColumnSpec.text(LEAD),
            ColumnSpec.integer(SAMPLE),
            ColumnSpec.number(SECONDS),
            ColumnSpec.number(MILLIVOLTS),
            ColumnSpec.text(SYMBOL),
            ColumnSpec.text(NOTE),
            ColumnSpec.text(FIELDS),
            ColumnSpec.integer(DETECTED),
            ColumnSpec.integer(NOISY));

    private SampleColumns() {}
}
