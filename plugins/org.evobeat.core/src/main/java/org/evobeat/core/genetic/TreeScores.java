package org.evobeat.core.genetic;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Row;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.evobeat.core.weka.WekaLearner;
import org.evobeat.core.weka.WekaSettings;

/** Scores each tree alone, as its class against the rest, beside a random forest that learns from the tree's own rows. */
public final class TreeScores {
    public static final String CLASS = "class";
    public static final String TREE = "tree's balanced accuracy %";
    public static final String FOREST = "forest's balanced accuracy %";
    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text(CLASS),
            ColumnSpec.integer("test rows"),
            ColumnSpec.number("Se %"),
            ColumnSpec.number("specificity %"),
            ColumnSpec.number("+P %"),
            ColumnSpec.number(TREE),
            ColumnSpec.number(FOREST),
            ColumnSpec.number("tree less forest"));

    private final Model model;
    private final Trees trees;
    private final String classColumn;
    private final Table test;

    public TreeScores(Model model, Table test, String classColumn) {
        if (!(model.classifier() instanceof Trees own)) {
            throw new BadInputException(
                    "The model is from the " + model.provenance().learner()
                            + ", and has no trees to score. Connect one from the " + TreeLearner.NODE);
        }
        this.model = model;
        this.classColumn = classColumn;
        trees = own;
        Column classes = test.column(classColumn);
        this.test = test.where(row -> !classes.isMissing(row)).requireRows("score");
    }

    /** With no training rows, the forests' scores are missing. */
    public Table table(Optional<Table> training, int forestSize, Monitor monitor) {
        Optional<TrainingSet> learned = training.map(rows -> learnedFrom(rows, monitor));
        IntFunction<Row> rows = model.rows(test);
        List<float[]> outputs = IntStream.range(0, test.rowCount())
                .mapToObj(row -> trees.outputs(rows.apply(row)))
                .toList();
        TableBuilder table = new TableBuilder(SPEC);
        for (int place = 0; place < trees.formulas().size(); place++) {
            int tree = place;
            String label = trees.formulas().get(tree).label();
            monitor.progress(tree / (double) trees.formulas().size(), "Class " + label);
            Outcomes own = outcomes(label, row -> outputs.get(row)[tree] > 0);
            double forest = learned.filter(all -> own.positives() > 0)
                    .map(all -> balanced(forest(all, label, forestSize, monitor)))
                    .orElse(Double.NaN);
            table.add(
                    label,
                    own.positives(),
                    own.sensitivity(),
                    own.specificity(),
                    own.positivePredictivity(),
                    balanced(own),
                    forest,
                    balanced(own) - forest);
        }
        return table.build();
    }

    private TrainingSet learnedFrom(Table training, Monitor monitor) {
        List<String> features = model.features().stream().map(Feature::name).toList();
        TrainingSet rows = TrainingSet.of(training, classColumn, features, monitor);
        if (!rows.sha256().equals(model.provenance().dataHash())) {
            throw new BadInputException(
                    "These training rows are not those that the model learned from, so a forest of them would be no fair match");
        }
        return rows;
    }

    private Outcomes forest(TrainingSet all, String label, int size, Monitor monitor) {
        int seed = TreeSettings.seedOf(model.provenance());
        TrainingSet rows = OneAgainstRest.rows(all, label, seed);
        List<float[]> columns =
                model.features().stream().map(feature -> feature.read(test)).toList();
        List<String> answers = WekaLearner.labelOnce(
                rows,
                new WekaSettings.Forest(size, 0, 0, seed),
                IntStream.range(0, test.rowCount())
                        .<Row>mapToObj(row -> feature -> columns.get(feature)[row])
                        .toList(),
                monitor);
        return outcomes(label, row -> answers.get(row).equals(OneAgainstRest.OWN));
    }

    private Outcomes outcomes(String label, IntPredicate claimed) {
        Column classes = test.column(classColumn);
        Outcomes outcomes = Outcomes.NONE;
        for (int row = 0; row < test.rowCount(); row++) {
            outcomes = outcomes.plus(label.equals(classes.text(row)), claimed.test(row), 1);
        }
        return outcomes;
    }

    /** The accuracy that equally many rows of the class and of the rest would give. */
    private static double balanced(Outcomes outcomes) {
        return (outcomes.sensitivity() + outcomes.specificity()) / 2;
    }
}
