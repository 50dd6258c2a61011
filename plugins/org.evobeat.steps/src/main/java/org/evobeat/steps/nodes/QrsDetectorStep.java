package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Qrs.Method;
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

/** The QRS Detector. */
public final class QrsDetectorStep implements Step {
    private static final Setting<Method> METHOD = Setting.choice(
                    "method",
                    "Method",
                    Method.EVOBEAT,
                    new Choice(
                            Method.EVOBEAT,
                            "EvoBeat",
                            "Judges each peak by its size, timing and shape against the patient's recent beats. It also flags noisy stretches."),
                    new Choice(
                            Method.PAN_TOMPKINS,
                            "Pan-Tompkins",
                            "The classic of 1985: adaptive thresholds on the squared slope, with search-back."),
                    new Choice(
                            Method.SDD,
                            "SDD",
                            "The two-phase paper's band-pass and squared double difference, in blocks of 10 s."),
                    new Choice(
                            Method.RMS,
                            "RMS",
                            "Lennox and Mahmud's: a peak must reach the square root of the RMS of the 3 s around it. It needs true millivolts, and misses small beats."),
                    new Choice(
                            Method.ADAPTIVE,
                            "Adaptive",
                            "Bizjak and Gams's: after a low-pass and a sliding median, a slope must reach 80% of the average of the slopes' envelope."))
            .described("All of them stream, and none needs a filter before it.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "QrsDetector",
                Qrs.NODE,
                StepInfo.Group.DETECT,
                "Finds the beats in a raw ECG.",
                """
                The default method takes 100 to 2,000 Hz, at any amplitude and polarity, and carries on across gaps and flat stretches. It ignores pacing spikes, and puts each mark on the beat's main deflection, with no filter delay. It decides within half a second of a beat, except in the first two seconds.

                Where its decisions are in doubt, it flags the stretch as noisy, and still gives its best guess at the beats.""",
                List.of(Common.RECORDINGS_IN),
                List.of(
                        Port.table(
                                "Recordings with beats",
                                "The same table, with the beats and the noisy stretches in each ECG cell."),
                        Port.figure(
                                "Beats found", "The start of the first record, with its detected and reference beats."),
                        SignalSteps.DETECTION_RATES),
                List.of(METHOD));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return SignalSteps.detect(inputs.table(0), new Qrs(settings.get(METHOD))::apply, context);
    }
}
