package org.knime.core.node;

public interface ModelContentRO {}
