package org.evobeat.core.signal;

import org.evobeat.core.record.Signal;

/**
 * Subtracts the median of a running median, one sample at a time. {@code evobeat_baseline.c} is its twin. Beyond the
 * ends of a record, its first or last sample is repeated.
 */
final class MedianBaseline {
    private final RunningMedian first;
    private final RunningMedian second;
    private final float[] waiting;
    private int oldest;
    private float held;
    private boolean started;

    private MedianBaseline(BaselineRemover.Reach reach) {
        first = new RunningMedian(2 * reach.first() + 1);
        second = new RunningMedian(2 * reach.second() + 1);
        waiting = new float[reach.delay()];
    }

    static Signal subtract(Signal signal, BaselineRemover.Reach reach) {
        MedianBaseline baseline = new MedianBaseline(reach);
        Signal.Cursor samples = signal.cursor();
        return Signal.written(signal.length(), out -> {
            for (long i = 0; i < signal.length() + reach.delay(); i++) {
                float output = baseline.push(i < signal.length() ? samples.at(i) : Float.NaN);
                if (i >= reach.delay()) {
                    out.add(output);
                }
            }
        });
    }

    /** Gives the output for the sample that came a delay ago. The last good sample stands in for a missing one. */
    private float push(float sample) {
        if (Float.isFinite(sample)) {
            if (!started) {
                first.fill(sample);
                second.fill(sample);
                started = true;
            }
            held = sample;
        }
        first.add(held);
        second.add(first.median());
        float due = waiting[oldest];
        waiting[oldest] = sample;
        oldest = oldest + 1 == waiting.length ? 0 : oldest + 1;
        return Float.isFinite(due) ? due - second.median() : Float.NaN;
    }
}
