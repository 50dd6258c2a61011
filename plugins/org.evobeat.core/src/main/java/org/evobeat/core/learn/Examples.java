package org.evobeat.core.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.Sha256;
import org.evobeat.core.model.Feature;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/**
 * Labelled rows, by column.
 *
 * @param columns the values of each feature, as {@link Feature#read} gives them
 * @param labels each row's class, or null for a row that is not to be learned from
 * @param patients a number for each row's patient; all 0 if the table names none
 */
record Examples(List<Feature> features, float[][] columns, Column labels, int[] patients) {
    /** More values than this mark a column of names or notes, from which rules would only learn rows by heart. */
    private static final int MAX_VALUES = 1000;

    static Examples of(Table table, String classColumn, List<String> featureColumns) {
        List<Feature> features = featureColumns.stream()
                .map(name -> table.spec().require(name).type().isNumeric()
                        ? Feature.numeric(name)
                        : Feature.nominal(name, values(table, name)))
                .toList();
        float[][] columns =
                features.stream().map(feature -> feature.read(table)).toArray(float[][]::new);
        Column labels = table.column(classColumn);
        return new Examples(features, columns, TextColumn.generate(labels.size(), labels::text), patients(table));
    }

    private static int[] patients(Table table) {
        Map<String, Integer> numbers = new HashMap<>();
        Optional<Column> names = table.find(Beats.PATIENT);
        return names.isEmpty()
                ? new int[table.rowCount()]
                : IntStream.range(0, table.rowCount())
                        .map(row -> numbers.computeIfAbsent(
                                String.valueOf(names.get().text(row)), name -> numbers.size()))
                        .toArray();
    }

    private static SortedSet<String> values(Table table, String name) {
        SortedSet<String> values = TextColumn.distinct(table.column(name));
        if (values.size() > MAX_VALUES) {
            throw new BadInputException("Column \"" + name + "\" has " + values.size()
                    + " different texts, and a nominal feature may have " + MAX_VALUES + ". Leave it out");
        }
        return values;
    }

    /** The same rows under other labels. */
    Examples relabelled(TextColumn.Source source) {
        return new Examples(features, columns, TextColumn.generate(labels.size(), source), patients);
    }

    int[] labelledRows() {
        return IntStream.range(0, labels.size())
                .filter(row -> !labels.isMissing(row))
                .toArray();
    }

    String sha256() {
        MessageDigest digest = Sha256.start();
        ByteBuffer bytes = ByteBuffer.allocate(labels.size() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int feature = 0; feature < columns.length; feature++) {
            digest.update(Csv.line(features.get(feature).name()).getBytes(UTF_8));
            digest.update(Csv.line(features.get(feature).values()).getBytes(UTF_8));
            bytes.asFloatBuffer().put(columns[feature]);
            digest.update(bytes.array());
        }
        for (int row = 0; row < labels.size(); row++) {
            digest.update((Objects.requireNonNullElse(labels.text(row), "") + "\n").getBytes(UTF_8));
        }
        return Sha256.finish(digest);
    }
}
