package org.evobeat.core.genetic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Feature;
import org.evobeat.core.signal.Elementary;
import org.evobeat.core.training.TrainingSet;

/** A feature as the formulas see it: on the scale of their constants and sines, and 0 where it is missing. */
public sealed interface Input {
    int feature();

    float of(float value);

    /** What the formulas call it. */
    String name(List<Feature> features);

    /** How it comes from its feature. */
    String describe(List<Feature> features);

    /** A number or its logarithm, standardised. */
    record Scaled(int feature, boolean logarithmic, float centre, float scale) implements Input {
        /** No outlier gets further from the centre, so a formula is never asked far outside what it has seen. */
        static final int LIMIT = 6;

        @Override
        public float of(float value) {
            if (Float.isNaN(value)) {
                return 0;
            }
            return Math.max(-LIMIT, Math.min(LIMIT, ((logarithmic ? log(value) : value) - centre) / scale));
        }

        private static float log(float value) {
            return Elementary.log(Math.max(Float.MIN_NORMAL, Math.min(Float.MAX_VALUE, value)));
        }

        @Override
        public String name(List<Feature> features) {
            String name = features.get(feature).name();
            return name.matches("\\p{Alpha}\\w*") ? name : "[" + name + "]";
        }

        @Override
        public String describe(List<Feature> features) {
            return "(" + (logarithmic ? "ln " : "") + name(features) + (centre < 0 ? " + " : " - ")
                    + Numbers.plainFloat(Math.abs(centre)) + ") / " + Numbers.plainFloat(scale);
        }
    }

    /** Whether a nominal feature has the value with this index. */
    record Is(int feature, int index) implements Input {
        @Override
        public float of(float value) {
            return Float.isNaN(value) ? 0 : value == (float) index ? 1 : -1;
        }

        @Override
        public String name(List<Feature> features) {
            return "[" + features.get(feature).name() + " is "
                    + features.get(feature).values().get(index) + "]";
        }

        @Override
        public String describe(List<Feature> features) {
            return "1 if so, else -1";
        }
    }

    /** One for each numeric feature that varies, and one for each common value of a nominal feature. */
    static List<Input> of(TrainingSet rows) {
        List<Input> inputs = new ArrayList<>();
        for (int feature = 0; feature < rows.features().size(); feature++) {
            float[] column = rows.columns()[feature];
            double[] sorted = IntStream.range(0, column.length)
                    .mapToDouble(row -> column[row])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (sorted.length == 0 || sorted[0] == sorted[sorted.length - 1]) {
                continue;
            }
            if (rows.features().get(feature).nominal()) {
                inputs.addAll(commonValues(feature, sorted));
            } else {
                inputs.add(scaled(feature, sorted));
            }
        }
        return inputs;
    }

    private static List<Is> commonValues(int feature, double[] sorted) {
        int mostValues = 32;
        int[] counts = new int[(int) sorted[sorted.length - 1] + 1];
        Arrays.stream(sorted).forEach(index -> counts[(int) index]++);
        return IntStream.range(0, counts.length)
                .mapToObj(index -> new Is(feature, index))
                .sorted(Comparator.comparingInt(input -> -counts[input.index()]))
                .limit(mostValues)
                .toList();
    }

    /**
     * By the median and a quarter of the span of the middle 80%, rounded so that a reader can check a formula. A positive
     * feature with a long upper tail is taken by its logarithm, or most of its rows would lie too close to tell apart.
     */
    private static Scaled scaled(int feature, double[] sorted) {
        int last = sorted.length - 1;
        int skipped = sorted[last / 10] < sorted[last - last / 10] ? last / 10 : 0;
        double[] marks = {sorted[skipped], sorted[last / 2], sorted[last - skipped]};
        boolean logarithmic = sorted[0] >= 0
                && marks[0] > 0
                && marks[1] > marks[0]
                && marks[2] - marks[1] > 2 * (marks[1] - marks[0]);
        if (logarithmic) {
            Arrays.setAll(marks, i -> Scaled.log((float) marks[i]));
        }
        BigDecimal scale = Digits.keep(3, Math.max(1e-30, (marks[2] - marks[0]) / 4));
        BigDecimal centre = new BigDecimal(marks[1]).setScale(scale.scale() + 3 - scale.precision(), RoundingMode.DOWN);
        return new Scaled(feature, logarithmic, centre.floatValue(), scale.floatValue());
    }
}
