package org.evobeat.core.signal;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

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
        LongToDoubleFunction noise =
                switch (kind) {
                    case MUSCLE -> band(random, 5, Math.min(100, 0.45 * rate), rate);
                    case ELECTRODE_MOTION -> band(random, 1, Math.min(8, 0.45 * rate), rate);
                    case BASELINE_WANDER -> band(random, 0.1, 0.7, rate);
                    case MAINS_50 -> i -> StrictMath.sin(2 * Math.PI * 50 * i / rate + 1);
                    case MAINS_60 -> i -> StrictMath.sin(2 * Math.PI * 60 * i / rate + 1);
                };
        return mix(clean, kind.name(), noise);
    }

    /** Starts at a place that the seed chooses, and goes back and forth through a recording that is too short. */
    public Recording add(Recording clean, Recording recorded) {
        Signal source = Resampling.apply(recorded, clean.rate()).signal();
        try {
            long length = source.length();
            if (length < clean.rate()) {
                throw new BadInputException("The noise record " + recorded.name() + " is shorter than a second");
            }
            long start = randomFor(clean).nextInt((int) Math.min(length, Integer.MAX_VALUE));
            Signal.Cursor samples = source.cursor();
            return mix(clean, recorded.name(), i -> {
                long at = (start + i) % (2 * length);
                return samples.at(at < length ? at : 2 * length - 1 - at);
            });
        } finally {
            if (!source.equals(recorded.signal())) {
                source.release();
            }
        }
    }

    private Random randomFor(Recording recording) {
        return new Random(
                new SplittableRandom(seed * 1_000_003 + recording.name().hashCode()).nextLong());
    }

    private static LongToDoubleFunction band(Random random, double low, double high, double rate) {
        StreamingFilter filter = new StreamingFilter(
                new Butterworth(Butterworth.Kind.BAND_PASS, 2, low, high, Butterworth.Phase.CAUSAL).sections(rate));
        return i -> {
            float white = (float) random.nextGaussian();
            return filter.push(i == 0 ? 0 : white);
        };
    }

    /** Asks for each sample of the noise once, in order. Where one is missing, the last stands in for it. */
    private Recording mix(Recording clean, String name, LongToDoubleFunction source) {
        long length = clean.signal().length();
        Signal noise = Signal.written(length, out -> {
            float held = 0;
            for (long i = 0; i < length; i++) {
                float value = (float) source.applyAsDouble(i);
                held = Float.isFinite(value) ? value : held;
                out.add(held);
            }
        });
        try {
            // The noise stands for the world and not for a step of ours, so the signal path stays as it was.
            return clean.withSignal(sum(clean, name, noise), clean.rate(), clean.path());
        } finally {
            noise.release();
        }
    }

    private Signal sum(Recording clean, String name, Signal noise) {
        double noisePower = power(noise, (int) Math.ceil(clean.rate()));
        if (!(noisePower > 0)) {
            throw new BadInputException("The noise " + name + " is flat at " + Numbers.plain(clean.rate()) + " Hz");
        }
        double height = qrsHeight(clean);
        double gain = Math.sqrt(height * height / 8 / noisePower / StrictMath.pow(10, decibels / 10));
        Signal.Cursor added = noise.cursor();
        double mean = mean(added, 0, noise.length());
        return Signal.written(noise.length(), out -> {
            for (float[] block : clean.signal().blocks()) {
                for (float sample : block) {
                    out.add((float) (sample + gain * (added.at(out.size()) - mean)));
                }
            }
        });
    }

    static double power(Signal noise, int second) {
        Signal.Cursor samples = noise.cursor();
        double squares = 0;
        for (long from = 0; from < noise.length(); from += second) {
            long to = Math.min(noise.length(), from + second);
            double mean = mean(samples, from, to);
            squares += LongStream.range(from, to)
                    .mapToDouble(i -> (samples.at(i) - mean) * (samples.at(i) - mean))
                    .sum();
        }
        return squares / noise.length();
    }

    private static double mean(Signal.Cursor samples, long from, long to) {
        return LongStream.range(from, to).mapToDouble(samples::at).average().orElse(0);
    }

    /** The median height within 50 ms of the reference beats or, with none, within each 1.5 s. */
    public static double qrsHeight(Recording recording) {
        long length = recording.signal().length();
        Signal.Cursor samples = recording.signal().cursor();
        List<Mark> beats = recording.referenceBeats();
        int reach = (int) Math.ceil(recording.rate() * (beats.isEmpty() ? 0.75 : 0.05));
        LongStream centres = beats.isEmpty()
                ? LongStream.iterate(0, at -> at < length, at -> at + 2L * reach)
                : beats.stream().mapToLong(Mark::sample);
        double[] heights = centres.mapToObj(
                        centre -> LongStream.range(Math.max(0, centre - reach), Math.min(length, centre + reach + 1))
                                .mapToDouble(samples::at)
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
