package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.detect.Sdd.Scope;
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

/** The SDD Detector. */
public final class SddDetectorStep implements Step {
    private static final Sdd STANDARD = Sdd.standard();

    private static final Setting<Scope> SCOPE = Setting.choice(
                    "scope",
                    "Scope",
                    STANDARD.scope(),
                    new Choice(
                            Scope.BLOCKS,
                            "Blocks",
                            "Each block has its own threshold. This streams, so a device can run it."),
                    new Choice(
                            Scope.WHOLE_RECORD,
                            "Whole record",
                            "One threshold, as in the paper. It cannot be exported."))
            .described("The stretch over which the largest values are chosen.");
    private static final Setting<Double> BLOCK = Setting.number(
                    "blockSeconds", "Block length (s)", STANDARD.blockSeconds(), 1, 600)
            .described("A device keeps one block of signal in memory, and gives that block's beats when it ends.")
            .when(SCOPE, Scope.BLOCKS);
    private static final Setting<Double> KEEP = Setting.number(
                    "keepPercent", "Largest values to keep (%)", STANDARD.keepPercent(), 0.01, 100)
            .described("Raise it to miss fewer beats, and lower it to invent fewer.");
    private static final Setting<Double> RADIUS = Setting.number(
                    "radiusSeconds", "Peak radius (s)", STANDARD.radiusSeconds(), 0.005, 0.5)
            .described("Of peaks this close together, only the largest is a beat.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "SddDetector",
                Sdd.NODE,
                StepInfo.Group.DETECT,
                "Finds beats by the squared double difference of the signal.",
                """
                The squared double difference (SDD) is large where the signal bends sharply, as in a QRS complex. Its peaks that are among its largest values become beats, and each mark moves to the largest deflection nearby. Filter the signal first.

                This is the two-phase paper's detector. It keeps a fixed share of values whatever the heart rate, so it misses some wide beats and invents some in noise. The Beat Segmenter counts both.""",
                List.of(Common.RECORDINGS_IN),
                List.of(
                        Port.table(
                                "Recordings with beats", "The same table, with the detected beats in each ECG cell."),
                        Port.figure(
                                "Peaks",
                                "The start of the first record with its detected and reference beats, over its SDD and the threshold."),
                        SignalSteps.DETECTION_RATES),
                List.of(SCOPE, BLOCK, KEEP, RADIUS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Sdd sdd = new Sdd(settings.get(SCOPE), settings.get(KEEP), settings.get(BLOCK), settings.get(RADIUS));
        return SignalSteps.detect(inputs.table(0), sdd::apply, context);
    }
}
