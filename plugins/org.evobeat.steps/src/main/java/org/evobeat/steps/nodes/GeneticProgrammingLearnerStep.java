package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.Parallel;
import org.evobeat.core.genetic.TreeLearner;
import org.evobeat.core.genetic.TreeSettings;
import org.evobeat.core.genetic.Trees;
import org.evobeat.core.model.Model;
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

/** The Genetic Programming Learner. */
public final class GeneticProgrammingLearnerStep implements Step {
    private static final TreeSettings STANDARD = TreeSettings.STANDARD;
    private static final String EVOLUTION = "Evolution";
    private static final Setting<Integer> TERMS = Setting.integer(
                    "terms", "Most terms in a formula", STANDARD.terms(), 1, TreeSettings.MAX_TERMS)
            .described(
                    "Fewer are easier to read, and more are more accurate. A formula stops growing sooner once new terms do not pay for their size. With 1, each class has a single evolved expression.");
    private static final Setting<Integer> MAX_NODES = Setting.integer(
                    "maxNodes", "Most nodes in a term", STANDARD.maxNodes(), 1, TreeSettings.MAX_NODES)
            .described("Each operator, feature and number is a node.");
    private static final Setting<Integer> POPULATION = Setting.integer(
                    "population", "Population", STANDARD.population(), 2, TreeSettings.MAX_POPULATION)
            .described("The expressions in a generation. The hill climb after the last one takes five steps for each.")
            .in(EVOLUTION);
    private static final Setting<Integer> GENERATIONS = Setting.integer(
                    "generations", "Generations for each term", STANDARD.generations(), 1, 10_000)
            .described("The time grows with this, and with the population.")
            .in(EVOLUTION);
    private static final Setting<Integer> TOURNAMENT = Setting.integer(
                    "tournament", "Tournament size", STANDARD.tournament(), 1, 1000)
            .described("The fittest of this many becomes a parent. Of equally fit ones, it is the smallest.")
            .in(EVOLUTION);
    private static final Setting<Integer> CROSSOVER = Setting.integer(
                    "crossoverPercent", "Crossover (%)", STANDARD.crossoverPercent(), 0, 100)
            .described(
                    "A tenth of a generation is reproduced. Crossover makes this share of the rest, and mutation the others.")
            .in(EVOLUTION);
    private static final Setting<Integer> REVISIONS = Setting.integer(
                    "revisions", "Revisions", STANDARD.revisions(), 0, 100)
            .described("How often each term of the finished formula is evolved again, in the light of all the others.")
            .in(EVOLUTION);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "GeneticProgrammingLearner",
                TreeLearner.NODE,
                StepInfo.Group.LEARN,
                "Evolves a formula for each class.",
                """
                Each class gets a tree of + - * / sin, cos and if, learned from as many rows of that class as of all the others together. A tree is a weighted sum of terms, each evolved by genetic programming against what the others get wrong. It gives log-odds, and the class whose tree is surest is the prediction.

                It takes any table. Numbers are standardised, by their logarithm if they have a long upper tail; a text column gives an input for each of its 32 commonest values; and what is missing counts as 0. Balanced rows make a rare class as likely as the rest, so expect it to be named too often.""",
                List.of(Common.TRAINING_ROWS_IN),
                List.of(
                        Port.model("Model", "The trees, with their signal path and their history."),
                        Port.table(
                                "Formulas",
                                "A row for each tree. The model's view says how the features are standardised.")),
                List.of(
                        Common.CLASS_COLUMN,
                        TERMS,
                        MAX_NODES,
                        Common.SEED,
                        Common.IGNORED_COLUMNS,
                        POPULATION,
                        GENERATIONS,
                        TOURNAMENT,
                        CROSSOVER,
                        REVISIONS,
                        Common.THREADS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.features(settings, Common.first(inputs));
        return Map.of(1, Trees.TABLE);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table table = inputs.table(0);
        TrainingSet rows = Common.trainingSet(settings, table, context);
        TreeSettings chosen = new TreeSettings(
                settings.get(TERMS),
                settings.get(MAX_NODES),
                settings.get(POPULATION),
                settings.get(GENERATIONS),
                settings.get(TOURNAMENT),
                settings.get(CROSSOVER),
                settings.get(REVISIONS),
                settings.get(Common.SEED));
        Model model = Parallel.withThreads(
                settings.get(Common.THREADS), () -> TreeLearner.learn(rows, chosen, context.monitor()));
        context.publish("model", model.classifier().summary());
        return List.of(PortData.of(model), PortData.of(((Trees) model.classifier()).table(model.features())));
    }
}
