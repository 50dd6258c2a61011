package org.evobeat.core.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.Sha256;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/**
 * The labelled rows of a table, checked and by column.
 *
 * @param table the rows that have a class
 * @param columns the values of each feature, as {@link Feature#read} gives them
 * @param labels each row's class, as text
 * @param classes sorted
 */
public record TrainingSet(Table table, List<Feature> features, float[][] columns, Column labels, List<String> classes) {
    public static TrainingSet of(Table rows, String classColumn, List<String> featureColumns, Monitor monitor) {
        if (featureColumns.isEmpty()) {
            throw new BadInputException("There are no feature columns to learn from");
        }
        if (featureColumns.size() > Model.MAX_FEATURES) {
            throw new BadInputException(
                    "A model can have " + Model.MAX_FEATURES + " features, not " + featureColumns.size());
        }
        Column given = rows.requireRows("learn from").column(classColumn);
        SortedSet<String> classes = TextColumn.distinct(given);
        if (classes.size() < 2 || classes.size() > Model.MAX_CLASSES) {
            throw new BadInputException("Learning needs from 2 to " + Model.MAX_CLASSES + " classes, but column \""
                    + classColumn + "\" has "
                    + (classes.size() == 1 ? "the single class " + classes.first() : classes.size() + " values"));
        }
        Table table = rows.where(row -> !given.isMissing(row));
        // A few rows with no class are ordinary: they are the detector's false beats.
        if (table.rowCount() < 0.9 * rows.rowCount()) {
            monitor.warn((rows.rowCount() - table.rowCount()) + " rows have no class, and are left out of training");
        }
        List<Feature> features = featureColumns.stream()
                .map(name -> table.spec().require(name).type().isNumeric()
                        ? Feature.numeric(name)
                        : Feature.nominal(name, values(table, name)))
                .toList();
        requireShortNames(classColumn, classes);
        features.forEach(feature -> requireShortNames(feature.name(), feature.values()));
        float[][] columns =
                features.stream().map(feature -> feature.read(table)).toArray(float[][]::new);
        Column labels = TextColumn.generate(table.rowCount(), table.column(classColumn)::text);
        return new TrainingSet(table, features, columns, labels, List.copyOf(classes));
    }

    /** A model with longer ones could not be read back. */
    private static void requireShortNames(String column, Collection<String> values) {
        if (column.length() > Json.MAX_NAME || values.stream().anyMatch(value -> value.length() > Json.MAX_NAME)) {
            throw new BadInputException("Column \"" + column + "\" has a name or a text of more than " + Json.MAX_NAME
                    + " characters, which a model cannot hold");
        }
    }

    private static SortedSet<String> values(Table table, String name) {
        SortedSet<String> values = TextColumn.distinct(table.column(name));
        if (values.size() > Feature.MAX_VALUES) {
            throw new BadInputException("Column \"" + name + "\" has " + values.size()
                    + " different texts, and a nominal feature may have " + Feature.MAX_VALUES + ". Leave it out");
        }
        return values;
    }

    public int rowCount() {
        return table.rowCount();
    }

    /** Each row's place in {@link #classes}. */
    public int[] classIndices() {
        return IntStream.range(0, rowCount())
                .map(row -> Collections.binarySearch(classes, requireNonNull(labels.text(row))))
                .toArray();
    }

    /** Sorted; none if the table does not name them. */
    public List<String> patients() {
        return table.find(Beats.PATIENT)
                .map(column -> List.copyOf(TextColumn.distinct(column)))
                .orElse(List.of());
    }

    /** Gives a classifier that was learned from these rows its provenance and, if they are unchanged, their path. */
    public Model model(Classifier classifier, String learner, Map<String, String> settings) {
        Provenance provenance =
                new Provenance(Resources.version(), learner, settings, rowCount(), patients(), sha256());
        Lineage lineage =
                Fingerprint.verify(table, features.stream().map(Feature::name).toList());
        return new Model(classifier, features, lineage, provenance);
    }

    /** A hash of the features' own hashes, so that the cores can share the work, and of the labels. */
    public String sha256() {
        MessageDigest digest = Sha256.start();
        IntStream.range(0, columns.length)
                .parallel()
                .mapToObj(this::sha256)
                .toList()
                .forEach(digest::update);
        StringBuilder lines = new StringBuilder();
        for (int row = 0; row < labels.size(); row++) {
            lines.append(labels.text(row)).append('\n');
        }
        digest.update(lines.toString().getBytes(UTF_8));
        return Sha256.finish(digest);
    }

    private byte[] sha256(int feature) {
        MessageDigest digest = Sha256.start();
        digest.update(Csv.line(features.get(feature).name()).getBytes(UTF_8));
        digest.update(Csv.line(features.get(feature).values()).getBytes(UTF_8));
        ByteBuffer bytes = ByteBuffer.allocate(labels.size() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(columns[feature]);
        return digest.digest(bytes.array());
    }
}
