package org.knime.core.data;

public final class DataType {
    private DataType() {}

    public static native DataType getType(Class<? extends DataCell> cellClass);

    public static native DataCell getMissingCell();

    @Override
    public native boolean equals(Object other);

    @Override
    public native int hashCode();
}
