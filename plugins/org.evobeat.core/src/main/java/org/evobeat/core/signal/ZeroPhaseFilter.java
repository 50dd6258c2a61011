package org.evobeat.core.signal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Filters forwards and then backwards, with the padding and starting state of SciPy's {@code sosfiltfilt}. */
final class ZeroPhaseFilter {
    private ZeroPhaseFilter() {}

    static float[] apply(List<Biquad> sections, float[] signal) {
        int length = signal.length;
        OptionalInt firstPresent = IntStream.range(0, length)
                .filter(i -> Float.isFinite(signal[i]))
                .findFirst();
        if (firstPresent.isEmpty()) {
            return signal.clone();
        }
        long firstOrder = Math.min(
                sections.stream().filter(s -> s.b2() == 0).count(),
                sections.stream().filter(s -> s.a2() == 0).count());
        int pad = (int) Math.min(length - 1L, 3 * (2L * sections.size() + 1 - firstOrder));

        double[] padded = new double[length + 2 * pad];
        double held = signal[firstPresent.getAsInt()];
        for (int i = 0; i < length; i++) {
            held = Float.isFinite(signal[i]) ? signal[i] : held;
            padded[pad + i] = held;
        }
        int last = pad + length - 1;
        for (int i = 1; i <= pad; i++) {
            padded[pad - i] = 2 * padded[pad] - padded[pad + i];
            padded[last + i] = 2 * padded[last] - padded[last - i];
        }
        sections.forEach(section -> run(section, padded, 0, 1));
        sections.forEach(section -> run(section, padded, padded.length - 1, -1));

        float[] filtered = new float[length];
        for (int i = 0; i < length; i++) {
            filtered[i] = Float.isFinite(signal[i]) ? (float) padded[pad + i] : Float.NaN;
        }
        return filtered;
    }

    private static void run(Biquad section, double[] values, int start, int step) {
        double settled = section.gainAtZeroHertz() * values[start];
        double first = settled - section.b0() * values[start];
        double second = section.b2() * values[start] - section.a2() * settled;
        for (int i = start; i >= 0 && i < values.length; i += step) {
            double in = values[i];
            double out = section.b0() * in + first;
            first = section.b1() * in - section.a1() * out + second;
            second = section.b2() * in - section.a2() * out;
            values[i] = out;
        }
    }
}
