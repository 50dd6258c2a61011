package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Not in KNIME 5.8. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileSelectionWidget {
    SingleFileSelectionMode value();
}
