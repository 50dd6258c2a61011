package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.HrvFeatures;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.hrv.HrvFeature;
import org.evobeat.core.hrv.HrvWindows;
import org.evobeat.core.hrv.Transform;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The HRV Features node. */
public final class HrvFeaturesStep implements Step {
    private static final BeatRows ROWS = BeatRows.withDefaults(false, Segmenter.Labels.SYMBOLS);
    private static final Setting<Integer> INTERVALS = Setting.integer(
                    "intervals", "RR intervals in a window", 8, HrvWindows.FEWEST_INTERVALS, HrvFeatures.MAX_INTERVALS)
            .described(
                    "Half of them come after the beat that the row is for. The node warns when a window is shorter than one cycle of the LF or HF band; five minutes are about 350 intervals.");
    private static final Setting<Transform> SPECTRUM = Setting.choice(
                    "spectrum",
                    "Spectrum",
                    Transform.FFT,
                    new Choice(Transform.FFT, "FFT", "By JTransforms, for any window. It cannot be exported."),
                    new Choice(
                            Transform.STREAMING,
                            "Streaming",
                            "Summed bin by bin, as on a device, for windows of up to "
                                    + HrvFeatures.MAX_STREAMING_INTERVALS + " intervals."))
            .described("How the spectrum behind LFHF and SpEn is computed. The two differ only in rounding.");
    private static final Setting<String> CLASSES = Setting.text("classes", "Classes to keep", "")
            .described(
                    "The labels whose windows get a row, such as N L R V F A /. Other beats still count inside the windows. Leave it empty for all.")
            .unsetMeans("all");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "HrvFeatures",
                HrvWindows.NODE,
                StepInfo.Group.BEATS,
                "Measures heart rate variability in a window around each beat.",
                """
                Each row is a window of RR intervals, and has the label of its middle beat. From the intervals come meanRR, RMSSD, SDNN, SDSD and the Poincare plot's SD1 and SD2 in milliseconds; pNN50, pNN10 and pNN5 as shares; the ratio LFHF; and approximate and spectral entropy. From the window's ECG come its Higuchi dimension, Hurst exponent and largest Lyapunov exponent. Abnormal beats are not taken out first.

                A window ends early at an end of the record, at missing signal, and at an interval under 0.1 s or over 6 s. With fewer than three intervals, its values are missing. Neighbouring windows overlap, so split them by runs or by patient, and not by beat.""",
                BeatRows.INPUTS,
                BeatRows.OUTPUTS,
                ROWS.settings(INTERVALS, SPECTRUM, CLASSES));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return BeatRows.configure(features(settings), inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        List<PortData> outputs = ROWS.execute(features(settings), settings, inputs, context);
        Table windows = ((PortData.OfTable) outputs.get(0)).table();
        HrvWindows.tooShort(
                        settings.get(INTERVALS),
                        windows.column(HrvFeature.MEAN_RR.column()).floats())
                .ifPresent(context.monitor()::warn);
        Table kept = keep(windows, Common.words(settings.get(CLASSES)));
        context.publish("windows kept", kept.rowCount());
        return List.of(PortData.of(kept), outputs.get(1));
    }

    private static Table keep(Table windows, List<String> classes) {
        Column labels = windows.column(Beats.LABEL);
        Table kept =
                windows.where(row -> classes.isEmpty() || labels.isMissing(row) || classes.contains(labels.text(row)));
        if (kept.rowCount() == 0 && windows.rowCount() > 0) {
            throw new BadInputException("No window has one of the classes " + String.join(" ", classes) + ". They have "
                    + String.join(" ", TextColumn.distinct(labels)));
        }
        return kept;
    }

    private static HrvFeatures features(Settings settings) {
        return new HrvFeatures(settings.get(BeatRows.BEATS), settings.get(INTERVALS), settings.get(SPECTRUM));
    }
}
