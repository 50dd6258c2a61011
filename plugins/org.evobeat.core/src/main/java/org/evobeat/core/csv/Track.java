package org.evobeat.core.csv;

import java.util.function.LongFunction;
import org.evobeat.core.timeline.Gaps;

/**
 * One lead of a file, and the way to its values as they are written.
 *
 * @param unit as the file states it, or empty
 * @param divisor what turns a written value into that unit
 */
record Track(
        String name,
        String unit,
        double divisor,
        double rate,
        Gaps gaps,
        Tally tally,
        LongFunction<Gaps.Stored> from) {}
