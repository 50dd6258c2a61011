package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.feature.WaveletFeatures;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Wavelet Features node. */
public final class WaveletFeaturesStep implements Step {
    private static final BeatRows ROWS = BeatRows.withDefaults(false, Segmenter.Labels.SYMBOLS);
    private static final Setting<Integer> BEFORE = Setting.integer("before", "Samples before", 32, 0, Segment.MAX_SIDE)
            .described("The window's samples before the mark. At 360 Hz, 32 on each side hold a wide QRS complex.");
    private static final Setting<Integer> AFTER = Setting.integer("after", "Samples after", 32, 1, Segment.MAX_SIDE)
            .described("Its samples from the mark on, its own included.");
    private static final Setting<Wavelet> WAVELET = WaveletSetting.withDefault(Wavelet.DB4);
    private static final Setting<Integer> LEVELS = Setting.integer("levels", "Levels", 4, 1, WaveletFeatures.MAX_LEVELS)
            .described("How often the window is split into a slower and a faster half. Each level adds seven columns.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "WaveletFeatures",
                WaveletFeatures.NODE,
                StepInfo.Group.BEATS,
                "Describes each beat by statistics of its wavelet coefficients.",
                """
                Splits the window around each beat into bands by the discrete wavelet transform, and leaves out the finest detail as noise. Each other band gives its mean, median, standard deviation, variance, kurtosis, skewness and root mean square. Four levels at 360 Hz give 28 columns, for d2 (45 to 90 Hz), d3, d4 and a4 (below 11 Hz).

                The values are in the patient's own millivolts, so filter the signal first, and expect them to carry over poorly to new patients. A window with a missing sample has missing values.""",
                BeatRows.INPUTS,
                BeatRows.OUTPUTS,
                ROWS.settings(BEFORE, AFTER, WAVELET, LEVELS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return BeatRows.configure(features(settings), inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return ROWS.execute(features(settings), settings, inputs, context);
    }

    private static WaveletFeatures features(Settings settings) {
        return new WaveletFeatures(
                settings.get(BeatRows.BEATS),
                settings.get(BEFORE),
                settings.get(AFTER),
                settings.get(WAVELET),
                settings.get(LEVELS));
    }
}
