package org.evobeat.core.detect;

import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.GapBridge;
import org.evobeat.core.signal.Ring;

/**
 * Lennox and Mahmud's detector, one sample at a time. {@code evobeat_rms.c} is its twin.
 *
 * <p>A peak at the centre of a sliding window is a beat if it reaches the square root of the window's RMS. That is no
 * ratio, so the signal must be in millivolts. Departures from the paper: the baseline is taken off, a peak may point
 * either way, and it must be the largest within a radius.
 */
final class RmsDetector {
    /** The height of a sample that is missing, beyond the record, or on a dead line. It has no part in the RMS. */
    private static final float ABSENT = 0;

    private final RmsPlan plan;
    private final LongConsumer beats;
    private final GapBridge bridge = new GapBridge();
    private final Ring heights;
    private float baseline;
    private long now;

    private RmsDetector(RmsPlan plan, LongConsumer beats) {
        this.plan = plan;
        this.beats = beats;
        heights = new Ring(plan.memory());
    }

    static long[] detect(Signal signal, double rate) {
        LongStream.Builder beats = LongStream.builder();
        RmsDetector detector = new RmsDetector(new RmsPlan(rate), beats);
        for (float[] block : signal.blocks()) {
            for (float sample : block) {
                detector.push(sample);
            }
        }
        detector.flush();
        return beats.build().toArray();
    }

    private void push(float sample) {
        float deflection = bridge.push(sample) - baseline;
        baseline += plan.baselinePace * deflection;
        advance(bridge.inGap() ? ABSENT : Math.abs(deflection));
    }

    private void flush() {
        for (int i = 0; i < plan.halfWindow; i++) {
            advance(ABSENT);
        }
    }

    private void advance(float height) {
        heights.set(now, height);
        long centre = now++ - plan.halfWindow;
        if (Peaks.isPeak(heights, centre, plan.radius) && heights.get(centre) >= threshold(centre)) {
            beats.accept(centre);
        }
    }

    /** Peaks are few, so summing afresh for each costs little, and no rounding builds up as in a running sum. */
    private float threshold(long centre) {
        float squares = 0;
        int present = 0;
        for (int offset = -plan.halfWindow; offset <= plan.halfWindow; offset++) {
            float height = heights.get(centre + offset);
            squares += height * height;
            present += height > ABSENT ? 1 : 0;
        }
        float rms = (float) Math.sqrt(squares / (float) present);
        return (float) Math.sqrt(rms);
    }
}
