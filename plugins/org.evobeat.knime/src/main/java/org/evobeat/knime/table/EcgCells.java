package org.evobeat.knime.table;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.UUID;
import org.evobeat.core.record.Recording;
import org.knime.core.data.DataCell;
import org.knime.core.node.ExecutionContext;

/** The ECG cells of one run. A recording that a step passes on unchanged keeps its cell, and so its file. */
public final class EcgCells {
    private final IdentityHashMap<Recording, DataCell> cells = new IdentityHashMap<>();

    Recording read(DataCell cell) throws IOException {
        Recording recording = ((EcgValue) cell).recording();
        cells.put(recording, cell);
        return recording;
    }

    DataCell write(Recording recording, ExecutionContext execution) throws IOException {
        DataCell cell = cells.get(recording);
        if (cell == null) {
            cell = EcgCell.write(recording, execution.createFileStore(UUID.randomUUID() + ".ecg"));
            cells.put(recording, cell);
        }
        return cell;
    }
}
