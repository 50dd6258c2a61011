package org.evobeat.core.detect;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.GapBridge;
import org.evobeat.core.signal.Ring;

/**
 * Bizjak and Gams's detector, one sample at a time. {@code evobeat_adaptive.c} is its twin.
 *
 * <p>The signal is low-passed, centred on its sliding median and differentiated. A slope of either sign is a beat if it
 * reaches 80% of the average of the slopes' envelope. The paper defines neither the envelope nor the average. Departures
 * from it: the slope must be the steepest within a radius, and the mark moves to the largest deflection beside it.
 */
final class AdaptiveDetector {
    private static final float SHARE_OF_AVERAGE = 0.8f;

    private final AdaptivePlan plan;
    private final LongConsumer beats;
    private final GapBridge bridge = new GapBridge();
    private final Ring smoothed;
    private final Ring centred;
    private final Ring slopes;
    /** The median's window. */
    private final float[] sorted;

    private float envelope;
    private float average;
    private int averaged;
    private long now;
    private long inputs;

    private AdaptiveDetector(AdaptivePlan plan, LongConsumer beats) {
        this.plan = plan;
        this.beats = beats;
        smoothed = new Ring(plan.memory());
        centred = new Ring(plan.memory());
        slopes = new Ring(plan.memory());
        sorted = new float[2 * plan.halfMedian + 1];
    }

    static long[] detect(Signal signal, double rate) {
        LongStream.Builder beats = LongStream.builder();
        AdaptiveDetector detector = new AdaptiveDetector(new AdaptivePlan(rate), beats);
        for (float[] block : signal.blocks()) {
            for (float sample : block) {
                detector.push(sample);
            }
        }
        detector.flush();
        return beats.build().toArray();
    }

    private void push(float sample) {
        inputs++;
        advance(sample);
    }

    private void flush() {
        for (int i = 0; i < plan.longestDelay(); i++) {
            advance(Float.NaN);
        }
    }

    private void advance(float sample) {
        float previous = smoothed.get(now - 1);
        smoothed.set(now, previous + plan.smoothing * (bridge.push(sample) - previous));
        float median = slideMedian(smoothed.get(now - sorted.length), smoothed.get(now));
        long centre = now++ - plan.halfMedian;
        centred.set(centre, smoothed.get(centre) - median);
        float slope = Math.abs(centred.get(centre) - centred.get(centre - plan.slopeSpan));
        slopes.set(centre, slope);
        // Through a gap or a flat line, the threshold stays as it was.
        if (slope > Peaks.FLAT) {
            envelope = Math.max(slope, envelope * plan.decay);
            averaged = Math.min(averaged + 1, plan.averaged);
            average += (envelope - average) / (float) averaged;
        }
        judge(centre - plan.wait);
    }

    private float slideMedian(float oldest, float newest) {
        int at = Arrays.binarySearch(sorted, oldest);
        for (; at > 0 && sorted[at - 1] > newest; at--) {
            sorted[at] = sorted[at - 1];
        }
        for (; at + 1 < sorted.length && sorted[at + 1] < newest; at++) {
            sorted[at] = sorted[at + 1];
        }
        sorted[at] = newest;
        return sorted[plan.halfMedian];
    }

    private void judge(long place) {
        if (slopes.get(place) >= SHARE_OF_AVERAGE * average && Peaks.isPeak(slopes, place, plan.radius)) {
            long mark = largestDeflection(place) - plan.delay;
            if (mark >= 0 && mark < inputs) {
                beats.accept(mark);
            }
        }
    }

    private long largestDeflection(long place) {
        long best = place - plan.search;
        for (long at = best + 1; at <= place + plan.search; at++) {
            best = Math.abs(centred.get(at)) > Math.abs(centred.get(best)) ? at : best;
        }
        return best;
    }
}
