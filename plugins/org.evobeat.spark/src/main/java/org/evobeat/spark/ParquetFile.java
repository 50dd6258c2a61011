package org.evobeat.spark;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** Writes a table as Parquet, a row at a time and in fixed memory. A fault is an {@link UncheckedIOException}. */
final class ParquetFile implements Closeable {
    /** Parquet holds a row group in the heap, and its usual size is 128 MB. */
    private static final long ROW_GROUP_BYTES = 8 << 20;

    private final ParquetWriter<@Nullable Object[]> writer;

    ParquetFile(Path file, TableSpec spec, Configuration hadoop) {
        try {
            writer = new Builder(file, spec)
                    .withConf(hadoop)
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a row: a {@link Number} for each numeric column, and null or NaN for what is missing. */
    void add(@Nullable Object... cells) {
        try {
            writer.write(cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
        private final TableSpec spec;

        Builder(Path file, TableSpec spec) {
            super(file);
            this.spec = spec;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration hadoop) {
            return new Rows(spec);
        }
    }

    private static final class Rows extends WriteSupport<@Nullable Object[]> {
        private final TableSpec spec;
        private @Nullable RecordConsumer consumer;

        Rows(TableSpec spec) {
            this.spec = spec;
        }

        @Override
        public WriteContext init(Configuration hadoop) {
            return new WriteContext(
                    new MessageType(
                            "evobeat", spec.columns().stream().map(Rows::field).toList()),
                    Map.of());
        }

        private static Type field(ColumnSpec column) {
            return switch (column.type()) {
                case INTEGER -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
                case NUMBER -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
                default ->
                    Types.optional(PrimitiveTypeName.BINARY)
                            .as(LogicalTypeAnnotation.stringType())
                            .named(column.name());
            };
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
            this.consumer = consumer;
        }

        @Override
        public void write(@Nullable Object[] cells) {
            RecordConsumer out = requireNonNull(consumer);
            out.startMessage();
            for (int i = 0; i < cells.length; i++) {
                Object cell = cells[i];
                if (cell == null || (cell instanceof Double number && number.isNaN())) {
                    continue;
                }
                ColumnSpec column = spec.columns().get(i);
                out.startField(column.name(), i);
                switch (column.type()) {
                    case INTEGER -> out.addLong(((Number) cell).longValue());
                    case NUMBER -> out.addDouble(((Number) cell).doubleValue());
                    default -> out.addBinary(Binary.fromString(cell.toString()));
                }
                out.endField(column.name(), i);
            }
            out.endMessage();
        }
    }
}
