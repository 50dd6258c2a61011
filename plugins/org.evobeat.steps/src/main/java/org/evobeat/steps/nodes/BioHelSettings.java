package org.evobeat.steps.nodes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.learn.Parameter;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.learn.RuleSettings.DefaultClass;
import org.evobeat.core.learn.RuleSettings.Option;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;

/** The rule learner's own settings, as a node shows them. */
final class BioHelSettings {
    private static final Map<Parameter, Setting<? extends Number>> NUMBERS = new LinkedHashMap<>();
    private static final Map<Option, Setting<Boolean>> OPTIONS = new LinkedHashMap<>();
    private static final String SEARCH = "Search";
    private static final String BIOHEL = "BioHEL";

    private static final String ACROSS = "Across patients";

    private static final Setting<String> COSTS = Setting.text("classCosts", "Class costs", "")
            .described("Such as S=1.5, V=2: how much worse it is to get a row of that class wrong than any other row.")
            .in(SEARCH)
            .unsetMeans("all equal");
    private static final Setting<DefaultClass> DEFAULT_CLASS = Setting.choice(
                    "defaultClass",
                    "Default class",
                    DefaultClass.MAJORITY,
                    new Choice(DefaultClass.MAJORITY, "Majority", "The commonest class."),
                    new Choice(DefaultClass.MINORITY, "Minority", "The rarest class."),
                    new Choice(DefaultClass.NONE, "None", "Rules may predict every class."))
            .described("The class that no rule predicts, and that a row gets when no rule matches.")
            .in(BIOHEL)
            .asAdvanced();

    private static final Setting<Preset> PRESET = Setting.choice(
                    "preset",
                    "Effort",
                    Preset.STANDARD,
                    new Choice(Preset.QUICK, "Quick", "For trying things out."),
                    new Choice(Preset.STANDARD, "Standard", "Goes over the list several more times."),
                    new Choice(Preset.THOROUGH, "Thorough", "Gives the shortest and most accurate lists."))
            .described(
                    "Sets the length of the search, and the strata, the breakpoint and the price of a bound from the table's size. It applies to each setting that is left at 0, as long as rules are polished; otherwise the two-phase paper's values do.")
            .in(SEARCH);

    static final List<Setting<?>> ALL = List.of(
            PRESET,
            own(
                    Parameter.ENSEMBLE,
                    "Lists that vote",
                    "More than one gives an ensemble, which is more accurate and too long to read. Try 9.",
                    SEARCH),
            option(
                            Option.POLISH,
                            "Polish each rule",
                            "Moves each evolved rule's bounds to their best places, and drops or adds conditions. It gives far fewer rules. Turn it off for BioHEL as published.")
                    .in(SEARCH),
            option(
                            Option.FIT_TO_SIZE,
                            "Suit each stage's size",
                            "Uses fewer strata and a higher breakpoint than you set, where a table or a stage has few rows.")
                    .in(SEARCH)
                    .asAdvanced(),
            own(
                            Parameter.PASSES,
                            "Passes",
                            "How often rules are sought and the whole list is revised. The best list is kept.",
                            SEARCH)
                    .asAdvanced(),
            own(
                            Parameter.ATTRIBUTES_TRIED,
                            "Attributes tried",
                            "Polishing seeks each new condition among at least this many attributes, or all.",
                            SEARCH)
                    .asAdvanced(),
            option(
                            Option.EXPECTED_SIGNS,
                            "Keep to the expected signs",
                            "Polishing bounds a beat feature only on the side that speaks for an ectopic beat: earlier, wider, less like the usual one. Other columns are free.")
                    .in(SEARCH)
                    .asAdvanced(),
            COSTS,
            own(
                            Parameter.MAX_RULES,
                            "Most rules",
                            "The budget for each list; the least useful rules go. 0 is no limit.",
                            SEARCH)
                    .unsetMeans("no limit"),
            own(
                            Parameter.BOUND_PRICE,
                            "Rows that a bound must earn",
                            "Polishing keeps a bound only if it gets this many more rows right. Raise it for fewer, broader rules.",
                            SEARCH)
                    .asAdvanced(),
            own(
                            Parameter.BOUND_SHARE,
                            "Share that a bound must earn",
                            "On top of that, it must earn this share of the rows that its rule gets right. About 0.02 keeps large rules short.",
                            SEARCH)
                    .asAdvanced(),
            own(
                            Parameter.STRICTNESS,
                            "Strictness",
                            "For the first rules, a wrong row costs as much as this many right ones earn. Lower it for noisy labels.",
                            SEARCH)
                    .asAdvanced(),
            own(
                            Parameter.PATIENT_BALANCE,
                            "Patient balance",
                            "At 0 every row counts the same, and at 1 every patient does, within each class.",
                            ACROSS)
                    .asAdvanced(),
            own(
                            Parameter.COMMITTEE,
                            "Committee size",
                            "Learns this many lists from random samples of the patients, and then one list that imitates their vote. It is slower, and holds better on new patients. 0 is off; try 25.",
                            ACROSS)
                    .unsetMeans("none"),
            own(
                            Parameter.PATIENTS_LEFT_OUT,
                            "Patients to leave out",
                            "A rule must still pay without this many of the patients whom it serves best. It needs a patient column.",
                            ACROSS)
                    .asAdvanced(),
            number(Parameter.POPULATION, "Population size", "The rules that compete in each generation."),
            number(Parameter.GENERATIONS, "Generations", "The length of each run of the genetic algorithm."),
            number(
                    Parameter.REPETITIONS,
                    "Runs for each rule",
                    "They run side by side, and the best result becomes the next rule. With polishing, so do those that are nearly as good."),
            number(
                    Parameter.STRATA,
                    "Strata",
                    "The rows are dealt into this many class-balanced parts, and each generation sees the next. More are faster and noisier."),
            number(
                    Parameter.BREAKPOINT,
                    "Coverage breakpoint",
                    "The share of all rows that a rule should cover before precision matters more."),
            number(
                    Parameter.COVERAGE_RATIO,
                    "Coverage ratio",
                    "The share of the coverage reward that a rule has earned at the breakpoint."),
            number(Parameter.TOURNAMENT, "Tournament size", "The rules that compete for each place as a parent."),
            number(
                    Parameter.CROSSOVER,
                    "Crossover probability",
                    "How often two parents swap the ends of their condition lists."),
            number(
                    Parameter.MUTATION,
                    "Mutation probability",
                    "How often a child has a bound moved or its class changed."),
            number(Parameter.GENERALIZE, "Generalize probability", "How often a child loses a condition."),
            number(Parameter.SPECIALIZE, "Specialize probability", "How often a child gains a condition."),
            number(
                    Parameter.INITIAL_ATTRIBUTES,
                    "Attributes in a new rule",
                    "About how many conditions a new rule starts with."),
            number(
                    Parameter.NOMINAL_SHARE,
                    "Nominal value probability",
                    "How likely a new condition on a nominal feature is to allow each value."),
            number(
                    Parameter.THEORY_START,
                    "Length counts from generation",
                    "Before this generation, a rule's length does not count against it."),
            number(
                    Parameter.THEORY_RATIO,
                    "Share of length in fitness",
                    "The share of the best rule's fitness that its length makes up when it starts to count."),
            number(
                    Parameter.THEORY_RELAX,
                    "Length relax factor",
                    "The weight of length shrinks by this factor after ten generations with no progress."),
            option(Option.SMART_INIT, "Centre new rules on a row", "Each new rule is made to match one uncovered row.")
                    .in(BIOHEL)
                    .asAdvanced(),
            option(
                            Option.CLASS_WISE_INIT,
                            "Draw classes evenly",
                            "New rules take each class equally often, however rare it is.")
                    .in(BIOHEL)
                    .asAdvanced(),
            DEFAULT_CLASS);

    private BioHelSettings() {}

    private static Setting<Boolean> option(Option option, String title, String description) {
        Setting<Boolean> setting = Setting.flag(
                        option.key(), title, RuleSettings.of(Preset.STANDARD).has(option))
                .described(description);
        OPTIONS.put(option, setting);
        return setting;
    }

    private static Setting<?> number(Parameter parameter, String title, String description) {
        return own(parameter, title, description + " In BioHEL's files: " + parameter.phrase() + ".", BIOHEL)
                .asAdvanced();
    }

    private static Setting<?> own(Parameter parameter, String title, String description, String section) {
        double initial = RuleSettings.of(Preset.STANDARD).get(parameter);
        double min = parameter.followsPreset() ? 0 : parameter.min();
        Setting<? extends Number> setting = parameter.isWhole()
                ? Setting.integer(parameter.key(), title, (int) initial, (int) min, (int) parameter.max())
                : Setting.number(parameter.key(), title, initial, min, parameter.max());
        NUMBERS.put(parameter, setting);
        return setting.described(description + (parameter.followsPreset() ? " 0 leaves it to the effort." : ""))
                .unsetMeans(parameter.followsPreset() ? "automatic" : "")
                .in(section);
    }

    static RuleSettings from(Settings settings) {
        RuleSettings result = RuleSettings.of(settings.get(PRESET))
                .withCosts(settings.get(COSTS))
                .with(settings.get(DEFAULT_CLASS))
                .with(Parameter.SEED, settings.get(Common.SEED));
        for (Map.Entry<Parameter, Setting<? extends Number>> number : NUMBERS.entrySet()) {
            result =
                    result.with(number.getKey(), settings.get(number.getValue()).doubleValue());
        }
        for (Map.Entry<Option, Setting<Boolean>> option : OPTIONS.entrySet()) {
            result = result.with(option.getKey(), settings.get(option.getValue()));
        }
        return result;
    }
}
