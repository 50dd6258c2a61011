package org.evobeat.install.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Asks for a node's view, as KNIME's front end does. */
final class NodeViews {
    private NodeViews() {}

    static String page(NodeContainer node) throws IOException {
        if (!NodeViewManager.hasNodeView(node)) {
            return "";
        }
        PageResourceManager<NodeWrapper> pages = NodeViewManager.getInstance().getPageResourceManager();
        String url = pages.getBaseUrl() + pages.getPagePath(NodeWrapper.of(node));
        try (InputStream in = pages.getPageResourceFromUrl(url).orElseThrow().getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
