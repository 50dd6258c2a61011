package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Beat Segmenter. */
public final class BeatSegmenterStep implements Step {
    private static final BeatRows ROWS = BeatRows.withDefaults(false, Segmenter.Labels.SYMBOLS);
    private static final Setting<Integer> BEFORE = Setting.integer("before", "Samples before", 135, 0, Segment.MAX_SIDE)
            .described("Samples before the mark. At 360 Hz, 135 are 375 ms.");
    private static final Setting<Integer> AFTER = Setting.integer("after", "Samples after", 135, 1, Segment.MAX_SIDE)
            .described("Samples from the mark on, its own included.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatSegmenter",
                Segment.NODE,
                StepInfo.Group.BEATS,
                "Cuts recordings into a row for each beat.",
                """
                Each row holds the millivolts around one beat, in columns from before135 through peak to after134, and the label of its reference beat. Beyond the ends of a record, its first or last sample is repeated.

                The fingerprint column lets a learner check that the values are still those of the signal path. Keep it and all the value columns, unchanged, if you want to export the whole pipeline.""",
                BeatRows.INPUTS,
                BeatRows.OUTPUTS,
                ROWS.settings(BEFORE, AFTER));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return BeatRows.configure(segment(settings), inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return ROWS.execute(segment(settings), settings, inputs, context);
    }

    private static Segment segment(Settings settings) {
        return new Segment(settings.get(BeatRows.BEATS), settings.get(BEFORE), settings.get(AFTER));
    }
}
