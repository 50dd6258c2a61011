package org.evobeat.core.detect;

import org.evobeat.core.signal.Ring;

/** What the RMS and adaptive detectors take for a peak. {@code evobeat_peaks.h} is its twin. */
final class Peaks {
    static final double RADIUS_SECONDS = 0.25;
    /** Rounding leaves a trace of a flat line in a filter, below this many millivolts. */
    static final float FLAT = 1e-6f;

    private Peaks() {}

    /** Whether a value is above a flat line, and none within the radius is larger. Of equal values, the first counts. */
    static boolean isPeak(Ring values, long place, int radius) {
        float height = values.get(place);
        if (height <= FLAT) {
            return false;
        }
        for (int offset = 1; offset <= radius; offset++) {
            if (values.get(place - offset) >= height || values.get(place + offset) > height) {
                return false;
            }
        }
        return true;
    }
}
