package org.evobeat.core.signal;

import java.util.function.UnaryOperator;
import org.evobeat.core.Heap;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Signal;

/**
 * A step that needs many samples in memory at once.
 *
 * @param step what it is, to start a sentence
 * @param bytesPerSample the most that it holds at any time, its input included
 * @param remedy the setting to change if that does not fit
 */
record WholeSignal(String step, int bytesPerSample, String remedy) {
    Signal apply(Signal signal, UnaryOperator<float[]> work) {
        return Signal.written(signal.length(), out -> apply(signal, 0, signal.length(), work, out));
    }

    /** Works on a copy of the samples from one place up to another. */
    void apply(Signal signal, long from, long to, UnaryOperator<float[]> work, Signal.Writer out) {
        out.addAll(Heap.borrow(
                (to - from) * bytesPerSample,
                step + " over " + Numbers.grouped(to - from) + " samples",
                remedy,
                () -> work.apply(signal.range(from, to))));
    }
}
