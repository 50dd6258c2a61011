package org.evobeat.core.learn;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
        POLISH("polish");

        private final String key;

        Option(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    private static final int MIN_ROWS_PER_STRATUM = 500;
    private static final double MIN_ROWS_AT_BREAKPOINT = 20;
    private static final double MAX_FITTED_BREAKPOINT = 0.1;

    private final Map<Parameter, Double> values;
    private final Set<Option> options;
    private final DefaultClass defaultClass;

    private RuleSettings(Map<Parameter, Double> values, Set<Option> options, DefaultClass defaultClass) {
        this.values = values;
        this.options = options;
        this.defaultClass = defaultClass;
    }

    /** The paper's settings, with EvoBeat's own additions on. */
    public static RuleSettings standard() {
        return new RuleSettings(new EnumMap<>(Parameter.class), EnumSet.allOf(Option.class), DefaultClass.MAJORITY);
    }

    public double get(Parameter parameter) {
        return values.getOrDefault(parameter, parameter.defaultValue());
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
        return new RuleSettings(changed, options, defaultClass);
    }

    public RuleSettings with(Option option, boolean on) {
        Set<Option> changed = EnumSet.copyOf(options);
        if (on) {
            changed.add(option);
        } else {
            changed.remove(option);
        }
        return new RuleSettings(values, changed, defaultClass);
    }

    public RuleSettings with(DefaultClass policy) {
        return new RuleSettings(values, options, policy);
    }

    /** Settings for a large table would cut a small one into strata of a few rows, and reward rules for one row. */
    RuleSettings suitedTo(int rows) {
        if (!has(Option.FIT_TO_SIZE)) {
            return this;
        }
        double breakpoint = Math.min(MAX_FITTED_BREAKPOINT, MIN_ROWS_AT_BREAKPOINT / rows);
        return with(Parameter.STRATA, Math.max(1, Math.min(count(Parameter.STRATA), rows / MIN_ROWS_PER_STRATUM)))
                .with(Parameter.BREAKPOINT, Math.max(get(Parameter.BREAKPOINT), breakpoint));
    }

    Map<String, String> describe() {
        Map<String, String> described = new TreeMap<>();
        for (Parameter parameter : Parameter.values()) {
            described.put(parameter.key(), Numbers.plain(get(parameter)));
        }
        for (Option option : Option.values()) {
            described.put(option.key(), Boolean.toString(has(option)));
        }
        described.put("defaultClass", defaultClass.name());
        return described;
    }
}
