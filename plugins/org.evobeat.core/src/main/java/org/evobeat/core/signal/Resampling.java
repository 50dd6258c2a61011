package org.evobeat.core.signal;

import java.util.Arrays;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Clock;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * The numbers of a change of rate: {@code up} outputs for every {@code down} inputs, each a windowed sinc of the inputs
 * around it. Output 0 stands at input 0, so nothing is delayed.
 *
 * @param weights for each phase, the weights of {@code 2 * reach} inputs, the oldest first
 */
public record Resampling(int up, int down, int reach, float[][] weights) {
    public static final String NODE = "Resampler";
    public static final double MIN_RATE = 20;
    public static final double MAX_RATE = 20_000;

    /** A power of two, which the C relies on. */
    private static final int MAX_PHASES = 64;

    private static final int LOBES = 4;
    /** The cut-off as a share of the lower rate's Nyquist frequency; the rest is room for the filter's slope. */
    private static final double PASSED = 0.8;

    public static Resampling between(double fromRate, double toRate) {
        for (double rate : new double[] {fromRate, toRate}) {
            if (!(rate >= MIN_RATE && rate <= MAX_RATE)) {
                throw new BadInputException(
                        "Rates from 20 to 20,000 Hz can be resampled, and " + Numbers.plain(rate) + " Hz cannot");
            }
        }
        Clock clock = Clock.between(fromRate, toRate);
        double stretch = Math.max(1, fromRate / toRate);
        int reach = (int) Math.ceil(LOBES * stretch);
        float[][] weights = new float[(int) Math.min(MAX_PHASES, clock.up())][];
        Arrays.setAll(weights, phase -> kernel(phase / (double) weights.length, reach, PASSED / stretch));
        return new Resampling((int) clock.up(), (int) clock.down(), reach, weights);
    }

    /** The nodes that look at the shapes of beats work at the rates that ECG is recorded at. */
    public static void requireBeatRate(String node, double rate) {
        if (!(rate >= 100 && rate <= 2000)) {
            throw new BadInputException("The " + node + " node needs a rate from 100 to 2,000 Hz, not "
                    + Numbers.plain(rate) + " Hz. Put a Resampler first");
        }
    }

    private static float[] kernel(double fraction, int reach, double band) {
        double[] taps = new double[2 * reach];
        Arrays.setAll(taps, tap -> {
            double distance = tap - (reach - 1) - fraction;
            return sinc(distance * band) * sinc(distance / reach);
        });
        double sum = Arrays.stream(taps).sum();
        float[] weights = new float[taps.length];
        for (int tap = 0; tap < taps.length; tap++) {
            weights[tap] = (float) (taps[tap] / sum);
        }
        return weights;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }

    public Signal apply(Signal signal) {
        long length = signal.length() == 0 ? 0 : (signal.length() - 1) * up / down + 1;
        StreamingResampler resampler = new StreamingResampler(this);
        Signal.Cursor samples = signal.cursor();
        return Signal.written(length, out -> {
            for (long i = 0; out.size() < length; i++) {
                resampler.push(samples.at(i));
                while (resampler.hasNext() && out.size() < length) {
                    out.add(resampler.next());
                }
            }
        });
    }

    /**
     * A signal that is resampled before anything else simply becomes a raw signal at the new rate. So records of many
     * rates share one path, and a model that starts there takes any rate.
     */
    public static Recording apply(Recording recording, double toRate) {
        if (recording.rate() == toRate) {
            return recording;
        }
        SignalPath path = recording.path().steps().isEmpty()
                ? SignalPath.raw(toRate)
                : recording.path().then(new PathStep(NODE, Map.of("rate", Numbers.plain(toRate))));
        return recording.withSignal(between(recording.rate(), toRate).apply(recording.signal()), toRate, path);
    }
}
