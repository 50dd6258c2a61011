package org.evobeat.core.weka;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.training.TrainingSet;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.Logistic;
import weka.classifiers.rules.JRip;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.RandomForest;
import weka.core.Instances;
import weka.core.Version;

/** Trains one of Weka's algorithms. The same rows and settings give the same model on any number of threads. */
public final class WekaLearner {
    public static final String NODE = "Weka Learner";
    private static final int POLL_MILLISECONDS = 100;

    private WekaLearner() {}

    public static Model learn(TrainingSet rows, WekaSettings settings, Monitor monitor) {
        Algorithm algorithm = settings.algorithm();
        monitor.progress(0, "Training " + algorithm.title());
        QuietStart.ensure();
        Instances instances = new Header(rows.features(), rows.classes()).instances(rows);
        Classifier classifier = BadInputException.about(algorithm.title(), () -> {
            byte[] packed = cancellably(() -> train(settings, instances), monitor);
            return new WekaClassifier(algorithm, Version.VERSION, rows.features(), rows.classes(), packed);
        });
        Map<String, String> described = new TreeMap<>(settings.describe());
        described.put("algorithm", algorithm.name());
        return rows.model(classifier, NODE, described);
    }

    /** Trains a yardstick, labels these rows with it, and drops it. That saves the time of storing it. */
    public static List<String> labelOnce(TrainingSet rows, WekaSettings settings, List<Row> asked, Monitor monitor) {
        QuietStart.ensure();
        Header header = new Header(rows.features(), rows.classes());
        return cancellably(
                () -> {
                    AbstractClassifier learner = untrained(settings);
                    learner.buildClassifier(header.instances(rows));
                    List<String> labels = new ArrayList<>();
                    for (Row row : asked) {
                        double[] scores = learner.distributionForInstance(header.unlabelled(row));
                        labels.add(Prediction.ofScores(rows.classes(), scores).label());
                    }
                    return labels;
                },
                monitor);
    }

    private static byte[] train(WekaSettings settings, Instances instances) throws Exception {
        AbstractClassifier learner = untrained(settings);
        learner.buildClassifier(instances);
        if (learner instanceof RandomForest forest) {
            // The number of threads is stored with the trees, and must not make two files differ.
            forest.setNumExecutionSlots(1);
        }
        return Serialized.pack(learner);
    }

    private static AbstractClassifier untrained(WekaSettings settings) {
        if (settings instanceof WekaSettings.Ripper chosen) {
            JRip rules = new JRip();
            rules.setMinNo(chosen.minRows());
            rules.setOptimizations(chosen.optimizations());
            rules.setSeed(chosen.seed());
            return rules;
        }
        if (settings instanceof WekaSettings.Tree chosen) {
            J48 tree = new J48();
            tree.setMinNumObj(chosen.minRows());
            tree.setConfidenceFactor((float) chosen.pruningConfidence());
            return tree;
        }
        if (settings instanceof WekaSettings.Forest chosen) {
            RandomForest forest = new RandomForest();
            forest.setNumIterations(chosen.trees());
            forest.setMaxDepth(chosen.maxDepth());
            forest.setNumFeatures(chosen.featuresPerSplit());
            forest.setSeed(chosen.seed());
            forest.setNumExecutionSlots(Runtime.getRuntime().availableProcessors());
            return forest;
        }
        WekaSettings.Regression chosen = (WekaSettings.Regression) settings;
        Logistic regression = new Logistic();
        regression.setRidge(chosen.ridge());
        regression.setMaxIts(chosen.maxIterations() == 0 ? -1 : chosen.maxIterations());
        return regression;
    }

    /** Weka takes no monitor, but looks for an interrupt now and then. So it gets a thread that we can leave behind. */
    private static <T> T cancellably(Callable<T> work, Monitor monitor) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, NODE);
        thread.setDaemon(true);
        thread.start();
        try {
            while (!task.isDone()) {
                monitor.checkCancelled();
                thread.join(POLL_MILLISECONDS);
            }
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            Throwable cause = requireNonNull(e.getCause());
            throw new BadInputException(
                    "it cannot learn from this table: "
                            + Objects.requireNonNullElse(
                                    cause.getMessage(), cause.getClass().getSimpleName()),
                    e);
        } finally {
            task.cancel(true);
        }
    }
}
