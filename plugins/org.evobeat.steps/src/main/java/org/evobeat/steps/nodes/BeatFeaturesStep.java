package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.describe.BeatDescriber;
import org.evobeat.core.feature.RelativeFeatures;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Beat Features node. */
public final class BeatFeaturesStep implements Step {
    private static final BeatRows ROWS = BeatRows.withDefaults(true, Segmenter.Labels.AAMI);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatFeatures",
                BeatDescriber.NODE,
                StepInfo.Group.BEATS,
                "Measures each beat against the patient's own recent rhythm and shapes.",
                """
                Raw voltages differ from person to person, so rules on them fail on new patients. These features say instead how early, how wide and how unlike the patient's usual beat each beat is. They need no filter, and do not depend on amplitude or polarity.

                "Usual" is learned as the record goes, with no labels: the usual beat is the one that is common, on time and sharp. A "difference" is 0 for the same shape and 1 for unrelated ones. A "match" is a correlation. A "scatter" is how much the usual beats themselves vary. Intervals are missing at the ends of a record and across gaps. A row needs the signal up to 0.4 s after the next beat.""",
                BeatRows.INPUTS,
                BeatRows.OUTPUTS,
                ROWS.settings());
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return BeatRows.configure(new RelativeFeatures(settings.get(BeatRows.BEATS)), inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return ROWS.execute(new RelativeFeatures(settings.get(BeatRows.BEATS)), settings, inputs, context);
    }
}
