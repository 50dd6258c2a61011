package org.knime.filehandling.core.connections;

public final class FSLocation {
    public FSLocation(String category, String specifier, String path) {}
}
