package org.knime.core.node;

public final class NodeLogger {
    private NodeLogger() {}

    public native void warn(Object message);
}
