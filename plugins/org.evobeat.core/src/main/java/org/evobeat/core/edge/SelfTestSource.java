package org.evobeat.core.edge;

import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.model.Model;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;

/** The strip that a device plays at boot, and a digest of what Java makes of it, as {@code evobeat_self_test.c} has them. */
final class SelfTestSource {
    private static final int POINTS_A_SECOND = 120;
    private static final int ONE_POINT = 65_536;
    private static final int STEPS_A_MILLIVOLT = 64;
    /** Longer than the usual detectors' warm-ups and blocks. */
    private static final int SECONDS = 12;

    private SelfTestSource() {}

    static void add(Model model, List<String> labels, DevicePath path, Definitions c) {
        int[] points = points();
        int step = (int) Math.round(POINTS_A_SECOND * ONE_POINT / path.inputRate());
        float[] strip = new float[(int) (SECONDS * path.inputRate())];
        for (int i = 0; i < strip.length; i++) {
            int left = points[i * step / ONE_POINT % points.length];
            int right = points[(i * step / ONE_POINT + 1) % points.length];
            strip[i] = (left * ONE_POINT + (right - left) * (i * step % ONE_POINT))
                    / (float) (STEPS_A_MILLIVOLT * ONE_POINT);
        }
        c.heading("The self-test")
                .whole("STRIP_SAMPLES", strip.length)
                .macro("STRIP_STEP", step + "u")
                .macro("STRIP_DIGEST", Integer.toUnsignedString(digest(model, labels, path, strip)) + "u")
                .bytes("strip", points);
    }

    /** Two normal beats and a ventricular one with its pause, cut so that they can be played in a loop. */
    private static int[] points() {
        Recording patient = new Simulator(60, POINTS_A_SECOND, 0.005, 1).patient(1);
        List<Mark> beats = patient.referenceBeats();
        int first = IntStream.range(1, beats.size() - 3)
                .filter(i -> beats.subList(i, i + 3).stream()
                        .map(Mark::symbol)
                        .toList()
                        .equals(List.of("N", "N", "V")))
                .findFirst()
                .orElseThrow();
        int lead = POINTS_A_SECOND / 4;
        return IntStream.range(
                        (int) beats.get(first).sample() - lead,
                        (int) beats.get(first + 3).sample() - lead)
                .map(i -> Math.round(patient.millivolts()[i] * STEPS_A_MILLIVOLT))
                .map(point -> Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, point)))
                .toArray();
    }

    private static int digest(Model model, List<String> labels, DevicePath path, float[] strip) {
        int features = path.measure().featureNames().size();
        Recording raw = Recording.raw(new Recording.Source("strip", "", ""), path.inputRate(), strip, List.of());
        int digest = 0;
        for (Pipeline.Beat beat : new Pipeline(model).beats(raw)) {
            digest = mix(mix(digest, (int) beat.sample()), labels.indexOf(beat.label()));
            for (int feature = 0; feature < features; feature++) {
                float value = beat.measured().value(feature);
                digest = mix(digest, Float.isNaN(value) ? 1 : Float.floatToRawIntBits(value));
            }
        }
        return digest;
    }

    private static int mix(int digest, int word) {
        return (Integer.rotateLeft(digest, 5) ^ word) * 16_777_619;
    }
}
