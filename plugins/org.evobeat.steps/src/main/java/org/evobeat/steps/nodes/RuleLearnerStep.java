package org.evobeat.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.evaluate.CrossValidation;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.learn.BioHelConfig;
import org.evobeat.core.learn.CascadePlan;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.RuleTable;
import org.evobeat.core.report.LearningCurves;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Evolutionary Rule Learner. */
public final class RuleLearnerStep implements Step {
    enum Structure {
        RULE_LIST,
        CASCADE
    }

    private static final Setting<Structure> STRUCTURE = Setting.choice(
                    "structure",
                    "Structure",
                    Structure.RULE_LIST,
                    new Choice(Structure.RULE_LIST, "One rule list", "One list names every class."),
                    new Choice(
                            Structure.CASCADE,
                            "Two-phase cascade",
                            "One list tells normal from abnormal; then a list for each class, in turn, may claim an abnormal row. A row that none claims is X."))
            .described("How the rules are arranged.");
    private static final Setting<String> NORMAL = Setting.text("normalClass", "Normal class", "N")
            .described("The class that phase 1 tells from all others.")
            .when(STRUCTURE, Structure.CASCADE);
    private static final Setting<String> STAGES = Setting.text("stages", "Phase 2 classes", "")
            .described(
                    "In order, with commas or spaces between them. The paper's are L R V / A f F. Leave it empty for all classes, the commonest first.")
            .when(STRUCTURE, Structure.CASCADE)
            .unsetMeans("all, the commonest first");
    private static final Setting<Integer> FOLDS = Setting.integer("folds", "Cross-validation folds", 0, 0, 1000)
            .described(
                    "From 2 on, the patients are dealt into this many folds, and the Cross-validation port has each row predicted by a model that never saw its patient. Use it to choose settings without touching the test patients.")
            .in("Validation")
            .unsetMeans("none");
    private static final Setting<String> CONFIG = Setting.text(
                    Setting.Kind.INPUT_FILE, "configFile", "BioHEL configuration file", "")
            .described("If one is given, what it says overrules the settings above, the seed included.")
            .in("Running")
            .asAdvanced()
            .unsetMeans("none");

    @Override
    public StepInfo info() {
        List<Setting<?>> settings = new ArrayList<>(
                List.of(Common.CLASS_COLUMN, STRUCTURE, NORMAL, STAGES, Common.SEED, Common.IGNORED_COLUMNS));
        settings.addAll(BioHelSettings.ALL.stream()
                .filter(setting -> !setting.advanced())
                .toList());
        settings.add(FOLDS);
        settings.addAll(BioHelSettings.ALL.stream().filter(Setting::advanced).toList());
        settings.addAll(List.of(Common.THREADS, CONFIG));
        return new StepInfo(
                "RuleLearner",
                RuleLearner.NODE,
                StepInfo.Group.LEARN,
                "Evolves an ordered list of readable rules.",
                """
                A genetic algorithm evolves one rule, the rows that it covers are taken away, and so on until no good rule is left. This is BioHEL (Bacardit, Burke and Krasnogor, 2009). It takes any table: numeric columns get intervals, text columns get sets of values, and a missing value passes no condition.

                If the table comes unchanged from the Beat Segmenter, the model keeps the whole signal path, and the Edge Exporter can put it on a device.""",
                List.of(Common.TRAINING_ROWS_IN),
                List.of(
                        Port.model("Model", "The rules, with their signal path and their history."),
                        Port.table("Rules", "A row for each rule, in words, with the training rows that it decided."),
                        Port.table("Training curve", "The training accuracy of each list after each of its rules."),
                        Port.table(
                                "Cross-validation",
                                "The training rows with predictions from cross-validation, for a scorer. It is empty unless folds are set."),
                        Port.figure("Training plot", "The training curve, with a line for each rule list.")),
                settings);
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.features(settings, Common.first(inputs));
        plan(settings);
        BioHelSettings.from(settings);
        if (settings.get(FOLDS) > 0) {
            Common.first(inputs).require(Beats.PATIENT);
        }
        return Map.of(
                1, RuleTable.SPEC, 2, RuleLearner.CURVE, 3, Common.first(inputs).append(Predictor.SPEC));
    }

    private static Optional<CascadePlan> plan(Settings settings) {
        return settings.get(STRUCTURE) == Structure.CASCADE
                ? Optional.of(
                        new CascadePlan(Common.required(settings, NORMAL).strip(), Common.words(settings.get(STAGES))))
                : Optional.empty();
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        RuleSettings chosen = BioHelSettings.from(settings);
        RuleSettings effective = settings.get(CONFIG).isBlank()
                ? chosen
                : BioHelConfig.read(context.resolve(settings.get(CONFIG)), chosen);
        Table rows = inputs.table(0);
        BiFunction<Table, Monitor, RuleLearner.Result> learn = (part, monitor) -> {
            RuleLearner learner = new RuleLearner(
                    part,
                    settings.get(Common.CLASS_COLUMN),
                    Common.features(settings, rows.spec()),
                    effective,
                    monitor);
            return Parallel.withThreads(
                    settings.get(Common.THREADS),
                    () -> plan(settings).map(learner::learnCascade).orElseGet(learner::learnList));
        };
        int folds = settings.get(FOLDS);
        double share = 1.0 / (folds + 1);
        RuleLearner.Result result = learn.apply(rows, context.monitor().part(0, share));
        Table validated = folds == 0
                ? rows.select(new int[0]).append(new TableBuilder(Predictor.SPEC).build())
                : CrossValidation.byPatient(
                        rows,
                        folds,
                        (part, monitor) -> learn.apply(part, monitor).model(),
                        context.monitor().part(share, 1));
        context.publish("rules", result.model().classifier().ruleCount());
        return List.of(
                PortData.of(result.model()),
                PortData.of(RuleTable.of(result.model())),
                PortData.of(result.curve()),
                PortData.of(validated),
                PortData.of(() -> LearningCurves.figure(result.curve())));
    }
}
