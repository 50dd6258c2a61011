package org.evobeat.knime.internal;

import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.parameters.NodeParameters;

/** A node with a modern dialog. KNIME's public way to one, {@code DefaultNodeFactory}, cannot push flow variables. */
public abstract class ModernDialogFactory<T extends NodeModel> extends NodeFactory<T> implements NodeDialogFactory {
    protected abstract Class<? extends NodeParameters> parameters();

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parameters());
    }

    @Override
    protected final boolean hasDialog() {
        return true;
    }

    /** KNIME's "Configure flow variables" window. */
    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }
}
