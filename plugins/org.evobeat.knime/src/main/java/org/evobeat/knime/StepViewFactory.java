package org.evobeat.knime;

import java.io.InputStream;
import org.evobeat.knime.internal.PageViewFactory;

/** Makes a node of a step that declares a view. */
public abstract class StepViewFactory extends StepNodeFactory implements PageViewFactory<StepNodeModel> {
    @Override
    public final InputStream openPage(StepNodeModel model) {
        return model.view().open();
    }
}
