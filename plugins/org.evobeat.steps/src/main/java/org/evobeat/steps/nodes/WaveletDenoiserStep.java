package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.signal.WaveletDenoiser;
import org.evobeat.core.signal.WaveletDenoiser.Shrinkage;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Wavelet Denoiser. */
public final class WaveletDenoiserStep implements Step {
    private static final Setting<Wavelet> WAVELET = WaveletSetting.withDefault(Wavelet.SYM10);
    private static final Setting<Integer> LEVELS = Setting.integer(
                    "levels", "Levels to shrink", 4, 1, WaveletDenoiser.MAX_LEVELS)
            .described("How many of the finest details are shrunk. At 360 Hz, four reach down to 11 Hz.");
    private static final Setting<Shrinkage> SHRINKAGE = Setting.choice(
                    "shrinkage",
                    "Shrinkage",
                    Shrinkage.SOFT,
                    new Choice(
                            Shrinkage.SOFT,
                            "Soft",
                            "They lose the threshold too. This is smoother, and lowers peaks a little."),
                    new Choice(Shrinkage.HARD, "Hard", "They stay as they are."))
            .described("Coefficients below the threshold become 0. This says what becomes of the others.");
    private static final Setting<Double> STRENGTH = Setting.number(
                    "strength", "Strength", 1, 0, WaveletDenoiser.MAX_STRENGTH)
            .described("A factor on the threshold. With 0, nothing is shrunk.");
    private static final Setting<Double> CUTOFF = Setting.number(
                    "baselineCutoff", "Baseline cut-off (Hz)", 0.5, 0, WaveletDenoiser.MAX_CUTOFF)
            .described(
                    "The first approximation that lies wholly below this is removed: at 360 Hz, 0.5 removes what is below 0.35 Hz. With 0, the baseline stays.")
            .unsetMeans("none");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "WaveletDenoiser",
                WaveletDenoiser.NODE,
                StepInfo.Group.SIGNAL,
                "Removes noise and baseline wander by wavelet shrinkage.",
                """
                A beat makes a few large wavelet coefficients, and noise makes many small ones. This node drops the small ones and rebuilds the signal, so sharp waves survive that a low-pass would blunt. The threshold is Donoho and Johnstone's universal one, with the noise measured in the finest detail of each record.

                It needs the whole record, so it cannot be exported. A missing sample stays missing, and does not spread.""",
                List.of(Common.RECORDINGS_IN),
                List.of(
                        Port.table("Denoised recordings", "The same table, with each signal denoised."),
                        SignalSteps.BEFORE_AND_AFTER),
                List.of(WAVELET, LEVELS, SHRINKAGE, STRENGTH, CUTOFF));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        denoiser(settings);
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return SignalSteps.change(
                WaveletDenoiser.NODE, inputs.table(0).requireRows("denoise"), denoiser(settings)::apply, context);
    }

    private static WaveletDenoiser denoiser(Settings settings) {
        return new WaveletDenoiser(
                settings.get(WAVELET),
                settings.get(LEVELS),
                settings.get(SHRINKAGE),
                settings.get(STRENGTH),
                settings.get(CUTOFF));
    }
}
