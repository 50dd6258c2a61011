package org.evobeat.core.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * The settings of wavelet shrinkage, with Donoho and Johnstone's universal threshold. It needs the whole record.
 *
 * @param levels how many of the finest details are shrunk
 * @param strength a factor on the threshold
 * @param baselineCutoff in Hz: the first approximation that lies wholly below it is removed; 0 removes none
 */
public record WaveletDenoiser(
        Wavelet wavelet, int levels, Shrinkage shrinkage, double strength, double baselineCutoff) {
    public static final String NODE = "Wavelet Denoiser";
    public static final int MAX_LEVELS = 12;
    public static final double MAX_STRENGTH = 100;
    public static final double MAX_CUTOFF = 5;

    private static final double MIN_CUTOFF = 0.01;
    /** The median size of normal noise with a standard deviation of 1. */
    private static final double MEDIAN_NOISE = 0.6745;

    private static final WholeSignal WHOLE = new WholeSignal(
            "The " + NODE, 28, "It has no setting that streams: put a causal Butterworth Filter in its place");

    /** What becomes of a coefficient above the threshold. */
    public enum Shrinkage {
        SOFT,
        HARD
    }

    public WaveletDenoiser {
        Numbers.requireRange("number of levels", levels, 1, MAX_LEVELS);
        Numbers.requireRange("strength", strength, 0, MAX_STRENGTH);
        if (baselineCutoff != 0) {
            Numbers.requireRange("baseline cut-off, unless it is 0,", baselineCutoff, MIN_CUTOFF, MAX_CUTOFF);
        }
    }

    public static WaveletDenoiser from(PathStep step) {
        return new WaveletDenoiser(
                step.choice("wavelet", Wavelet.class),
                step.integer("levels"),
                step.choice("shrinkage", Shrinkage.class),
                step.number("strength"),
                step.number("baselineCutoff"));
    }

    public PathStep toStep() {
        return new PathStep(
                NODE,
                Map.of(
                        "wavelet", wavelet.name(),
                        "levels", Integer.toString(levels),
                        "shrinkage", shrinkage.name(),
                        "strength", Numbers.plain(strength),
                        "baselineCutoff", Numbers.plain(baselineCutoff)));
    }

    public Recording apply(Recording recording) {
        return recording.withSignal(apply(recording.signal(), recording.rate()), toStep());
    }

    /** A missing sample stays missing; inside, the last good sample stands in for it. */
    public Signal apply(Signal signal, double rate) {
        return WHOLE.apply(signal, samples -> denoise(samples, rate));
    }

    private float[] denoise(float[] signal, double rate) {
        if (signal.length == 0) {
            return signal;
        }
        WaveletTransform transform = new WaveletTransform(wavelet);
        WaveletTransform.Bands bands =
                transform.decompose(held(signal), baselineCutoff == 0 ? levels : baselineLevel(rate));
        float threshold = threshold(signal, bands.details().get(0), transform);
        bands.details().stream().limit(levels).forEach(detail -> shrink(detail, threshold));
        if (baselineCutoff != 0) {
            Arrays.fill(bands.approximation(), 0);
        }
        float[] clean = transform.reconstruct(bands);
        for (int i = 0; i < clean.length; i++) {
            clean[i] = Float.isFinite(signal[i]) ? clean[i] : Float.NaN;
        }
        return clean;
    }

    private int baselineLevel(double rate) {
        int level = 1;
        for (double top = rate / 4; top > baselineCutoff; top /= 2) {
            level++;
        }
        return level;
    }

    private static float[] held(float[] signal) {
        float last = (float) IntStream.range(0, signal.length)
                .mapToDouble(i -> signal[i])
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        float[] held = new float[signal.length];
        for (int i = 0; i < held.length; i++) {
            last = Float.isFinite(signal[i]) ? signal[i] : last;
            held[i] = last;
        }
        return held;
    }

    /** The finest detail is nearly all noise. Gaps have none, and must not lower the estimate. */
    private float threshold(float[] signal, float[] finest, WaveletTransform transform) {
        double[] sizes = IntStream.range(0, finest.length)
                .filter(k -> Float.isFinite(signal[Math.max(0, Math.min(signal.length - 1, transform.centre(k)))]))
                .mapToDouble(k -> Math.abs(finest[k]))
                .toArray();
        double noise = sizes.length == 0 ? 0 : new Median().evaluate(sizes) / MEDIAN_NOISE;
        return (float) (strength * noise * Math.sqrt(2 * StrictMath.log(signal.length)));
    }

    private void shrink(float[] detail, float threshold) {
        float lost = shrinkage == Shrinkage.SOFT ? threshold : 0;
        for (int k = 0; k < detail.length; k++) {
            detail[k] = Math.abs(detail[k]) < threshold ? 0 : detail[k] - Math.copySign(lost, detail[k]);
        }
    }
}
