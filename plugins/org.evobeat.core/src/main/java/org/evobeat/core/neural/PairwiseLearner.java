package org.evobeat.core.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.table.Table;
import org.evobeat.core.training.Shuffle;
import org.evobeat.core.training.TrainingSet;

/**
 * Adds Bizjak and Gams's pairwise networks to a main one. Each tells its two classes from each other and from the rest.
 *
 * @param mainWeight what the main network counts for, where all the networks of one class together count for at most 1
 */
public record PairwiseLearner(Architecture architecture, double sureEnough, double mainWeight, Schedule schedule) {
    public static final String NODE = "Pairwise Ensemble Learner";
    private static final int MAX_CLASSES = 32;

    private record Task(int first, int second, String name, SplittableRandom random) {}

    public Learned learn(Model main, Table table, String classColumn, Monitor monitor) {
        if (!(main.classifier() instanceof NeuralClassifier alone)
                || alone.vote().isPresent()) {
            throw new BadInputException("The model must come from the " + NetworkLearner.NODE + ", but is from the "
                    + main.provenance().learner());
        }
        TrainingSet rows = asModelReads(main, table, classColumn, monitor);
        List<Task> tasks = tasks(alone.classes(), rows.classes());
        List<Shape> shapes =
                architecture.shapes(alone.encoding().signal(), alone.encoding().side(), PairVote.OUTPUTS);
        if (tasks.size() * shapes.stream().mapToLong(Shape::weights).sum() > Shape.MAX_WEIGHTS) {
            throw new BadInputException(tasks.size() + " networks of these layers have more than the limit of "
                    + Shape.MAX_WEIGHTS + " weights");
        }
        float[][] inputs = alone.encoding().encode(rows);
        int[] labels = NetworkLearner.labels(rows, alone.classes());
        List<Trainer.Result> results = Parallel.map(
                tasks, task -> train(task, shapes, inputs, labels, monitor.withoutProgress()), Task::name, monitor);
        List<PairVote.Pair> pairs = IntStream.range(0, tasks.size())
                .mapToObj(at -> new PairVote.Pair(
                        tasks.get(at).first(),
                        tasks.get(at).second(),
                        (float) (results.get(at).accuracy() / (rows.classes().size() - 1)),
                        results.get(at).network()))
                .toList();
        PairVote vote = new PairVote((float) sureEnough, (float) mainWeight, pairs);
        Model own = rows.model(
                new NeuralClassifier(alone.encoding(), alone.classes(), alone.network(), Optional.of(vote)),
                NODE,
                settings(main));
        return Learned.of(
                withHistoryOf(main, own), tasks.stream().map(Task::name).toList(), results);
    }

    private static TrainingSet asModelReads(Model main, Table table, String classColumn, Monitor monitor) {
        TrainingSet found = TrainingSet.of(
                table, classColumn, main.features().stream().map(Feature::name).toList(), monitor);
        float[][] columns = main.features().stream()
                .map(feature -> feature.read(found.table()))
                .toArray(float[][]::new);
        return new TrainingSet(found.table(), main.features(), columns, found.labels(), found.classes());
    }

    private List<Task> tasks(List<String> known, List<String> present) {
        Optional<String> foreign =
                present.stream().filter(label -> !known.contains(label)).findFirst();
        if (foreign.isPresent()) {
            throw new BadInputException("The main network has no output for class " + foreign.get());
        }
        if (present.size() > MAX_CLASSES) {
            throw new BadInputException(
                    "A pairwise ensemble can have " + MAX_CLASSES + " classes, and the table has " + present.size());
        }
        SplittableRandom random = new SplittableRandom(schedule.seed());
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; i < present.size(); i++) {
            for (String second : present.subList(i + 1, present.size())) {
                String first = present.get(i);
                tasks.add(new Task(
                        known.indexOf(first), known.indexOf(second), first + " against " + second, random.split()));
            }
        }
        return tasks;
    }

    /** The rest gets as many rows as the pair has, or it would drown them. */
    private Trainer.Result train(Task task, List<Shape> shapes, float[][] inputs, int[] labels, Monitor monitor) {
        int[] outputs = Arrays.stream(labels)
                .map(label -> label == task.first() ? 0 : label == task.second() ? 1 : 2)
                .toArray();
        int[] own = IntStream.range(0, labels.length)
                .filter(row -> outputs[row] < 2)
                .toArray();
        int[] rest = IntStream.range(0, labels.length)
                .filter(row -> outputs[row] == 2)
                .toArray();
        Shuffle.inPlace(rest, task.random());
        int[] chosen = IntStream.concat(Arrays.stream(own), Arrays.stream(rest).limit(own.length))
                .toArray();
        return new Trainer(
                        shapes,
                        Arrays.stream(chosen).mapToObj(row -> inputs[row]).toArray(float[][]::new),
                        Arrays.stream(chosen).map(row -> outputs[row]).toArray(),
                        schedule,
                        task.random())
                .train(monitor);
    }

    private Map<String, String> settings(Model main) {
        Map<String, String> settings = schedule.describe();
        settings.put("layers", architecture.toString());
        settings.put("sureEnough", Numbers.plain(sureEnough));
        settings.put("mainWeight", Numbers.plain(mainWeight));
        settings.put("main.dataSha256", main.provenance().dataHash());
        main.provenance().settings().forEach((key, value) -> settings.put("main." + key, value));
        return settings;
    }

    /** The main network may have seen other patients, or have taken another path. */
    private static Model withHistoryOf(Model main, Model own) {
        Provenance history = own.provenance();
        List<String> patients = Stream.concat(history.patients().stream(), main.provenance().patients().stream())
                .distinct()
                .sorted()
                .toList();
        Lineage lineage = own.lineage() instanceof Lineage.Known
                        && !own.lineage().equals(main.lineage())
                ? new Lineage.Unknown("the main network and the pairwise ones were learned on different signal paths")
                : own.lineage();
        return new Model(
                own.classifier(),
                own.features(),
                lineage,
                new Provenance(
                        history.version(), NODE, history.settings(), history.rows(), patients, history.dataHash()));
    }
}
