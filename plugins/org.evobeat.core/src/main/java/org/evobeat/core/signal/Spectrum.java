package org.evobeat.core.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A one-sided power spectral density by Welch's method, with SciPy's defaults: Hann windows that overlap by half, each
 * less its mean. No window spans a gap.
 *
 * @param window its length in samples
 * @param power in mV²/Hz, from 0 Hz in steps of the rate over the window
 * @param records those that it is the mean of
 */
public record Spectrum(double rate, int window, double[] power, List<String> records) {
    private static final int MIN_WINDOW = 4;

    /** Each record counts the same. The window shrinks if no record has room for it. */
    public static Spectrum of(List<Recording> recordings, double windowSeconds, Monitor monitor) {
        double rate = commonRate(recordings);
        long longest = recordings.stream()
                .mapToLong(recording -> longestWithNoGap(recording.signal()))
                .max()
                .orElse(0);
        if (longest < MIN_WINDOW) {
            throw new BadInputException("A spectrum needs " + MIN_WINDOW + " samples in a row, but "
                    + (recordings.size() == 1 ? "record " + recordings.get(0).name() + " has" : "the records have")
                    + " at most " + longest);
        }
        long wanted = Math.max(MIN_WINDOW, Math.round(windowSeconds * rate));
        int window = (int) Math.min(wanted, longest);
        if (window < wanted) {
            monitor.warn("The window is shortened to " + window + " samples, the most that come with no gap");
        }
        List<Optional<double[]>> each = Parallel.map(
                recordings,
                recording -> welch(
                        recording.watchedBy(monitor.forOneOf(recordings.size())).signal(), rate, window),
                Recording::name,
                monitor);
        double[] sum = new double[window / 2 + 1];
        List<String> used = new ArrayList<>();
        for (int index = 0; index < each.size(); index++) {
            String name = recordings.get(index).name();
            if (each.get(index).isEmpty()) {
                monitor.warn("Record " + name + " is left out, as it never has " + window + " samples with no gap");
                continue;
            }
            double[] own = each.get(index).get();
            if (Arrays.stream(own).allMatch(value -> value == 0)) {
                monitor.warn("Record " + name + " is flat, so it has no power");
            }
            Arrays.setAll(sum, bin -> sum[bin] + own[bin]);
            used.add(name);
        }
        return new Spectrum(
                rate,
                window,
                Arrays.stream(sum).map(total -> total / used.size()).toArray(),
                List.copyOf(used));
    }

    private static double commonRate(List<Recording> recordings) {
        Recording first = recordings.get(0);
        for (Recording other : recordings) {
            if (other.rate() != first.rate()) {
                throw new BadInputException(
                        "A mean spectrum needs one sampling rate, but record " + first.name() + " has "
                                + Numbers.plain(first.rate()) + " Hz and record " + other.name() + " has "
                                + Numbers.plain(other.rate()) + " Hz. Choose one record, or use the Resampler");
            }
        }
        return first.rate();
    }

    private static long longestWithNoGap(Signal signal) {
        long longest = 0;
        long run = 0;
        for (float[] block : signal.blocks()) {
            for (float sample : block) {
                run = Float.isFinite(sample) ? run + 1 : 0;
                longest = Math.max(longest, run);
            }
        }
        return longest;
    }

    private static Optional<double[]> welch(Signal signal, double rate, int window) {
        double[] hann = new double[window];
        Arrays.setAll(hann, i -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / window));
        DoubleFFT_1D fft = new DoubleFFT_1D(window);
        double[] complex = new double[2 * window];
        double[] power = new double[window / 2 + 1];
        int windows = 0;
        Signal.Cursor samples = signal.cursor();
        long start = 0;
        for (long at = 0; at < signal.length(); at++) {
            if (!Float.isFinite(samples.at(at))) {
                start = at + 1;
            } else if (at + 1 - start == window) {
                taper(signal.range(start, at + 1), hann, complex);
                fft.realForwardFull(complex);
                for (int bin = 0; bin < power.length; bin++) {
                    power[bin] += complex[2 * bin] * complex[2 * bin] + complex[2 * bin + 1] * complex[2 * bin + 1];
                }
                windows++;
                start += window - window / 2;
            }
        }
        double scale = 1
                / (windows
                        * rate
                        * Arrays.stream(hann).map(weight -> weight * weight).sum());
        // All but 0 Hz and half the rate also stand for their negative frequency.
        Arrays.setAll(power, bin -> power[bin] * scale * (bin == 0 || 2 * bin == window ? 1 : 2));
        return windows == 0 ? Optional.empty() : Optional.of(power);
    }

    private static void taper(float[] signal, double[] weights, double[] into) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += signal[i];
        }
        double mean = sum / weights.length;
        for (int i = 0; i < weights.length; i++) {
            into[i] = (signal[i] - mean) * weights[i];
        }
        Arrays.fill(into, weights.length, into.length, 0);
    }

    public double[] hertz() {
        return IntStream.range(0, power.length)
                .mapToDouble(bin -> bin * rate / window)
                .toArray();
    }

    /** Relative to 1 mV²/Hz; NaN where there is no power. */
    public double[] decibels() {
        return Arrays.stream(power)
                .map(value -> value > 0 ? 10 * StrictMath.log10(value) : Double.NaN)
                .toArray();
    }
}
