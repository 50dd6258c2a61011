package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.Resources;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;

/** Learns a model from a table. The same table and settings give the same model on any number of threads. */
public final class RuleLearner {
    public static final String NODE = "Evolutionary Rule Learner";
    public static final TableSpec CURVE = TableSpec.of(
            ColumnSpec.text("stage"),
            ColumnSpec.integer("rules"),
            ColumnSpec.integer("uncovered rows"),
            ColumnSpec.number("training accuracy %"));

    private static final int MAX_CLASSES = 1000;

    private final Table table;
    private final Examples examples;
    private final RuleSettings settings;
    private final Monitor monitor;

    /** A model, and its training accuracy after each rule. */
    public record Result(Model model, Table curve) {}

    private record Task(String name, Examples examples, SplittableRandom random, Monitor monitor) {}

    public RuleLearner(
            Table rows, String classColumn, List<String> featureColumns, RuleSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        if (featureColumns.isEmpty()) {
            throw new BadInputException("There are no feature columns to learn from");
        }
        Column labels = rows.requireRows("learn from").column(classColumn);
        SortedSet<String> classes = TextColumn.distinct(labels);
        if (classes.size() < 2 || classes.size() > MAX_CLASSES) {
            throw new BadInputException("Learning needs from 2 to " + MAX_CLASSES + " classes, but column \""
                    + classColumn + "\" has "
                    + (classes.size() == 1 ? "the single class " + classes.first() : classes.size() + " values"));
        }
        int patients = rows.find(Beats.PATIENT)
                .map(column -> TextColumn.distinct(column).size())
                .orElse(0);
        if (settings.count(Parameter.PATIENTS_LEFT_OUT) > 0
                && settings.count(Parameter.PATIENTS_LEFT_OUT) >= patients) {
            throw new BadInputException(
                    "Leaving patients out needs more than " + settings.count(Parameter.PATIENTS_LEFT_OUT)
                            + " in the patient column, but the table has " + patients);
        }
        if (settings.count(Parameter.COMMITTEE) > 0 && patients < 3) {
            throw new BadInputException(
                    "A committee needs three patients or more in the patient column, but the table has " + patients);
        }
        table = rows.where(row -> !labels.isMissing(row));
        if (!classes.containsAll(settings.classesWithCosts())) {
            monitor.warn(
                    "Some class costs name no class of the table, whose classes are " + String.join(", ", classes));
        }
        // A few rows with no class are ordinary: they are the detector's false beats.
        if (table.rowCount() < 0.9 * rows.rowCount()) {
            monitor.warn((rows.rowCount() - table.rowCount()) + " rows have no class, and are left out of training");
        }
        examples = Examples.of(table, classColumn, featureColumns);
    }

    /** Learns one list for all classes. */
    public Result learnList() {
        List<RuleListLearner.Result> lists = learn(List.of(""), List.of(examples));
        return result(lists.get(0).list(), lists, Map.of("structure", "RULE_LIST"));
    }

    public Result learnCascade(CascadePlan plan) {
        List<String> labels = plan.stages(examples.labels(), monitor);
        List<String> names = new ArrayList<>(List.of("Phase 1"));
        List<Examples> problems = new ArrayList<>(List.of(plan.gateExamples(examples)));
        for (int stage = 0; stage < labels.size(); stage++) {
            names.add("Phase 2 " + labels.get(stage));
            problems.add(plan.stageExamples(examples, labels, stage));
        }
        List<RuleListLearner.Result> lists = learn(names, problems);
        List<Cascade.Stage> stages = IntStream.range(0, labels.size())
                .mapToObj(i -> new Cascade.Stage(labels.get(i), lists.get(i + 1).list()))
                .toList();
        return result(new Cascade(plan.normal(), lists.get(0).list(), stages), lists, Map.of("structure", "CASCADE"));
    }

    /** The first list takes longest by far, so it reports the progress, and the others share the cores with it. */
    private List<RuleListLearner.Result> learn(List<String> names, List<Examples> problems) {
        SplittableRandom random = new SplittableRandom(settings.count(Parameter.SEED));
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            tasks.add(new Task(
                    names.get(i), problems.get(i), random.split(), i == 0 ? monitor : monitor.withoutProgress()));
        }
        return Parallel.map(tasks, this::learn, Task::name, monitor.withoutProgress());
    }

    private RuleListLearner.Result learn(Task task) {
        return settings.count(Parameter.COMMITTEE) > 0
                ? new Committee(task.examples(), settings, task.random(), task.monitor()).learn(task.name())
                : new RuleListLearner(task.examples(), settings, task.random(), task.monitor()).learn(task.name());
    }

    private Result result(Classifier classifier, List<RuleListLearner.Result> lists, Map<String, String> structure) {
        TableBuilder curve = new TableBuilder(CURVE);
        for (RuleListLearner.Result list : lists) {
            int rules = 0;
            for (RuleListLearner.Point point : list.curve()) {
                curve.add(list.list().name(), rules++, point.uncoveredRows(), 100 * point.accuracy());
            }
        }
        Map<String, String> described = new TreeMap<>(settings.describe());
        described.putAll(structure);
        List<String> patients = table.find(Beats.PATIENT)
                .map(column -> List.copyOf(TextColumn.distinct(column)))
                .orElse(List.of());
        Provenance provenance =
                new Provenance(Resources.version(), NODE, described, table.rowCount(), patients, examples.sha256());
        Lineage lineage = Fingerprint.verify(
                table, examples.features().stream().map(Feature::name).toList());
        return new Result(new Model(classifier, examples.features(), lineage, provenance), curve.build());
    }
}
