package org.evobeat.core.signal;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;

/**
 * Adds noise at a chosen signal-to-noise ratio. As in PhysioNet's noise stress test, the signal's power is the square
 * of a typical QRS complex's peak-to-peak height over 8, and the noise's is its variance about each second's mean.
 */
public record NoiseMixer(double decibels, long seed) {
    public static final String NODE = "Noise Mixer";

    /** Noise that needs no recording. */
    public enum Synthetic {
        MUSCLE,
        ELECTRODE_MOTION,
        BASELINE_WANDER,
        MAINS_50,
        MAINS_60
    }

    public Recording add(Recording clean, Synthetic kind) {
        Random random = randomFor(clean);
        double rate = clean.rate();
        float[] noise = new float[clean.millivolts().length];
        for (int i = 0; i < noise.length; i++) {
            boolean mains = kind == Synthetic.MAINS_50 || kind == Synthetic.MAINS_60;
            noise[i] = (float)
                    (mains
                            ? StrictMath.sin(2 * Math.PI * (kind == Synthetic.MAINS_50 ? 50 : 60) * i / rate + 1)
                            : random.nextGaussian());
        }
        return mix(
                clean,
                kind.name(),
                switch (kind) {
                    case MUSCLE -> band(noise, 5, Math.min(100, 0.45 * rate), rate);
                    case ELECTRODE_MOTION -> band(noise, 1, Math.min(8, 0.45 * rate), rate);
                    case BASELINE_WANDER -> band(noise, 0.1, 0.7, rate);
                    case MAINS_50, MAINS_60 -> noise;
                });
    }

    /** Starts at a place that the seed chooses, and goes back and forth through a recording that is too short. */
    public Recording add(Recording clean, Recording recorded) {
        float[] source = Resampling.apply(recorded, clean.rate()).millivolts();
        if (source.length < clean.rate()) {
            throw new BadInputException("The noise record " + recorded.name() + " is shorter than a second");
        }
        long start = randomFor(clean).nextInt(source.length);
        float[] noise = new float[clean.millivolts().length];
        for (int i = 0; i < noise.length; i++) {
            long at = (start + i) % (2L * source.length);
            float value = source[(int) (at < source.length ? at : 2L * source.length - 1 - at)];
            noise[i] = Float.isFinite(value) ? value : i == 0 ? 0 : noise[i - 1];
        }
        return mix(clean, recorded.name(), noise);
    }

    private Random randomFor(Recording recording) {
        return new Random(
                new SplittableRandom(seed * 1_000_003 + recording.name().hashCode()).nextLong());
    }

    private static float[] band(float[] white, double low, double high, double rate) {
        white[0] = 0;
        return new Butterworth(Butterworth.Kind.BAND_PASS, 2, low, high, Butterworth.Phase.CAUSAL).apply(white, rate);
    }

    /** The noise stands for the world and not for a step of ours, so the signal path stays as it was. */
    private Recording mix(Recording clean, String name, float[] noise) {
        double noisePower = power(noise, (int) Math.ceil(clean.rate()));
        if (!(noisePower > 0)) {
            throw new BadInputException("The noise " + name + " is flat at " + Numbers.plain(clean.rate()) + " Hz");
        }
        double height = qrsHeight(clean);
        double gain = Math.sqrt(height * height / 8 / noisePower / StrictMath.pow(10, decibels / 10));
        double mean = IntStream.range(0, noise.length)
                .mapToDouble(i -> noise[i])
                .average()
                .orElse(0);
        float[] mixed = new float[noise.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = (float) (clean.millivolts()[i] + gain * (noise[i] - mean));
        }
        return clean.withSignal(mixed, clean.rate(), clean.path());
    }

    static double power(float[] noise, int second) {
        double squares = 0;
        for (int from = 0; from < noise.length; from += second) {
            int to = Math.min(noise.length, from + second);
            double mean = IntStream.range(from, to)
                    .mapToDouble(i -> noise[i])
                    .average()
                    .orElse(0);
            squares += IntStream.range(from, to)
                    .mapToDouble(i -> (noise[i] - mean) * (noise[i] - mean))
                    .sum();
        }
        return squares / noise.length;
    }

    /** The median height within 50 ms of the reference beats or, with none, within each 1.5 s. */
    public static double qrsHeight(Recording recording) {
        float[] signal = recording.millivolts();
        List<Mark> beats = recording.referenceBeats();
        int reach = (int) Math.ceil(recording.rate() * (beats.isEmpty() ? 0.75 : 0.05));
        LongStream centres = beats.isEmpty()
                ? LongStream.iterate(0, at -> at < signal.length, at -> at + 2L * reach)
                : beats.stream().mapToLong(Mark::sample);
        double[] heights = centres.mapToObj(centre -> IntStream.range(
                                (int) Math.max(0, centre - reach), (int) Math.min(signal.length, centre + reach + 1))
                        .mapToDouble(i -> signal[i])
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .filter(height -> height > 0)
                .sorted()
                .toArray();
        if (heights.length == 0) {
            throw new BadInputException(
                    "Record " + recording.name() + " is flat, so it has no signal to measure noise against");
        }
        return heights[heights.length / 2];
    }
}
