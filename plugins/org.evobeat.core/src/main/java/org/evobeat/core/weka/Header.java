package org.evobeat.core.weka;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Row;
import org.evobeat.core.training.TrainingSet;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** Our features and classes as Weka's attributes. The class comes last. */
final class Header {
    /** Weka stores longer values as serialized objects of their own, which no filter would see. */
    private static final int LONGEST_VALUE = 180;

    private final Instances empty;

    Header(List<Feature> features, List<String> classes) {
        ArrayList<Attribute> attributes = new ArrayList<>();
        features.forEach(feature -> attributes.add(
                feature.nominal() ? nominal(feature.name(), feature.values()) : new Attribute(feature.name())));
        Set<String> names = features.stream().map(Feature::name).collect(Collectors.toSet());
        String className = "class";
        while (names.contains(className)) {
            className += "_";
        }
        attributes.add(nominal(className, classes));
        empty = new Instances("evobeat", attributes, 0);
        empty.setClassIndex(features.size());
    }

    private static Attribute nominal(String name, List<String> values) {
        // Weka's filters cannot take a nominal attribute with no values, which is what an empty text column gives.
        return new Attribute(
                name,
                values.isEmpty()
                        ? List.of("none")
                        : IntStream.range(0, values.size())
                                .mapToObj(i -> values.get(i).length() <= LONGEST_VALUE
                                        ? values.get(i)
                                        : values.get(i).substring(0, LONGEST_VALUE) + "... " + i)
                                .toList());
    }

    Instances instances(TrainingSet rows) {
        Instances all = new Instances(empty, rows.rowCount());
        int[] classes = rows.classIndices();
        IntStream.range(0, classes.length)
                .forEach(row -> all.add(instance(feature -> rows.columns()[feature][row], classes[row])));
        return all;
    }

    Instance unlabelled(Row row) {
        return instance(row, Double.NaN);
    }

    /** An infinite value counts as missing, since it would spoil every mean and split point. */
    private Instance instance(Row row, double classIndex) {
        double[] values = new double[empty.numAttributes()];
        for (int feature = 0; feature < empty.classIndex(); feature++) {
            float value = row.value(feature);
            values[feature] = Float.isFinite(value) ? value : Double.NaN;
        }
        values[empty.classIndex()] = classIndex;
        Instance instance = new DenseInstance(1, values);
        instance.setDataset(empty);
        return instance;
    }
}
