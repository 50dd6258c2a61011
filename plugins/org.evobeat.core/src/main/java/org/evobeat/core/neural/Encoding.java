package org.evobeat.core.neural;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Row;
import org.evobeat.core.training.TrainingSet;

/**
 * How a row of features becomes a network's inputs.
 *
 * @param signal how many of the first inputs are a signal that can be convolved
 */
public record Encoding(List<Input> inputs, int signal) {
    /** Keeps sums finite, whatever a row holds. */
    private static final float LIMIT = 1e9f;

    /** What is done to the numeric features. */
    public enum Scaling {
        NONE,
        MIN_MAX,
        STANDARD
    }

    /**
     * One input: {@code (x - offset) * scale}, where x is a numeric feature, or is 1 if a nominal one has a value and else 0.
     *
     * @param value the index of that value, or -1 for a numeric feature
     * @param usual stands in for a number that is missing or infinite
     */
    public record Input(int feature, int value, float offset, float scale, float usual) {
        float of(float cell) {
            float x = value >= 0 ? (cell == (float) value ? 1 : 0) : Float.isFinite(cell) ? cell : usual;
            float scaled = (x - offset) * scale;
            return scaled > LIMIT ? LIMIT : scaled < -LIMIT ? -LIMIT : scaled;
        }

        public String name(List<Feature> features) {
            Feature own = features.get(feature);
            return value < 0 ? own.name() : own.name() + " is " + own.values().get(value);
        }
    }

    public Encoding {
        inputs = List.copyOf(inputs);
    }

    /**
     * Takes the scales from the training rows.
     *
     * @param convolved whether the signal's columns share one scale, as a filter that slides over them needs
     * @param sideColumns numeric features that are not part of the signal
     */
    static Encoding fit(TrainingSet rows, Scaling scaling, boolean convolved, Collection<String> sideColumns) {
        List<Feature> features = rows.features();
        int[] signal = IntStream.range(0, features.size())
                .filter(at -> !features.get(at).nominal()
                        && !sideColumns.contains(features.get(at).name()))
                .toArray();
        List<Input> inputs = new ArrayList<>();
        if (convolved) {
            Input shared = numeric(rows, scaling, signal);
            IntStream.of(signal)
                    .forEach(at -> inputs.add(new Input(at, -1, shared.offset, shared.scale, shared.usual)));
        } else {
            inputs.addAll(IntStream.of(signal)
                    .parallel()
                    .mapToObj(at -> numeric(rows, scaling, at))
                    .toList());
        }
        for (int at = 0; at < features.size(); at++) {
            for (int value = 0; value < features.get(at).values().size(); value++) {
                inputs.add(new Input(at, value, 0, 1, 0));
            }
            if (!features.get(at).nominal()
                    && sideColumns.contains(features.get(at).name())) {
                inputs.add(numeric(rows, scaling, at));
            }
        }
        return new Encoding(inputs, signal.length);
    }

    private static Input numeric(TrainingSet rows, Scaling scaling, int... features) {
        DoubleSummaryStatistics all = finite(rows, features).summaryStatistics();
        double mean = all.getAverage();
        double offset =
                switch (scaling) {
                    case NONE -> 0;
                    case MIN_MAX -> all.getCount() == 0 ? 0 : all.getMin();
                    case STANDARD -> mean;
                };
        double spread =
                switch (scaling) {
                    case NONE -> 1;
                    case MIN_MAX -> all.getMax() - all.getMin();
                    case STANDARD ->
                        Math.sqrt(finite(rows, features)
                                .map(value -> (value - mean) * (value - mean))
                                .average()
                                .orElse(0));
                };
        float scale = (float) (1 / spread);
        return new Input(
                features.length > 0 ? features[0] : 0,
                -1,
                (float) offset,
                scale > 0 && Float.isFinite(scale) ? scale : 1,
                (float) mean);
    }

    private static DoubleStream finite(TrainingSet rows, int[] features) {
        return IntStream.of(features)
                .mapToObj(feature -> rows.columns()[feature])
                .flatMapToDouble(column -> IntStream.range(0, column.length).mapToDouble(row -> column[row]))
                .filter(Double::isFinite);
    }

    int side() {
        return inputs.size() - signal;
    }

    float[] encode(Row row) {
        float[] encoded = new float[inputs.size()];
        for (int i = 0; i < encoded.length; i++) {
            encoded[i] = inputs.get(i).of(row.value(inputs.get(i).feature()));
        }
        return encoded;
    }

    float[][] encode(TrainingSet rows) {
        return IntStream.range(0, rows.rowCount())
                .parallel()
                .mapToObj(row -> encode(feature -> rows.columns()[feature][row]))
                .toArray(float[][]::new);
    }
}
