package org.evobeat.core.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.evobeat.core.io.Numbers;

/** A test of one feature. A missing value passes no test. */
public sealed interface Condition {
    /** The index of the feature. */
    int feature();

    boolean holds(float value);

    String describe(Feature described);

    /** Holds from {@code low} up to but not including {@code high}. An infinite bound is no bound. */
    record Interval(int feature, float low, float high) implements Condition {
        @Override
        public boolean holds(float value) {
            return value >= low && (value < high || high == Float.POSITIVE_INFINITY);
        }

        @Override
        public String describe(Feature described) {
            String name = described.name();
            if (high == Float.POSITIVE_INFINITY) {
                return low == Float.NEGATIVE_INFINITY ? name + " is known" : name + " >= " + Numbers.plainFloat(low);
            }
            String below = name + " < " + Numbers.plainFloat(high);
            return low == Float.NEGATIVE_INFINITY ? below : Numbers.plainFloat(low) + " <= " + below;
        }
    }

    /** Holds for the nominal values that have these indices. */
    record OneOf(int feature, List<Integer> values) implements Condition {
        public OneOf {
            values = values.stream().sorted().distinct().toList();
        }

        @Override
        public boolean holds(float value) {
            return !Float.isNaN(value) && Collections.binarySearch(values, (int) value) >= 0;
        }

        @Override
        public String describe(Feature described) {
            return values.stream()
                    .map(described.values()::get)
                    .collect(Collectors.joining(" or ", described.name() + " is ", ""));
        }
    }
}
