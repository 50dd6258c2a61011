package org.evobeat.knime.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.RecordingCodec;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.data.filestore.FileStoreCell;

/** A recording in a file of its own, which is stored once however many tables hold the cell. */
public final class EcgCell extends FileStoreCell implements EcgValue {
    private static final long serialVersionUID = 1L;

    // These two are kept in the table, so that showing the table opens no file.
    private final String summary;
    private final transient Trace trace;

    private EcgCell(FileStore store, String summary, Trace trace) {
        super(store);
        this.summary = summary;
        this.trace = trace;
    }

    private EcgCell(String summary, Trace trace) {
        this.summary = summary;
        this.trace = trace;
    }

    static EcgCell write(Recording recording, FileStore store) throws IOException {
        try (OutputStream out = Files.newOutputStream(store.getFile().toPath())) {
            RecordingCodec.write(recording, out);
        }
        return new EcgCell(store, recording.toString(), Trace.of(recording));
    }

    @Override
    public Recording recording() throws IOException {
        return RecordingCodec.read(getFileStores()[0].getFile().toPath());
    }

    Trace trace() {
        return trace;
    }

    @Override
    public String toString() {
        return summary;
    }

    /** KNIME itself saves which file belongs to the cell. */
    public static final class Serializer implements DataCellSerializer<EcgCell> {
        private static final int VERSION = 1;

        @Override
        public void serialize(EcgCell cell, DataCellDataOutput output) throws IOException {
            output.writeByte(VERSION);
            output.writeUTF(cell.summary);
            cell.trace.write(output);
        }

        @Override
        public EcgCell deserialize(DataCellDataInput input) throws IOException {
            int version = input.readUnsignedByte();
            if (version != VERSION) {
                throw new IOException(
                        "Another release of EvoBeat saved this ECG cell. Run the node that made it again");
            }
            return new EcgCell(input.readUTF(), Trace.read(input));
        }
    }
}
