package org.evobeat.core.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.table.TextColumn;

/**
 * The rows of one learning problem, with a byte for each value.
 *
 * @param classes the labels, sorted; a row's class is an index into them
 * @param bins for each row, the bin of each attribute, padded so that they can be read eight at a time
 */
record BinnedRows(
        Attribute[] attributes,
        List<String> classes,
        int[] classOfRow,
        int[] patientOfRow,
        float[] weights,
        byte[][] bins) {
    private static final int ROWS_PER_TASK = 512;
    private static final long HUGE = 100_000_000;

    static BinnedRows of(Examples examples, RuleSettings settings) {
        int[] rows = examples.labelledRows();
        List<String> classes = List.copyOf(TextColumn.distinct(examples.labels()));
        int[] classOfRow = Arrays.stream(rows)
                .map(row -> Collections.binarySearch(
                        classes, requireNonNull(examples.labels().text(row))))
                .toArray();
        Attribute[] attributes = IntStream.range(0, examples.features().size())
                .parallel()
                .mapToObj(feature -> attributesOf(examples, feature, rows, settings))
                .flatMap(List::stream)
                .filter(attribute -> attribute.bins() > 1)
                .toArray(Attribute[]::new);
        byte[][] bins = new byte[rows.length][];
        IntStream.rangeClosed(0, rows.length / ROWS_PER_TASK).parallel().forEach(task -> {
            int end = Math.min(rows.length, (task + 1) * ROWS_PER_TASK);
            for (int i = task * ROWS_PER_TASK; i < end; i++) {
                bins[i] = new byte[(attributes.length + Long.BYTES - 1) / Long.BYTES * Long.BYTES];
            }
            for (int a = 0; a < attributes.length; a++) {
                float[] column = examples.columns()[attributes[a].feature()];
                fill(bins, a, attributes[a], column, rows, task * ROWS_PER_TASK, end);
            }
        });
        int[] patientOfRow =
                Arrays.stream(rows).map(row -> examples.patients()[row]).toArray();
        return new BinnedRows(
                attributes,
                classes,
                classOfRow,
                patientOfRow,
                RowWeights.of(classOfRow, classes, patientOfRow, settings),
                bins);
    }

    private static void fill(
            byte[][] bins, int index, Attribute attribute, float[] column, int[] rows, int from, int to) {
        for (int i = from; i < to; i++) {
            bins[i][index] = (byte) attribute.bin(column[rows[i]]);
        }
    }

    private static List<Attribute> attributesOf(Examples examples, int index, int[] rows, RuleSettings settings) {
        Feature feature = examples.features().get(index);
        BeatFeature.Sign sign = BeatFeature.named(feature.name())
                .filter(known -> settings.has(RuleSettings.Option.EXPECTED_SIGNS))
                .map(BeatFeature::sign)
                .orElse(BeatFeature.Sign.EITHER);
        // The bit planes of half as many bins take two thirds of the memory.
        int maxBins =
                (long) rows.length * examples.features().size() > HUGE ? Attribute.MISSING / 2 : Attribute.MISSING;
        return feature.nominal()
                ? NominalAttribute.of(index, feature.values().size())
                : List.of(new NumericAttribute(index, sign, examples.columns()[index], rows, maxBins));
    }

    int size() {
        return bins.length;
    }

    List<Condition> conditions(long[] genes) {
        List<Condition> conditions = new ArrayList<>();
        for (long gene : genes) {
            Attribute attribute = attributes[Gene.attribute(gene)];
            if (Gene.test(gene) != attribute.anyBin()) {
                conditions.add(attribute.condition(gene));
            }
        }
        return conditions;
    }
}
