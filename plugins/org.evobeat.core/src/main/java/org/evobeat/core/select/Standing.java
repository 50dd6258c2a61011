package org.evobeat.core.select;

import java.util.Arrays;
import java.util.List;

/** Where a particle's error stands in the swarm, which decides what pulls it. */
enum Standing {
    /** Pulled to its own best place only. */
    BETTER,
    /** Pulled to its own best place and to the swarm's. */
    GENERAL,
    /** Pulled to the swarm's best place only. */
    WORSE;

    /** The two borders are the mean of the errors below the swarm's mean, and the mean of those above it. */
    static List<Standing> of(int[] errors) {
        double mean = Arrays.stream(errors).average().orElseThrow();
        double low =
                Arrays.stream(errors).filter(error -> error < mean).average().orElse(Double.NEGATIVE_INFINITY);
        double high =
                Arrays.stream(errors).filter(error -> error > mean).average().orElse(Double.POSITIVE_INFINITY);
        return Arrays.stream(errors)
                .mapToObj(error -> error <= low ? BETTER : error >= high ? WORSE : GENERAL)
                .toList();
    }
}
