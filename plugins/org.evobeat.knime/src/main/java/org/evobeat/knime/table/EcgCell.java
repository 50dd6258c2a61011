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

    /** Kept in the table, so that showing the table opens no file. */
    private final String summary;

    private EcgCell(FileStore store, String summary) {
        super(store);
        this.summary = summary;
    }

    private EcgCell(String summary) {
        this.summary = summary;
    }

    static EcgCell write(Recording recording, FileStore store) throws IOException {
        try (OutputStream out = Files.newOutputStream(store.getFile().toPath())) {
            RecordingCodec.write(recording, out);
        }
        return new EcgCell(store, recording.toString());
    }

    @Override
    public Recording recording() throws IOException {
        return RecordingCodec.read(getFileStores()[0].getFile().toPath());
    }

    @Override
    public String toString() {
        return summary;
    }

    /** KNIME itself saves which file belongs to the cell. */
    public static final class Serializer implements DataCellSerializer<EcgCell> {
        @Override
        public void serialize(EcgCell cell, DataCellDataOutput output) throws IOException {
            output.writeUTF(cell.summary);
        }

        @Override
        public EcgCell deserialize(DataCellDataInput input) throws IOException {
            return new EcgCell(input.readUTF());
        }
    }
}
