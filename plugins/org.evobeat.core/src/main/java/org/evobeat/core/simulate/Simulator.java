package org.evobeat.core.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;

/**
 * Makes synthetic patients with the eight beat types of the two-phase method.
 *
 * @param noiseMillivolts the size of the muscle noise; baseline wander and mains hum grow with it
 * @param variety about the share by which a wave's height differs between patients; its time and width differ by less
 */
public record Simulator(double seconds, double rate, double noiseMillivolts, double variety, long seed) {
    public static final double USUAL_VARIETY = 0.15;

    /** Starts the name of every synthetic record and patient. */
    public static final String PREFIX = "synthetic-";

    /** Each patient's beats are drawn from one of these; the first is the usual beat. Any five have all eight types. */
    private static final List<String> MIXES = List.of(
            "NNNNNNNNNNNNNNVVAF",
            "LLLLLLLLLLLLLV",
            "NNNNNNNNNNNNNNAAVF",
            "RRRRRRRRRRRRRA",
            "//////////ffNN",
            "NNNNNNNNNNNNNNNNAV");

    public Simulator(double seconds, double rate, double noiseMillivolts, long seed) {
        this(seconds, rate, noiseMillivolts, USUAL_VARIETY, seed);
    }

    /** Makes a patient, numbered from 1, who is the same however many others there are. */
    public Recording patient(int number) {
        Random random = new Random(new SplittableRandom(seed * 1_000_003 + number).nextLong());
        float[] signal = new float[(int) Math.round(seconds * rate)];
        List<Mark> marks = addBeats(signal, MIXES.get((number - 1) % MIXES.size()), random);
        addNoise(signal, random);
        String name = String.format(Locale.ROOT, "%s%02d", PREFIX, number);
        return Recording.raw(new Recording.Source(name, name, "synthetic II"), rate, signal, marks);
    }

    private List<Mark> addBeats(float[] signal, String mix, Random random) {
        Map<Character, BeatShape> shapes = ownShapes(random);
        double usualInterval = 60 / (58 + 40 * random.nextDouble());
        List<Mark> marks = new ArrayList<>();
        double time = -0.3 * usualInterval;
        char previous = mix.charAt(0);
        while (true) {
            char type = previous == mix.charAt(0) ? mix.charAt(random.nextInt(mix.length())) : mix.charAt(0);
            double breathing = StrictMath.sin(2 * Math.PI * 0.25 * time);
            time += usualInterval * timing(previous, type) * (1 + 0.03 * breathing + 0.015 * random.nextGaussian());
            long mark = Math.round(time * rate);
            if (mark >= signal.length) {
                return marks;
            }
            requireNonNull(shapes.get(type))
                    .varied(0.05, random)
                    .scaled(1 + 0.05 * breathing)
                    .addTo(signal, mark, rate);
            marks.add(new Mark(mark, String.valueOf(type)));
            previous = type;
        }
    }

    private Map<Character, BeatShape> ownShapes(Random random) {
        double gain = 0.75 + 0.5 * random.nextDouble();
        UnaryOperator<BeatShape> own = shape -> shape.varied(variety, random).scaled(gain);
        BeatShape normal = own.apply(BeatShape.NORMAL);
        BeatShape ventricular = own.apply(BeatShape.VENTRICULAR);
        BeatShape paced = own.apply(BeatShape.PACED);
        return Map.of(
                'N', normal,
                'L', own.apply(BeatShape.LEFT_BLOCK),
                'R', own.apply(BeatShape.RIGHT_BLOCK),
                'A', own.apply(BeatShape.ATRIAL),
                'V', ventricular,
                '/', paced,
                'F', normal.fusedWith(ventricular),
                'f', normal.fusedWith(paced));
    }

    /** Premature beats come early, and a pause makes up for a ventricular one. */
    private static double timing(char previous, char type) {
        if (type == 'A' || type == 'V') {
            return 0.68;
        }
        return previous == 'V' ? 1.32 : 1;
    }

    private void addNoise(float[] signal, Random random) {
        double wanderHertz = 0.15 + 0.2 * random.nextDouble();
        double mainsHertz = random.nextBoolean() ? 50 : 60;
        for (int i = 0; i < signal.length; i++) {
            double angle = 2 * Math.PI * i / rate;
            double noise = random.nextGaussian()
                    + 8 * StrictMath.sin(wanderHertz * angle)
                    + StrictMath.sin(mainsHertz * angle);
            signal[i] += (float) (noiseMillivolts * noise);
        }
    }
}
