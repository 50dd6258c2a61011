package org.evobeat.core.weka;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.learn.Parameter;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.RulesJson;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;
import weka.classifiers.RandomizableClassifier;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Utils;

/** Our rule learner as a classifier for Weka's own tools. */
public final class EvolutionaryRules extends RandomizableClassifier {
    private static final long serialVersionUID = 1L;
    private static final String DEFAULT_PRESET = "quick";
    private static final List<String> PRESETS = Stream.of(Preset.values())
            .map(known -> known.name().toLowerCase(Locale.ROOT))
            .toList();

    private String preset = DEFAULT_PRESET;
    private int maxRules;
    /** The answer where the training rows had one class or no features, so that there was nothing to learn. */
    private double[] classShares = {};
    /** Weka copies and saves classifiers by serialization, which our models do not take part in. */
    private @Nullable String modelJson;

    private transient @Nullable Model model;

    public static void main(String[] options) {
        runClassifier(new EvolutionaryRules(), options);
    }

    /** Weka's dialog shows this, and the texts named after each property. */
    public String globalInfo() {
        return "EvoBeat's evolutionary rule learner, after BioHEL. It evolves an ordered list of readable rules.";
    }

    public String presetTipText() {
        return "How long it searches: " + String.join(", ", PRESETS) + ".";
    }

    public String getPreset() {
        return preset;
    }

    public void setPreset(String name) {
        if (!PRESETS.contains(name)) {
            throw new IllegalArgumentException("The preset must be one of " + PRESETS + ", but is " + name);
        }
        preset = name;
    }

    public String maxRulesTipText() {
        return "The most rules that it may learn; 0 for no limit.";
    }

    public int getMaxRules() {
        return maxRules;
    }

    public void setMaxRules(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("The most rules must be 0 or more, but is " + count);
        }
        maxRules = count;
    }

    @Override
    public Enumeration<Option> listOptions() {
        List<Option> options = new ArrayList<>(List.of(
                new Option("\t" + presetTipText() + "\n\t(default " + DEFAULT_PRESET + ")", "P", 1, "-P <preset>"),
                new Option("\t" + maxRulesTipText() + "\n\t(default 0)", "R", 1, "-R <num>")));
        options.addAll(Collections.list(super.listOptions()));
        return Collections.enumeration(options);
    }

    @Override
    public void setOptions(String[] options) throws Exception {
        String name = Utils.getOption('P', options);
        setPreset(name.isEmpty() ? DEFAULT_PRESET : name);
        String count = Utils.getOption('R', options);
        setMaxRules(count.isEmpty() ? 0 : Integer.parseInt(count));
        super.setOptions(options);
        Utils.checkForRemainingOptions(options);
    }

    @Override
    public String[] getOptions() {
        return Stream.concat(Stream.of("-P", preset, "-R", Integer.toString(maxRules)), Stream.of(super.getOptions()))
                .toArray(String[]::new);
    }

    @Override
    public Capabilities getCapabilities() {
        Capabilities capabilities = super.getCapabilities();
        capabilities.disableAll();
        List.of(
                        Capability.NOMINAL_ATTRIBUTES,
                        Capability.NUMERIC_ATTRIBUTES,
                        Capability.DATE_ATTRIBUTES,
                        Capability.MISSING_VALUES,
                        Capability.NOMINAL_CLASS,
                        Capability.MISSING_CLASS_VALUES)
                .forEach(capabilities::enable);
        capabilities.setMinimumNumberInstances(0);
        return capabilities;
    }

    @Override
    public void buildClassifier(Instances data) throws Exception {
        getCapabilities().testWithFail(data);
        int[] counts = data.attributeStats(data.classIndex()).nominalCounts;
        double total = IntStream.of(counts).sum();
        classShares = IntStream.of(counts)
                .mapToDouble(count -> total == 0 ? 1.0 / counts.length : count / total)
                .toArray();
        List<String> features = Collections.list(data.enumerateAttributes()).stream()
                .map(Attribute::name)
                .toList();
        model = null;
        modelJson = null;
        if (!features.isEmpty()
                && IntStream.of(counts).filter(count -> count > 0).count() > 1) {
            // Weka's seeds may be negative, and ours may not.
            RuleSettings settings = RuleSettings.of(Preset.valueOf(preset.toUpperCase(Locale.ROOT)))
                    .with(Parameter.SEED, getSeed() & Integer.MAX_VALUE)
                    .with(Parameter.MAX_RULES, maxRules);
            model = new RuleLearner(table(data), data.classAttribute().name(), features, settings, Monitor.SILENT)
                    .learnList()
                    .model();
            modelJson = ModelFile.toJson(model);
        }
    }

    private static Table table(Instances data) {
        List<ColumnSpec> specs = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < data.numAttributes(); index++) {
            Attribute attribute = data.attribute(index);
            double[] values = data.attributeToDoubleArray(index);
            if (attribute.isNominal()) {
                specs.add(ColumnSpec.text(attribute.name()));
                columns.add(TextColumn.generate(
                        values.length, row -> Double.isNaN(values[row]) ? null : attribute.value((int) values[row])));
            } else {
                float[] narrow = new float[values.length];
                IntStream.range(0, values.length).forEach(row -> narrow[row] = (float) values[row]);
                specs.add(ColumnSpec.number(attribute.name()));
                columns.add(NumberColumn.of(narrow));
            }
        }
        return new Table(new TableSpec(specs), columns);
    }

    /** The rule's class gets its confidence, and all classes share the rest. */
    @Override
    public double[] distributionForInstance(Instance instance) {
        if (model == null) {
            return classShares.clone();
        }
        List<Feature> features = model.features();
        Prediction prediction = model.classifier()
                .predict(index ->
                        value(instance, index < instance.classIndex() ? index : index + 1, features.get(index)));
        double[] shares = new double[classShares.length];
        Arrays.fill(shares, (1 - prediction.confidence()) / shares.length);
        shares[instance.classAttribute().indexOfValue(prediction.label())] += prediction.confidence();
        return shares;
    }

    private static float value(Instance instance, int attribute, Feature feature) {
        if (!feature.nominal() || instance.isMissing(attribute)) {
            return (float) instance.value(attribute);
        }
        int index = feature.values().indexOf(instance.stringValue(attribute));
        return index < 0 ? Float.NaN : index;
    }

    @Override
    public String getRevision() {
        return Resources.version();
    }

    @Override
    public String toString() {
        if (model == null) {
            return classShares.length == 0
                    ? "EvolutionaryRules: No model built yet."
                    : "EvolutionaryRules: No rules, since there was one class or no attribute to learn from.";
        }
        return model.summary() + "\n\n" + model.classifier().describe(model.features());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        model = modelJson == null
                ? null
                : ModelFile.fromJson(
                        modelJson, Map.of(RulesJson.RULE_LIST, RulesJson::read, RulesJson.VOTE, RulesJson::read));
    }
}
