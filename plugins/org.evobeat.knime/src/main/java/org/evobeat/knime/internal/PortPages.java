package org.evobeat.knime.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.page.Page;

/** Shows a port as a page of HTML under the workflow. KNIME has no extension point for this. */
public final class PortPages {
    private PortPages() {}

    /** The page is offered once the node has run. */
    public static <T extends PortObject> void register(Class<T> type, String tab, Function<T, String> html) {
        PortViewFactory<T> factory = object -> new View(() -> html.apply(object));
        PortViewManager.registerPortViews(
                type, List.of(new PortViewManager.PortViewDescriptor(tab, factory)), List.of(), List.of(0));
    }

    private record View(Page.StringSupplier html) implements PortView {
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
    }
}
