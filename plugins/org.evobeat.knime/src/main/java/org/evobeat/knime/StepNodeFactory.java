package org.evobeat.knime;

import org.evobeat.knime.internal.ModernDialogFactory;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeView;
import org.knime.node.parameters.NodeParameters;

/** Makes a node of a step. KNIME knows nodes by their factory's class, so each step has a generated subclass. */
public abstract class StepNodeFactory extends ModernDialogFactory<StepNodeModel> {
    /** What sets one node apart. The icon is a resource in the subclass's package. */
    public record Parts(String stepId, Class<? extends NodeParameters> parameters, String icon) {}

    /** A method and not a field, because KNIME's constructor asks for the description before ours has run. */
    protected abstract Parts parts();

    private Step step() {
        return Steps.byId(parts().stepId());
    }

    @Override
    protected final Class<? extends NodeParameters> parameters() {
        return parts().parameters();
    }

    @Override
    public final StepNodeModel createNodeModel() {
        return new StepNodeModel(step());
    }

    @Override
    protected final NodeDescription createNodeDescription() {
        return NodeDescriptions.of(step().info(), parameters(), parts().icon());
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final NodeView<StepNodeModel> createNodeView(int index, StepNodeModel model) {
        throw new IndexOutOfBoundsException("The node has no view " + index);
    }
}
