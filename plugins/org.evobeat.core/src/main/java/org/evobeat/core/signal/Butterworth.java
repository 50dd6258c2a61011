package org.evobeat.core.signal;

import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * The settings of a Butterworth filter. Frequencies are in Hz.
 *
 * @param order of the prototype, as in SciPy: a band-pass or notch has twice as many poles
 * @param low the lower edge; unused by a low-pass
 * @param high the upper edge; unused by a high-pass
 */
public record Butterworth(Kind kind, int order, double low, double high, Phase phase) {
    public static final String NODE = "Butterworth Filter";
    public static final int MAX_ORDER = 12;

    private static final WholeSignal BOTH_WAYS =
            new WholeSignal("A zero-phase " + NODE, 16, "Set \"Phase\" (phase) to CAUSAL");

    /** Which frequencies pass. */
    public enum Kind {
        BAND_PASS,
        LOW_PASS,
        HIGH_PASS,
        NOTCH
    }

    /** Whether the filter runs forwards only, as a device must, or forwards and then backwards. */
    public enum Phase {
        CAUSAL,
        ZERO_PHASE
    }

    public Butterworth {
        if (order < 1 || order > MAX_ORDER) {
            throw new BadInputException("The filter's order must be from 1 to " + MAX_ORDER + ", but is " + order);
        }
        // An unused edge must not make two equal filters differ in a signal path.
        low = kind == Kind.LOW_PASS ? 0 : requirePositive(low, edgeName(kind, "low"));
        high = kind == Kind.HIGH_PASS ? 0 : requirePositive(high, edgeName(kind, "high"));
        if (high != 0 && low >= high) {
            throw new BadInputException("The low cut-off, " + Numbers.plain(low)
                    + " Hz, must be below the high cut-off, " + Numbers.plain(high) + " Hz");
        }
    }

    private static double requirePositive(double hertz, String name) {
        if (!(hertz > 0)) {
            throw new BadInputException("The " + name + " must be above 0 Hz, but is " + Numbers.plain(hertz) + " Hz");
        }
        return hertz;
    }

    private static String edgeName(Kind kind, String side) {
        return kind == Kind.NOTCH ? "notch's " + side + " edge" : side + " cut-off";
    }

    public static Butterworth from(PathStep step) {
        return new Butterworth(
                step.choice("kind", Kind.class),
                step.integer("order"),
                step.number("low"),
                step.number("high"),
                step.choice("phase", Phase.class));
    }

    public PathStep toStep() {
        return new PathStep(
                NODE,
                Map.of(
                        "kind",
                        kind.name(),
                        "order",
                        Integer.toString(order),
                        "low",
                        Numbers.plain(low),
                        "high",
                        Numbers.plain(high),
                        "phase",
                        phase.name()));
    }

    /** The second-order sections, in the order and with the pairing of SciPy's {@code butter(output="sos")}. */
    public List<Biquad> sections(double rate) {
        double top = Math.max(low, high);
        if (top >= rate / 2) {
            throw new BadInputException("The " + edgeName(kind, high == 0 ? "low" : "high") + ", " + Numbers.plain(top)
                    + " Hz, must be below half the sampling rate of " + Numbers.plain(rate) + " Hz");
        }
        return SectionPairing.pair(ButterworthDesign.digital(kind, order, low / rate, high / rate));
    }

    public Signal apply(Signal signal, double rate) {
        List<Biquad> sections = sections(rate);
        if (phase == Phase.ZERO_PHASE) {
            return BOTH_WAYS.apply(signal, samples -> ZeroPhaseFilter.apply(sections, samples));
        }
        StreamingFilter filter = new StreamingFilter(sections);
        return Signal.written(signal.length(), out -> {
            for (float[] block : signal.blocks()) {
                for (float sample : block) {
                    out.add(filter.push(sample));
                }
            }
        });
    }

    public Recording apply(Recording recording) {
        return recording.withSignal(apply(recording.signal(), recording.rate()), toStep());
    }
}
