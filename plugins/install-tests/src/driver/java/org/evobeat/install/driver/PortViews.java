package org.evobeat.install.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.table.data.render.DataValueImageRenderer;
import org.knime.core.webui.node.view.table.data.render.SwingBasedRendererFactory;

/** Asks for what an output shows, as KNIME's front end does. */
final class PortViews {
    private PortViews() {}

    static List<byte[]> pictures(BufferedDataTable table, String column, Dimension room) {
        DataValueImageRenderer renderer = (DataValueImageRenderer) new SwingBasedRendererFactory()
                .createDataValueRenderer(table.getSpec().getColumnSpec(column), null);
        List<byte[]> pictures = new ArrayList<>();
        for (DataRow row : table) {
            pictures.add(renderer.renderImage(row.getCell(table.getSpec().findColumnIndex(column)), room));
        }
        return pictures;
    }

    static String page(NodeContainer node, int port) throws IOException {
        int view = PortViewManager.getPortViews(node.getOutPort(port).getPortType())
                .executedIndices()
                .get(0);
        PageResourceManager<NodePortWrapper> pages =
                PortViewManager.getInstance().getPageResourceManager();
        String url = pages.getBaseUrl() + pages.getPagePath(NodePortWrapper.of(node, port, view));
        try (InputStream in = pages.getPageResourceFromUrl(url).orElseThrow().getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static String classicText(PortObject object) throws BadLocationException {
        JScrollPane view = (JScrollPane) object.getViews()[0];
        Document shown = ((JEditorPane) view.getViewport().getView()).getDocument();
        return shown.getText(0, shown.getLength());
    }
}
