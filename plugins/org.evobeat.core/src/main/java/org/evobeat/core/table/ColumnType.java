package org.evobeat.core.table;

/** What a column holds, and so which kind of {@link Column} it is. */
public enum ColumnType {
    /** A {@link NumberColumn}. */
    NUMBER,
    /** An {@link IntegerColumn}. */
    INTEGER,
    /** A {@link TextColumn}. */
    TEXT,
    /** An {@link ObjectColumn} of recordings. */
    ECG,
    /** An {@link ObjectColumn} of the host's own cells, which steps pass on unread. */
    OTHER;

    public boolean isNumeric() {
        return this == NUMBER || this == INTEGER;
    }
}
