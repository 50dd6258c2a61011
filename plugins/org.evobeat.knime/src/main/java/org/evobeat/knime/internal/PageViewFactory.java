package org.evobeat.knime.internal;

import java.io.InputStream;
import java.util.Optional;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;

/** A node whose view is one page of HTML, which needs nothing from KNIME once it has loaded. */
public interface PageViewFactory<T extends NodeModel> extends NodeViewFactory<T> {
    /** KNIME asks for it each time that it shows the view. */
    InputStream openPage(T model);

    @Override
    default NodeView createNodeView(T model) {
        Page.InputStreamSupplier html = () -> openPage(model);
        return new NodeView() {
            @Override
            public Page getPage() {
                return Page.create().fromString(html).relativePath("index.html");
            }

            @Override
            public <D> Optional<InitialDataService<D>> createInitialDataService() {
                return Optional.empty();
            }

            @Override
            public Optional<RpcDataService> createRpcDataService() {
                return Optional.empty();
            }

            @Override
            public <D> Optional<ApplyDataService<D>> createApplyDataService() {
                return Optional.empty();
            }

            // The view has no settings apart from its node's.

            @Override
            public void validateSettings(NodeSettingsRO settings) {}

            @Override
            public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
        };
    }
}
