package org.evobeat.knime.model;

import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/** Says only that a model will come: steps need to know nothing of it before they run. */
public final class ModelPortSpec extends AbstractSimplePortObjectSpec {
    /** Named in {@code plugin.xml}. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<ModelPortSpec> {}

    @Override
    protected void save(ModelContentWO content) {}

    @Override
    protected void load(ModelContentRO content) {}
}
