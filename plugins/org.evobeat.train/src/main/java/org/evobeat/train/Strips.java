package org.evobeat.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.NoiseMixer;

/** Makes short strips that show the detector what whole clean records seldom do: starts, noise, pauses, and extremes. */
final class Strips {
    private static final List<NoiseMixer.Synthetic> SYNTHETIC = List.of(NoiseMixer.Synthetic.values());

    private final Random random;
    private final List<Recording> noise;

    private final List<Recording> donors;

    Strips(List<Recording> noise, List<Recording> donors, long seed) {
        this.donors = donors;
        this.noise = noise;
        random = new Random(seed);
    }

    /** A stretch of a record, played faster or slower, and perhaps spoiled. */
    Recording from(Recording record, boolean mayAddNoise) {
        double speed = random.nextBoolean() ? 1 : StrictMath.exp(1.1 * random.nextDouble() - 0.5);
        Recording strip = cut(record, random.nextInt(3) == 0 ? 8 : 60, Math.max(100, Math.rint(record.rate() * speed)));
        return switch (random.nextInt(10)) {
            case 7, 8 -> graftEctopics(strip);
            case 0, 1, 2, 3 -> mayAddNoise ? addNoise(strip) : strip;
            case 4 -> changeGain(strip);
            case 5 -> dropBeats(strip);
            case 6 -> raiseTWaves(strip);
            default -> strip;
        };
    }

    private Recording cut(Recording record, double seconds, double claimedRate) {
        int length = (int) Math.min(record.millivolts().length - 1, seconds * record.rate());
        int from = random.nextInt(record.millivolts().length - length);
        List<Mark> marks = record.original().reference().stream()
                .map(mark -> mark.at(mark.sample() - from))
                .toList();
        return Recording.raw(
                record.source(), claimedRate, Arrays.copyOfRange(record.millivolts(), from, from + length), marks);
    }

    private Recording addNoise(Recording strip) {
        if (strip.referenceBeats().isEmpty()) {
            return strip;
        }
        NoiseMixer mixer = new NoiseMixer(-3 + 18 * random.nextDouble(), random.nextInt());
        int kind = random.nextInt(10);
        Recording noisy = kind < 8
                ? mixer.add(strip, cut(named(kind < 5 ? "em" : kind < 7 ? "ma" : "bw"), 90, 360))
                : mixer.add(strip, SYNTHETIC.get(random.nextInt(SYNTHETIC.size())));
        // Noise mostly sets in on a patient whom the detector already knows.
        int onset = random.nextInt(4) == 0 ? 0 : random.nextInt(strip.millivolts().length / 2);
        float jump = noisy.millivolts()[onset] - strip.millivolts()[onset];
        return changed(
                strip,
                i -> i < onset ? strip.millivolts()[i] : noisy.millivolts()[i] - jump,
                strip.original().reference());
    }

    private Recording named(String name) {
        return noise.stream()
                .filter(record -> record.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Recording changeGain(Recording strip) {
        float[] signal = strip.millivolts();
        int at = random.nextInt(signal.length);
        double gain = StrictMath.exp(5 * random.nextDouble() - 3);
        return changed(
                strip,
                i -> i < at ? signal[i] : signal[at] + gain * (signal[i] - signal[at]),
                strip.original().reference());
    }

    /** Takes runs of beats out and leaves their P waves, as in a heart block. */
    private Recording dropBeats(Recording strip) {
        float[] signal = strip.millivolts().clone();
        List<Mark> beats = strip.referenceBeats();
        Set<Mark> dropped = new HashSet<>();
        double hiss = beats.isEmpty() ? 0 : 0.012 * random.nextDouble();
        for (int i = 2; i + 1 < beats.size(); i++) {
            if (random.nextDouble() < (dropped.contains(beats.get(i - 1)) ? 0.7 : 0.06)
                    && beats.get(i).symbol().equals("N")) {
                dropped.add(beats.get(i));
                erase(signal, beats, i, strip.rate(), hiss);
            }
        }
        return changed(
                strip,
                i -> signal[i],
                strip.original().reference().stream()
                        .filter(mark -> !dropped.contains(mark))
                        .toList());
    }

    /** Draws a line from before a beat's QRS complex to the end of its T wave. */
    private void erase(float[] signal, List<Mark> beats, int index, double rate, double hiss) {
        long mark = beats.get(index).sample();
        int from = (int) Math.max(0, mark - 0.08 * rate);
        int to = (int) (mark + 0.62 * (beats.get(index + 1).sample() - mark));
        for (int at = from + 1; at < to; at++) {
            signal[at] = (float) (signal[from]
                    + (signal[to] - signal[from]) * (at - from) / (to - from)
                    + hiss * random.nextGaussian());
        }
    }

    /** Puts other patients' ectopic beats, early and of any size, in the place of some normal ones. */
    private Recording graftEctopics(Recording strip) {
        Recording donor = donors.get(random.nextInt(donors.size()));
        List<Mark> ectopics = donor.referenceBeats().stream()
                .filter(mark -> "VaEQ/".contains(mark.symbol())
                        && mark.sample() > donor.rate()
                        && mark.sample() < donor.millivolts().length - donor.rate())
                .toList();
        List<Mark> beats = new ArrayList<>(strip.referenceBeats());
        if (ectopics.isEmpty()
                || beats.size() < 5
                || strip.original().reference().stream()
                        .anyMatch(mark -> mark.symbol().equals("!"))) {
            return strip;
        }
        float[] signal = strip.millivolts().clone();
        double gain = NoiseMixer.qrsHeight(strip)
                / NoiseMixer.qrsHeight(donor)
                * StrictMath.exp(1.6 * random.nextDouble() - 1.1)
                * (random.nextBoolean() ? 1 : -1);
        double step = donor.rate() / strip.rate() * (0.75 + 0.4 * random.nextDouble());
        for (int i = 2; i + 2 < beats.size(); i += 2 + random.nextInt(6)) {
            long interval = beats.get(i).sample() - beats.get(i - 1).sample();
            long mark = beats.get(i).sample()
                    - (long) Math.max(
                            0, random.nextDouble() * Math.min(0.5 * interval, interval - 0.32 * strip.rate()));
            if (beats.get(i).symbol().equals("N")) {
                erase(signal, beats, i, strip.rate(), 0);
                graft(donor, ectopics.get(random.nextInt(ectopics.size())).sample(), step, gain, signal, mark);
                beats.set(i, new Mark(mark, "V"));
            }
        }
        return changed(strip, i -> signal[i], beats);
    }

    /** Adds a beat with its ends brought to zero. Each of the strip's samples is {@code step} of the donor's. */
    private static void graft(Recording donor, long beat, double step, double gain, float[] signal, long mark) {
        float[] source = donor.millivolts();
        int first = (int) (beat - 0.12 * donor.rate());
        int last = (int) (beat + 0.3 * donor.rate());
        for (long at = Math.max(0, mark + (long) ((first - beat) / step));
                at < signal.length && beat + (at - mark) * step < last;
                at++) {
            double place = beat + (at - mark) * step;
            double value =
                    source[(int) place] + (source[(int) place + 1] - source[(int) place]) * (place - (int) place);
            double along = (place - first) / (last - first);
            signal[(int) at] += (float) (gain * (value - source[first]) * Math.min(1, 3 * (1 - along)));
        }
    }

    private Recording raiseTWaves(Recording strip) {
        float[] signal = strip.millivolts().clone();
        List<Mark> beats = strip.referenceBeats();
        if (beats.size() < 3) {
            return strip;
        }
        double interval = Math.min(1.2, strip.seconds() / beats.size());
        double height =
                NoiseMixer.qrsHeight(strip) * (0.3 + 0.9 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        double delay = (0.22 + 0.12 * random.nextDouble()) * Math.sqrt(interval) * strip.rate();
        double width = (0.035 + 0.025 * random.nextDouble()) * strip.rate();
        for (Mark beat : beats) {
            double centre = beat.sample() + delay;
            for (int at = (int) Math.max(0, centre - 4 * width);
                    at < Math.min(signal.length, centre + 4 * width);
                    at++) {
                signal[at] += (float) (height * StrictMath.exp(-(at - centre) * (at - centre) / (2 * width * width)));
            }
        }
        return changed(strip, i -> signal[i], strip.original().reference());
    }

    /** Noise with no heart in it, as from a lead that has come off. */
    Recording leadOff() {
        float[] hiss = new float[20 * 360];
        for (int i = 0; i < hiss.length; i++) {
            hiss[i] = (float) (0.005 * Math.rint(random.nextGaussian()));
        }
        return Recording.raw(
                new Recording.Source("off", "off", "II"), random.nextBoolean() ? 360 : 128, hiss, List.of());
    }

    private static Recording changed(Recording strip, IntToDoubleFunction value, List<Mark> marks) {
        float[] signal = new float[strip.millivolts().length];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = (float) value.applyAsDouble(i);
        }
        return Recording.raw(strip.source(), strip.rate(), signal, marks);
    }
}
