package org.evobeat.core.signal;

import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * The settings of the Baseline Remover. Those that its method does not use are 0, so that equal steps compare equal.
 *
 * @param order of a polynomial
 * @param qrsSeconds the window of the first median, which passes over QRS complexes and P waves
 * @param waveSeconds that of the second, which passes over T waves
 */
public record BaselineRemover(Method method, int order, double chunkSeconds, double qrsSeconds, double waveSeconds) {
    public static final String NODE = "Baseline Remover";
    public static final int MAX_ORDER = 100;
    public static final double MAX_CHUNK_SECONDS = 3600;
    public static final double MIN_WINDOW_SECONDS = 0.01;
    public static final double MAX_WINDOW_SECONDS = 5;

    private static final int MAX_REACH = 10_000;
    private static final WholeSignal POLYNOMIAL = new WholeSignal(
            "The " + NODE + "'s polynomial",
            44,
            "Set \"Method\" (method) to MEDIAN, or to POLYNOMIAL_CHUNKS with short chunks");

    /** How the baseline is estimated. Only the median streams. */
    public enum Method {
        MEDIAN,
        POLYNOMIAL,
        POLYNOMIAL_CHUNKS
    }

    /** How many samples each median looks to each side. */
    public record Reach(int first, int second) {
        public int delay() {
            return first + second;
        }
    }

    public BaselineRemover {
        boolean median = method == Method.MEDIAN;
        order = median ? 0 : (int) Numbers.requireRange("polynomial's order", order, 0, MAX_ORDER);
        chunkSeconds = method == Method.POLYNOMIAL_CHUNKS
                ? Numbers.requireRange("chunk length", chunkSeconds, 1, MAX_CHUNK_SECONDS)
                : 0;
        qrsSeconds = median ? requireWindow(qrsSeconds) : 0;
        waveSeconds = median ? requireWindow(waveSeconds) : 0;
    }

    private static double requireWindow(double seconds) {
        return Numbers.requireRange("median's window", seconds, MIN_WINDOW_SECONDS, MAX_WINDOW_SECONDS);
    }

    public static BaselineRemover from(PathStep step) {
        return new BaselineRemover(
                step.choice("method", Method.class),
                step.integer("order"),
                step.number("chunkSeconds"),
                step.number("qrsSeconds"),
                step.number("waveSeconds"));
    }

    public PathStep toStep() {
        return new PathStep(
                NODE,
                Map.of(
                        "method", method.name(),
                        "order", Integer.toString(order),
                        "chunkSeconds", Numbers.plain(chunkSeconds),
                        "qrsSeconds", Numbers.plain(qrsSeconds),
                        "waveSeconds", Numbers.plain(waveSeconds)));
    }

    public Reach reach(double rate) {
        return new Reach(reach(qrsSeconds, rate), reach(waveSeconds, rate));
    }

    private static int reach(double seconds, double rate) {
        long samples = Math.max(1, Math.round(seconds * rate / 2));
        if (samples > MAX_REACH) {
            throw new BadInputException("A median over " + Numbers.plain(seconds) + " s at " + Numbers.plain(rate)
                    + " Hz would take more than " + Numbers.grouped(2 * MAX_REACH) + " samples. Put a Resampler first");
        }
        return (int) samples;
    }

    public Recording apply(Recording recording) {
        return recording.withSignal(apply(recording.signal(), recording.rate()), toStep());
    }

    /** A missing sample stays missing, and does not spread. */
    public Signal apply(Signal signal, double rate) {
        if (method == Method.MEDIAN) {
            return MedianBaseline.subtract(signal, reach(rate));
        }
        long length = signal.length();
        long chunk = method == Method.POLYNOMIAL ? length : Math.max(1, Math.round(chunkSeconds * rate));
        return Signal.written(length, out -> {
            while (out.size() < length) {
                long from = out.size();
                // A scrap at the end joins the chunk before it, or its polynomial would follow the beats themselves.
                long to = length - from < 1.5 * chunk ? length : from + chunk;
                POLYNOMIAL.apply(signal, from, to, samples -> PolynomialTrend.subtract(samples, order), out);
            }
        });
    }
}
