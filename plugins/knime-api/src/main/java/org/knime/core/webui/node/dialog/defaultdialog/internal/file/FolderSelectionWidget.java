package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Not in KNIME 5.11. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FolderSelectionWidget {}
