package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

/** Not in KNIME 5.8. */
public enum SingleFileSelectionMode {
    FOLDER
}
