package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.signal.NoiseMixer;
import org.evobeat.core.signal.NoiseMixer.Synthetic;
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

/** The Noise Mixer. */
public final class NoiseMixerStep implements Step {
    private static final Setting<Double> SNR = Setting.number("snr", "Signal-to-noise ratio (dB)", 12, -30, 60)
            .described("At 24 the noise is slight, and at 0 it is about as large as the beats.");
    private static final Setting<Synthetic> KIND = Setting.choice(
                    "kind",
                    "Synthetic noise",
                    Synthetic.MUSCLE,
                    new Choice(Synthetic.MUSCLE, "Muscle", "Random, from 5 to 100 Hz."),
                    new Choice(
                            Synthetic.ELECTRODE_MOTION,
                            "Electrode motion",
                            "Random, from 1 to 8 Hz, where it can pass for beats."),
                    new Choice(Synthetic.BASELINE_WANDER, "Baseline wander", "Random, from 0.1 to 0.7 Hz."),
                    new Choice(Synthetic.MAINS_50, "Mains, 50 Hz", "A steady hum."),
                    new Choice(Synthetic.MAINS_60, "Mains, 60 Hz", "A steady hum."))
            .described("What is added when no noise recording is connected.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "NoiseMixer",
                NoiseMixer.NODE,
                StepInfo.Group.SIGNAL,
                "Adds recorded or synthetic noise at a chosen level.",
                """
                Shows how a detector or a model holds up in noise. The signal's power is the square of a typical QRS complex's height over 8, and the noise's is its variance within each second, after PhysioNet's noise stress test.

                The noise stands for the world, so it is not part of a model's signal path. Put the node before any filter.""",
                List.of(
                        Common.RECORDINGS_IN,
                        Port.table("Noise", "One recording of pure noise, such as em, ma or bw of PhysioNet's nstdb.")
                                .asOptional()),
                List.of(
                        Port.table("Noisy recordings", "The same table, with noise in each signal."),
                        SignalSteps.BEFORE_AND_AFTER),
                List.of(SNR, KIND, Common.SEED));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        inputs.values().forEach(Recordings::ecgColumn);
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        NoiseMixer mixer = new NoiseMixer(settings.get(SNR), settings.get(Common.SEED));
        Optional<List<Recording>> noise = inputs.optionalTable(1).map(Recordings::from);
        if (noise.isPresent() && noise.get().size() != 1) {
            throw new BadInputException("The noise table must have one recording, but has "
                    + noise.get().size());
        }
        UnaryOperator<Recording> mix = clean ->
                noise.isPresent() ? mixer.add(clean, noise.get().get(0)) : mixer.add(clean, settings.get(KIND));
        return SignalSteps.change(NoiseMixer.NODE, inputs.table(0).requireRows("add noise to"), mix, context);
    }
}
