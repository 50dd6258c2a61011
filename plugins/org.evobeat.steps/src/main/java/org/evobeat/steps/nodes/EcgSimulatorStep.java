package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Parallel;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The ECG Simulator. */
public final class EcgSimulatorStep implements Step {
    private static final long MAX_SAMPLES = 500_000_000;
    private static final Setting<Integer> PATIENTS = Setting.integer("patients", "Patients", 12, 1, 1000)
            .described("Five or more have all eight beat types between them.");
    private static final Setting<Double> SECONDS =
            Setting.number("seconds", "Length (s)", 300, 1, 86_400).described("The length of each patient's record.");
    private static final Setting<Double> RATE = Setting.number("rate", "Sampling rate (Hz)", 360, 100, 2000)
            .described("Samples per second. MIT-BIH has 360.");
    private static final Setting<Double> NOISE = Setting.number("noise", "Noise (mV)", 0.015, 0, 1)
            .described(
                    "The standard deviation of the muscle noise. Mains hum is as large, and baseline wander eight times as large.");
    private static final Setting<Double> VARIETY = Setting.number(
                    "variety", "Variety of patients", Simulator.USUAL_VARIETY, 0, 1)
            .described(
                    "About the share by which the waves of one beat type differ from patient to patient. At 0, all have the same shapes and differ only in size and heart rate. Raise it to make new patients harder for a model.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "EcgSimulator",
                "ECG Simulator",
                StepInfo.Group.READ_AND_WRITE,
                "Makes synthetic patients, so that a workflow runs with no download.",
                """
                Each patient has a heart rate, an amplitude and wave shapes of their own, and a mix of eight beat types: normal (N), left and right bundle branch block (L, R), premature ventricular (V), paced (/), premature atrial (A), and fusions of a normal beat with a paced (f) or a ventricular one (F).

                Every name starts with "synthetic-". These signals are far easier than real ones, so scores on them say nothing about real patients.""",
                List.of(),
                List.of(Port.table("Recordings", "A row for each synthetic patient, with every beat marked.")),
                List.of(PATIENTS, SECONDS, RATE, NOISE, VARIETY, Common.SEED));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        if (settings.get(PATIENTS) * settings.get(SECONDS) * settings.get(RATE) > MAX_SAMPLES) {
            throw new BadInputException("The patients would have more than the limit of " + Numbers.grouped(MAX_SAMPLES)
                    + " samples in all. Make fewer or shorter records");
        }
        return Map.of(0, Recordings.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Simulator simulator = new Simulator(
                settings.get(SECONDS),
                settings.get(RATE),
                settings.get(NOISE),
                settings.get(VARIETY),
                settings.get(Common.SEED));
        List<Integer> numbers =
                IntStream.rangeClosed(1, settings.get(PATIENTS)).boxed().toList();
        return List.of(PortData.of(Recordings.toTable(
                Parallel.map(numbers, simulator::patient, number -> "Patient " + number, context.monitor()))));
    }
}
