package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.report.SearchFigure;
import org.evobeat.core.select.SwarmSelector;
import org.evobeat.core.select.SwarmSettings;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The PSO Feature Selector. */
public final class PsoFeatureSelectorStep implements Step {
    private static final Setting<Integer> FEATURES = Setting.integer(
                    "features", "Features to keep", 15, 1, SwarmSettings.MAX_FEATURES)
            .described("The other feature columns are removed.");
    private static final Setting<Integer> PARTICLES = Setting.integer(
                    "particles", "Particles", 20, SwarmSettings.MIN_PARTICLES, SwarmSettings.MAX_PARTICLES)
            .described("How many choices are judged in each iteration, on all cores.");
    private static final Setting<Integer> ITERATIONS = Setting.integer(
                    "iterations", "Iterations", 30, 1, SwarmSettings.MAX_ITERATIONS)
            .described("The second output shows whether the last ones still gained anything.");
    private static final Setting<Integer> ROWS = Setting.integer(
                    "rows", "Rows to judge on", 4000, SwarmSettings.MIN_ROWS, SwarmSettings.MAX_ROWS)
            .described("They are drawn once, at random. The time grows with the square of their number.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "PsoFeatureSelector",
                "PSO Feature Selector",
                StepInfo.Group.BEATS,
                "Chooses features by particle swarm optimisation.",
                """
                Each particle is a choice of features. The better particles search around their own best choice, the worse ones fly to the swarm's best, and the others do both. A choice's error is the share of rows whose nearest other row, by those features, is of another class. It takes any table: numbers are standardised, and text columns are nominal features.

                Give it the training rows only. The test rows need no change, since the Beat Predictor reads the columns that its model names. The signal path stays valid, so a model of the output can be exported whole. The output's columns are known only once the node has run.""",
                List.of(Common.TRAINING_ROWS_IN),
                List.of(
                        Port.table("Chosen columns", "The same rows, without the features that were not chosen."),
                        Port.table(
                                "Search",
                                "For each iteration: the best error so far, its features, and the swarm's mean error."),
                        Port.figure("Search plot", "The best and the mean error by iteration.")),
                List.of(
                        Common.CLASS_COLUMN,
                        FEATURES,
                        PARTICLES,
                        ITERATIONS,
                        ROWS,
                        Common.SEED,
                        Common.IGNORED_COLUMNS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.features(settings, Common.first(inputs));
        return Map.of(1, SwarmSelector.SEARCH);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table table = inputs.table(0).requireRows("choose features from");
        List<String> offered = Common.features(settings, table.spec());
        SwarmSelector.Selection chosen = SwarmSelector.select(
                TrainingSet.of(table, settings.get(Common.CLASS_COLUMN), offered, context.monitor()),
                new SwarmSettings(
                        settings.get(FEATURES),
                        settings.get(PARTICLES),
                        settings.get(ITERATIONS),
                        settings.get(ROWS),
                        settings.get(Common.SEED)),
                context.monitor());
        context.publish("chosen features", String.join(", ", chosen.features()));
        context.publish("error with the chosen", chosen.error());
        context.publish("error with all", chosen.errorWithAll());
        List<String> kept = table.spec().names().stream()
                .filter(name -> !offered.contains(name) || chosen.features().contains(name))
                .toList();
        return List.of(
                PortData.of(Fingerprint.keepColumns(table, kept)),
                PortData.of(chosen.search()),
                PortData.of(() -> SearchFigure.of(chosen.search())));
    }
}
