package org.evobeat.core.learn;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/** The settings of the rule learner. Immutable, and checked when built. */
public final class RuleSettings {
    /** The class that no rule predicts, and that a row gets when none matches. */
    public enum DefaultClass {
        MAJORITY,
        MINORITY,
        /** Rules may predict every class, and the default is the commonest that is left. */
        NONE
    }

    /** What can be switched on or off. */
    public enum Option {
        /** New rules are centred on an uncovered row. */
        SMART_INIT("smartInit"),
        /** That row's class is drawn evenly, and not by its share. */
        CLASS_WISE_INIT("classWiseInit"),
        /** Strata and breakpoint are limited by the number of rows. Not in BioHEL. */
        FIT_TO_SIZE("fitToSize"),
        /** Each evolved rule is improved by a local search. Not in BioHEL. */
        POLISH("polish"),
        /** Polishing bounds a beat feature only on the side that speaks for an ectopic beat. Not in BioHEL. */
        EXPECTED_SIGNS("expectedSigns");

        private final String key;

        Option(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    private static final int MIN_ROWS_PER_STRATUM = 500;

    private final Preset preset;
    private final Map<Parameter, Double> values;
    private final Set<Option> options;
    private final DefaultClass defaultClass;
    private final Map<String, Double> costs;

    private RuleSettings(
            Preset preset,
            Map<Parameter, Double> values,
            Set<Option> options,
            DefaultClass defaultClass,
            Map<String, Double> costs) {
        this.preset = preset;
        this.costs = costs;
        this.values = values;
        this.options = options;
        this.defaultClass = defaultClass;
    }

    /** The paper's operators and EvoBeat's own additions, with the effort of a preset. */
    public static RuleSettings of(Preset preset) {
        return new RuleSettings(
                preset, new EnumMap<>(Parameter.class), EnumSet.allOf(Option.class), DefaultClass.MAJORITY, Map.of());
    }

    /** A setting that is left to the preset is 0, until the table's size is known. */
    public double get(Parameter parameter) {
        Double value = values.get(parameter);
        return value != null ? value : parameter.followsPreset() ? 0 : parameter.defaultValue();
    }

    int count(Parameter parameter) {
        return (int) get(parameter);
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    public DefaultClass defaultClass() {
        return defaultClass;
    }

    public RuleSettings with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new EnumMap<>(values);
        changed.put(parameter, parameter.check(value));
        return new RuleSettings(preset, changed, options, defaultClass, costs);
    }

    public RuleSettings with(Option option, boolean on) {
        Set<Option> changed = EnumSet.copyOf(options);
        if (on) {
            changed.add(option);
        } else {
            changed.remove(option);
        }
        return new RuleSettings(preset, values, changed, defaultClass, costs);
    }

    public RuleSettings with(DefaultClass policy) {
        return new RuleSettings(preset, values, options, policy, costs);
    }

    /** Takes costs such as {@code S=3, V=2}: how much worse it is to miss a row of that class than of one that is not named. */
    public RuleSettings withCosts(String text) {
        Map<String, Double> parsed = new TreeMap<>();
        for (String entry :
                text.replaceAll("\\s+", " ").replaceAll(" ?= ?", "=").split("[,; ]+")) {
            Matcher parts = Pattern.compile("(.+)=(\\d{1,6}(?:\\.\\d+)?)").matcher(entry);
            if (parts.matches() && Double.parseDouble(parts.group(2)) > 0) {
                parsed.put(parts.group(1), Double.valueOf(parts.group(2)));
            } else if (!entry.isEmpty()) {
                throw new BadInputException(
                        "A class cost is a class and a number above 0, such as S=3, but one is \"" + entry + "\"");
            }
        }
        return new RuleSettings(preset, values, options, defaultClass, parsed);
    }

    double cost(String label) {
        return costs.getOrDefault(label, 1.0);
    }

    Set<String> classesWithCosts() {
        return costs.keySet();
    }

    /** A committee's vote already holds the costs and has no noise, so it can be followed closely. */
    RuleSettings forImitation() {
        return withCosts("")
                .with(Parameter.PATIENTS_LEFT_OUT, 0)
                .with(Parameter.STRICTNESS, 8)
                .with(Parameter.BOUND_SHARE, get(Parameter.BOUND_SHARE) / 4);
    }

    /** Gives every setting its value for a table of this size. Evolution without polishing needs the paper's effort. */
    RuleSettings suitedTo(int rows) {
        Map<Parameter, Double> suited = new EnumMap<>(Parameter.class);
        Map<Parameter, Double> presets = has(Option.POLISH) ? preset.values(rows) : Map.of();
        for (Parameter parameter : Parameter.values()) {
            boolean open = parameter.followsPreset() && get(parameter) == 0;
            suited.put(parameter, open ? presets.getOrDefault(parameter, parameter.defaultValue()) : get(parameter));
        }
        if (has(Option.FIT_TO_SIZE)) {
            // Settings for a large table would cut a small one into strata of a few rows.
            suited.merge(Parameter.STRATA, Math.max(1, Math.floor(rows / (double) MIN_ROWS_PER_STRATUM)), Math::min);
            suited.merge(Parameter.BREAKPOINT, Preset.leastBreakpoint(rows), Math::max);
        }
        return new RuleSettings(preset, suited, options, defaultClass, costs);
    }

    Map<String, String> describe() {
        Map<String, String> described = new TreeMap<>();
        for (Parameter parameter : Parameter.values()) {
            described.put(parameter.key(), Numbers.plain(get(parameter)));
        }
        for (Option option : Option.values()) {
            described.put(option.key(), Boolean.toString(has(option)));
        }
        described.put("preset", preset.name());
        described.put("defaultClass", defaultClass.name());
        described.put(
                "classCosts",
                costs.entrySet().stream()
                        .map(cost -> cost.getKey() + "=" + Numbers.plain(cost.getValue()))
                        .collect(Collectors.joining(", ")));
        return described;
    }
}
