package org.evobeat.core.classify;

import org.evobeat.core.Resources;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;

/** The rule model for the AAMI classes that comes with EvoBeat. {@code docs/model-card.md} describes it. */
public final class ShippedModel {
    private ShippedModel() {}

    public static Model load() {
        return ModelReader.fromJson(Resources.text(ShippedModel.class, "aami-rules.json"));
    }
}
