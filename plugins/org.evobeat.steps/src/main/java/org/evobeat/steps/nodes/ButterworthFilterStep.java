package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Butterworth.Kind;
import org.evobeat.core.signal.Butterworth.Phase;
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

/** The Butterworth Filter. */
public final class ButterworthFilterStep implements Step {
    private static final double MAX_HERTZ = 50_000;

    private static final Setting<Kind> KIND = Setting.choice(
                    "kind",
                    "Kind",
                    Kind.BAND_PASS,
                    new Choice(Kind.BAND_PASS, "Band-pass", "Keeps what lies between the two cut-offs."),
                    new Choice(Kind.LOW_PASS, "Low-pass", "Removes what lies above the high cut-off."),
                    new Choice(Kind.HIGH_PASS, "High-pass", "Removes what lies below the low cut-off."),
                    new Choice(Kind.NOTCH, "Notch", "Removes a narrow band, such as mains hum."))
            .described("Which frequencies pass.");
    private static final Setting<Double> LOW = Setting.number("lowCutoff", "Low cut-off (Hz)", 0.5, 0, MAX_HERTZ)
            .described("Slower changes, such as baseline wander, are removed. It must be above 0.")
            .when(KIND, Kind.BAND_PASS, Kind.HIGH_PASS);
    private static final Setting<Double> HIGH = Setting.number("highCutoff", "High cut-off (Hz)", 45, 0, MAX_HERTZ)
            .described("Faster changes, such as muscle noise, are removed. It must be below half the sampling rate.")
            .when(KIND, Kind.BAND_PASS, Kind.LOW_PASS);
    private static final Setting<Double> CENTRE = Setting.number("notchCentre", "Notch centre (Hz)", 50, 0, MAX_HERTZ)
            .described("Mains hum is at 50 or 60 Hz, by country.")
            .when(KIND, Kind.NOTCH);
    private static final Setting<Double> WIDTH = Setting.number("notchWidth", "Notch width (Hz)", 4, 0.01, MAX_HERTZ)
            .described("The distance between the notch's two cut-offs.")
            .when(KIND, Kind.NOTCH);
    private static final Setting<Integer> ORDER = Setting.integer("order", "Order", 2, 1, Butterworth.MAX_ORDER)
            .described(
                    "A higher order cuts more sharply and rings longer. As in SciPy, a band-pass or notch has twice this many poles.");
    private static final Setting<Phase> PHASE = Setting.choice(
                    "phase",
                    "Phase",
                    Phase.CAUSAL,
                    new Choice(
                            Phase.CAUSAL,
                            "Causal",
                            "Runs forwards only, as a device must. It delays and tilts the waves a little."),
                    new Choice(
                            Phase.ZERO_PHASE,
                            "Zero-phase",
                            "Runs forwards and backwards, so the waves stay in place. It needs the whole record, and cannot be exported."))
            .described("Whether the filter may look ahead.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "ButterworthFilter",
                Butterworth.NODE,
                StepInfo.Group.SIGNAL,
                "Removes baseline wander, muscle noise or mains hum.",
                """
                A Butterworth filter is flat in the band that it keeps. This one runs as second-order sections, so it stays stable at high orders and low cut-offs. The defaults are the two-phase method's band of 0.5 to 45 Hz.

                The filter starts as if the first sample had always been there. A missing sample stays missing, and does not spread.""",
                List.of(Common.RECORDINGS_IN),
                List.of(
                        Port.table("Filtered recordings", "The same table, with each signal filtered."),
                        SignalSteps.BEFORE_AND_AFTER),
                List.of(KIND, LOW, HIGH, CENTRE, WIDTH, ORDER, PHASE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        filter(settings);
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return SignalSteps.change(
                Butterworth.NODE, inputs.table(0).requireRows("filter"), filter(settings)::apply, context);
    }

    private static Butterworth filter(Settings settings) {
        boolean notch = settings.get(KIND) == Kind.NOTCH;
        double low = notch ? settings.get(CENTRE) - settings.get(WIDTH) / 2 : settings.get(LOW);
        double high = notch ? settings.get(CENTRE) + settings.get(WIDTH) / 2 : settings.get(HIGH);
        return new Butterworth(settings.get(KIND), settings.get(ORDER), low, high, settings.get(PHASE));
    }
}
