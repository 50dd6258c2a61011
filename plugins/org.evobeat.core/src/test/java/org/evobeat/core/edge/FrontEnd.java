package org.evobeat.core.edge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;

/** A synthetic patient, as the ADC sees them through the default gain and offset. */
final class FrontEnd {
    static final int RATE = 360;
    static final float[] SIGNAL = new Simulator(30, RATE, 0.02, 7).patient(1).millivolts();
    static final int[] COUNTS = IntStream.range(0, SIGNAL.length)
            .map(i -> Math.max(0, Math.min(16_383, Math.round((750 + 550 * SIGNAL[i]) * 16_384 / 2000))))
            .toArray();

    private FrontEnd() {}

    static String countLines() {
        return Arrays.stream(COUNTS).mapToObj(count -> count + "\n").collect(Collectors.joining());
    }

    static float millivolts(int count, float gain, float offset) {
        return (count * (2000f / 16_384) - offset) / gain;
    }

    static List<Pipeline.Beat> javasBeats(float[] signal) {
        return new Pipeline(ShippedModel.load())
                .beats(Recording.raw(new Recording.Source("r", "p", "II"), RATE, signal, List.of()));
    }

    static List<Pipeline.Beat> javasBeatsOfCounts() {
        float[] signal = new float[COUNTS.length];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = millivolts(COUNTS[i], 550, 750);
        }
        return javasBeats(signal);
    }

    static List<String> lines(List<Pipeline.Beat> beats) {
        return beats.stream().map(beat -> beat.sample() + "," + beat.label()).toList();
    }

    static boolean isAbnormal(Pipeline.Beat beat) {
        return !beat.label().equals("N");
    }
}
