package org.evobeat.core.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One beat as a sum of bell-shaped waves. The shapes are drawn to look like lead II, and model no heart. */
record BeatShape(List<Wave> waves) {
    /** A wave, by its time from the beat's mark and its width, both in seconds, and its height in millivolts. */
    record Wave(double time, double width, double height) {}

    private static final Wave P = new Wave(-0.17, 0.022, 0.14);
    private static final Wave Q = new Wave(-0.028, 0.008, -0.1);
    private static final Wave R = new Wave(0, 0.0095, 1.2);
    private static final Wave S = new Wave(0.027, 0.009, -0.25);
    private static final Wave T = new Wave(0.26, 0.045, 0.3);

    static final BeatShape NORMAL = of(P, Q, R, S, T);
    static final BeatShape ATRIAL = of(new Wave(-0.125, 0.018, -0.12), Q, R, S, T);
    static final BeatShape LEFT_BLOCK =
            of(P, new Wave(0, 0.014, 1.1), new Wave(0.04, 0.018, 0.75), new Wave(0.29, 0.055, -0.35));
    static final BeatShape RIGHT_BLOCK = of(P, Q, new Wave(0, 0.01, 1), new Wave(0.055, 0.024, -0.5), T);
    static final BeatShape VENTRICULAR =
            of(new Wave(0, 0.021, 1.9), new Wave(0.055, 0.022, -0.7), new Wave(0.27, 0.06, -0.6));
    static final BeatShape PACED =
            of(new Wave(-0.035, 0.004, 0.5), new Wave(0, 0.022, -1.4), new Wave(0.28, 0.06, 0.55));

    private static BeatShape of(Wave... waves) {
        return new BeatShape(List.of(waves));
    }

    /** Changes each wave's height by about this share, and its time and width by less. */
    BeatShape varied(double spread, Random random) {
        List<Wave> varied = new ArrayList<>();
        for (Wave wave : waves) {
            varied.add(new Wave(
                    wave.time() * factor(spread / 3, random),
                    wave.width() * factor(spread / 2, random),
                    wave.height() * factor(spread, random)));
        }
        return new BeatShape(varied);
    }

    private static double factor(double spread, Random random) {
        return StrictMath.exp(spread * random.nextGaussian());
    }

    BeatShape scaled(double gain) {
        return new BeatShape(waves.stream()
                .map(wave -> new Wave(wave.time(), wave.width(), wave.height() * gain))
                .toList());
    }

    /** Two beats that meet in the ventricles. */
    BeatShape fusedWith(BeatShape other) {
        return new BeatShape(Stream.concat(scaled(0.55).waves.stream(), other.scaled(0.45).waves.stream())
                .toList());
    }

    void addTo(float[] signal, long mark, double rate) {
        for (Wave wave : waves) {
            double centre = mark + wave.time() * rate;
            double width = wave.width() * rate;
            int end = (int) Math.min(signal.length, centre + 4 * width + 1);
            for (int i = (int) Math.max(0, centre - 4 * width); i < end; i++) {
                double distance = (i - centre) / width;
                signal[i] += (float) (wave.height() * StrictMath.exp(-distance * distance / 2));
            }
        }
    }
}
