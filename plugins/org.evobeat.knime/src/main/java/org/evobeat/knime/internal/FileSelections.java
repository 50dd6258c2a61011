package org.evobeat.knime.internal;

import org.evobeat.steps.ChosenLocation;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;

/** The defaults of file and folder choosers. KNIME has no public chooser. */
public final class FileSelections {
    private FileSelections() {}

    public static FileSelection of(String location) {
        ChosenLocation chosen = ChosenLocation.of(location);
        return new FileSelection(new FSLocation(chosen.fileSystem(), chosen.specifier(), chosen.path()));
    }
}
