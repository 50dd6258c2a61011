package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Resampler. */
public final class ResamplerStep implements Step {
    private static final Setting<Double> RATE = Setting.number(
                    "rate", "New rate (Hz)", 180, Resampling.MIN_RATE, Resampling.MAX_RATE)
            .described("The shipped model works at 180 Hz.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "Resampler",
                Resampling.NODE,
                StepInfo.Group.SIGNAL,
                "Brings recordings to one sampling rate.",
                """
                A windowed sinc interpolates the signal with no delay, and removes what the new rate cannot hold. Put it first: then records of many rates share one signal path, and the model takes any rate.

                Tables of beats and annotation files still count samples at each record's own rate.""",
                List.of(Common.RECORDINGS_IN),
                List.of(Port.table("Resampled recordings", "The same table, with each signal at the new rate.")),
                List.of(RATE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return List.of(PortData.of(Recordings.map(
                inputs.table(0).requireRows("resample"),
                recording -> Resampling.apply(recording, settings.get(RATE)),
                context.monitor())));
    }
}
