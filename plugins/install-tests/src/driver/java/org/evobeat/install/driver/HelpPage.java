package org.evobeat.install.driver;

import org.knime.core.node.extension.InvalidNodeFactoryExtensionException;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.w3c.dom.Node;

/** The words of a node's description. */
final class HelpPage {
    private HelpPage() {}

    static String text(String factory) {
        try {
            return text(NodeFactoryProvider.getInstance()
                    .getNodeFactory(factory)
                    .orElseThrow()
                    .getXMLDescription());
        } catch (InvalidNodeFactoryExtensionException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** KNIME's DOM has no {@code getTextContent}. */
    private static String text(Node node) {
        StringBuilder text = new StringBuilder(node.getNodeType() == Node.TEXT_NODE ? node.getNodeValue() : " ");
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            text.append(text(child));
        }
        return text.toString();
    }
}
