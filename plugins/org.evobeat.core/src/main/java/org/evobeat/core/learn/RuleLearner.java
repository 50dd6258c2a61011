package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Rules;
import org.evobeat.core.model.Vote;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;

/** Learns a model from a table. The same table and settings give the same model on any number of threads. */
public final class RuleLearner {
    public static final String NODE = "Evolutionary Rule Learner";
    public static final TableSpec CURVE = TableSpec.of(
            ColumnSpec.text("stage"),
            ColumnSpec.integer("rules"),
            ColumnSpec.integer("uncovered rows"),
            ColumnSpec.number("training accuracy %"));

    private final TrainingSet training;
    private final Examples examples;
    private final RuleSettings settings;
    private final Monitor monitor;

    /** A model, and its training accuracy after each rule. */
    public record Result(Model model, Table curve) {}

    /** The lists for one problem. */
    private record Learned(List<RuleListLearner.Result> lists) {
        Rules rules() {
            return lists.size() == 1
                    ? lists.get(0).list()
                    : new Vote(lists.stream().map(RuleListLearner.Result::list).toList());
        }
    }

    private record Task(String name, Examples examples, SplittableRandom random, Monitor monitor) {}

    public RuleLearner(
            Table rows, String classColumn, List<String> featureColumns, RuleSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        training = TrainingSet.of(rows, classColumn, featureColumns, monitor);
        int patients = training.patients().size();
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
        if (settings.count(Parameter.COMMITTEE) > 0 && settings.count(Parameter.ENSEMBLE) > 1) {
            throw new BadInputException(
                    "A committee ends in one list, so it cannot be an ensemble too. Set one of their sizes back");
        }
        List<String> classes = training.classes();
        if (!classes.containsAll(settings.classesWithCosts())) {
            monitor.warn(
                    "Some class costs name no class of the table, whose classes are " + String.join(", ", classes));
        }
        examples = Examples.of(training);
    }

    /** Learns one list for all classes, or several that vote. */
    public Result learnList() {
        List<Learned> learned = learn(List.of(""), List.of(examples));
        return result(learned.get(0).rules(), learned, Map.of("structure", "RULE_LIST"));
    }

    public Result learnCascade(CascadePlan plan) {
        List<String> labels = plan.stages(examples.labels(), monitor);
        List<String> names = new ArrayList<>(List.of("Phase 1"));
        List<Examples> problems = new ArrayList<>(List.of(plan.gateExamples(examples)));
        for (int stage = 0; stage < labels.size(); stage++) {
            names.add("Phase 2 " + labels.get(stage));
            problems.add(plan.stageExamples(examples, labels, stage));
        }
        List<Learned> lists = learn(names, problems);
        List<Cascade.Stage> stages = IntStream.range(0, labels.size())
                .mapToObj(i -> new Cascade.Stage(labels.get(i), lists.get(i + 1).rules()))
                .toList();
        return result(new Cascade(plan.normal(), lists.get(0).rules(), stages), lists, Map.of("structure", "CASCADE"));
    }

    /** The first list takes longest by far, so it reports the progress, and the others share the cores with it. */
    private List<Learned> learn(List<String> names, List<Examples> problems) {
        SplittableRandom random = new SplittableRandom(settings.count(Parameter.SEED));
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            tasks.add(new Task(
                    names.get(i), problems.get(i), random.split(), i == 0 ? monitor : monitor.withoutProgress()));
        }
        return Parallel.map(tasks, this::learn, Task::name, monitor.withoutProgress());
    }

    private Learned learn(Task task) {
        if (settings.count(Parameter.ENSEMBLE) > 1) {
            return new Learned(Ensemble.learn(
                    task.name(),
                    BinnedRows.of(task.examples(), settings),
                    settings.count(Parameter.ENSEMBLE),
                    settings,
                    task.random(),
                    task.monitor()));
        }
        return new Learned(List.of(
                settings.count(Parameter.COMMITTEE) > 0
                        ? new Committee(task.examples(), settings, task.random(), task.monitor()).learn(task.name())
                        : new RuleListLearner(task.examples(), settings, task.random(), task.monitor())
                                .learn(task.name())));
    }

    private Result result(Classifier classifier, List<Learned> learned, Map<String, String> structure) {
        TableBuilder curve = new TableBuilder(CURVE);
        for (RuleListLearner.Result list :
                learned.stream().flatMap(own -> own.lists().stream()).toList()) {
            int rules = 0;
            for (RuleListLearner.Point point : list.curve()) {
                curve.add(list.list().name(), rules++, point.uncoveredRows(), 100 * point.accuracy());
            }
        }
        Map<String, String> described = new TreeMap<>(settings.describe());
        described.putAll(structure);
        return new Result(training.model(classifier, NODE, described), curve.build());
    }
}
