package org.evobeat.core.edge;

import org.evobeat.core.feature.RunningIntervals;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.SegmentOptions;

/** The numbers of a device's Beat Segmenter, as C. */
final class SegmentSource {
    private SegmentSource() {}

    static void add(Segment segment, double rate, Definitions c) {
        SegmentOptions options = segment.options();
        c.modules("segment")
                .macro("MEASURE_HEADER", "\"evobeat_segment.h\"")
                .whole("SEGMENT_PLACES", segment.places())
                .flag("SEGMENT_BY_RHYTHM", options.length() == SegmentOptions.Length.MEAN_RR)
                .flag("SEGMENT_SCALED", options.scaling() == SegmentOptions.Scaling.ZERO_TO_ONE)
                .flag("SEGMENT_FLAGS_PREMATURE", options.prematureDeviations().isPresent())
                .real("RR_DEVIATIONS", (float) options.prematureDeviations().orElse(0))
                .real("RR_FIRST_GUESS", RunningIntervals.firstGuess(rate))
                .whole("RR_LONGEST", RunningIntervals.longest(rate))
                .whole("RR_MEMORY", RunningIntervals.MEMORY)
                .whole("RR_FEWEST_FOR_SPREAD", RunningIntervals.FEWEST_FOR_SPREAD);
    }
}
