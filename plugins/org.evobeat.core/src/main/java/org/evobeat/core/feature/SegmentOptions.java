package org.evobeat.core.feature;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;

/**
 * How a beat's samples become its row.
 *
 * @param paddedLength how many values a row is padded or truncated to; 0 with {@link Length#FIXED}
 * @param prematureDeviations absent if the row has no prematurity flag
 */
public record SegmentOptions(Length length, int paddedLength, Scaling scaling, OptionalDouble prematureDeviations) {
    public static final int MAX_PADDED_LENGTH = 4000;
    public static final double MAX_DEVIATIONS = 10;
    public static final SegmentOptions PLAIN =
            new SegmentOptions(Length.FIXED, 0, Scaling.NONE, OptionalDouble.empty());

    private static final String LENGTH = "length";
    private static final String PADDED_LENGTH = "paddedLength";
    private static final String SCALING = "scaling";
    private static final String DEVIATIONS = "prematureDeviations";

    /** How many samples a beat has. All but the first are padded. */
    public enum Length {
        FIXED,
        FIXED_PADDED,
        MEAN_RR
    }

    /** What is done to a beat's millivolts. */
    public enum Scaling {
        NONE,
        ZERO_TO_ONE
    }

    public SegmentOptions {
        if (length == Length.FIXED) {
            paddedLength = 0;
        } else if (paddedLength < 1 || paddedLength > MAX_PADDED_LENGTH) {
            throw new BadInputException("A padded row has 1 to " + MAX_PADDED_LENGTH + " values, not " + paddedLength);
        }
        double deviations = prematureDeviations.orElse(0);
        if (!(deviations >= 0 && deviations <= MAX_DEVIATIONS)) {
            throw new BadInputException("A premature beat is early by 0 to " + Numbers.plain(MAX_DEVIATIONS)
                    + " standard deviations, not by " + Numbers.plain(deviations));
        }
    }

    static SegmentOptions from(PathStep step) {
        Map<String, String> given = step.settings();
        return new SegmentOptions(
                given.containsKey(LENGTH) ? step.choice(LENGTH, Length.class) : Length.FIXED,
                given.containsKey(LENGTH) ? step.integer(PADDED_LENGTH) : 0,
                given.containsKey(SCALING) ? step.choice(SCALING, Scaling.class) : Scaling.NONE,
                given.containsKey(DEVIATIONS) ? OptionalDouble.of(step.number(DEVIATIONS)) : OptionalDouble.empty());
    }

    /** Only the options that are in use, so that a plain segment's path equals that of the models from before them. */
    Map<String, String> toSettings() {
        Map<String, String> settings = new HashMap<>();
        if (isPadded()) {
            settings.put(LENGTH, length.name());
            settings.put(PADDED_LENGTH, Integer.toString(paddedLength));
        }
        if (scaling != Scaling.NONE) {
            settings.put(SCALING, scaling.name());
        }
        prematureDeviations.ifPresent(deviations -> settings.put(DEVIATIONS, Numbers.plain(deviations)));
        return settings;
    }

    boolean isPadded() {
        return length != Length.FIXED;
    }
}
