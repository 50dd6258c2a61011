package org.evobeat.core.weka;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Json;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.Logistic;
import weka.classifiers.rules.JRip;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.RandomForest;
import weka.core.Instance;

/** A model that Weka trained. It is always made from its stored bytes, so what was scored is what a file gives back. */
public final class WekaClassifier implements Classifier {
    public static final String TYPE = "weka";
    /** JSON readers limit the length of a text. */
    private static final int LINE_LENGTH = 4096;

    private static final String DAMAGED =
            "the Weka model is damaged, or does not fit the features that are listed with it";

    private final Algorithm algorithm;
    private final String wekaVersion;
    private final List<String> classes;
    private final byte[] packed;
    private final int featureCount;
    private final Header header;
    private final AbstractClassifier trained;
    private final String summary;

    WekaClassifier(
            Algorithm algorithm, String wekaVersion, List<Feature> features, List<String> classes, byte[] packed) {
        QuietStart.ensure();
        this.algorithm = algorithm;
        this.wekaVersion = wekaVersion;
        this.classes = classes;
        this.packed = packed;
        featureCount = features.size();
        header = ask(() -> new Header(features, classes));
        Object stored = Serialized.unpack(packed);
        summary = algorithm.title() + ask(() -> size(algorithm, stored));
        trained = (AbstractClassifier) stored;
        if (stored instanceof JRip rules && !ask(() -> fits(rules))) {
            throw new BadInputException(DAMAGED);
        }
        // A model that does not fit its header is refused now, and not in the middle of a record.
        scores(feature -> Float.NaN);
    }

    /** JRip would hide such a fault: it prints a stack trace, and gives each class a score of 0. */
    private boolean fits(JRip rules) {
        return GuardedStream.valueOf(JRip.class, "m_Distributions", rules) instanceof List<?> scores
                && scores.size() >= rules.getRuleset().size()
                && scores.stream().allMatch(double[].class::isInstance)
                && rules.getRuleset().stream()
                        .flatMap(rule -> ((JRip.RipperRule) rule).getAntds().stream())
                        .mapToInt(test -> test.getAttr().index())
                        .allMatch(feature -> feature >= 0 && feature < featureCount);
    }

    private static String size(Algorithm algorithm, Object stored) {
        if (algorithm == Algorithm.JRIP && stored instanceof JRip rules) {
            return ": " + (rules.getRuleset().size() - 1) + " rules";
        }
        if (algorithm == Algorithm.J48 && stored instanceof J48 tree) {
            return ": " + (int) tree.measureNumLeaves() + " leaves";
        }
        if (algorithm == Algorithm.RANDOM_FOREST && stored instanceof RandomForest forest) {
            return ": " + forest.getNumIterations() + " trees";
        }
        if (algorithm == Algorithm.LOGISTIC && stored instanceof Logistic) {
            return "";
        }
        throw new BadInputException(
                "the Weka model is a " + stored.getClass().getName() + ", and not " + algorithm.title());
    }

    public static Classifier read(Json json, List<Feature> features) {
        List<String> names = Stream.of(Algorithm.values()).map(Algorithm::name).toList();
        Json algorithm = json.get("algorithm");
        algorithm.require(names.contains(algorithm.text()), "one of " + String.join(", ", names));
        List<String> classes = json.get("classes").names(Model.MAX_CLASSES);
        json.get("classes").require(classes.size() >= 2, "two or more different classes");
        return new WekaClassifier(
                Algorithm.valueOf(algorithm.text()),
                json.get("wekaVersion").text(),
                features,
                classes,
                decode(json.get("serialized")));
    }

    private static byte[] decode(Json lines) {
        try {
            return Base64.getDecoder().decode(String.join("", lines.list(Json::text)));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("the Weka model is not in base64", e);
        }
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void writeTo(JsonGenerator out, List<Feature> features) throws IOException {
        out.writeStringField("algorithm", algorithm.name());
        out.writeStringField("wekaVersion", wekaVersion);
        Json.writeTexts(out, "classes", classes);
        String text = Base64.getEncoder().encodeToString(packed);
        out.writeArrayFieldStart("serialized");
        for (int from = 0; from < text.length(); from += LINE_LENGTH) {
            out.writeString(text.substring(from, Math.min(text.length(), from + LINE_LENGTH)));
        }
        out.writeEndArray();
    }

    @Override
    public Prediction predict(Row row) {
        return Prediction.ofScores(classes, scores(row));
    }

    private double[] scores(Row row) {
        Instance instance = header.unlabelled(row);
        double[] scores = ask(() -> distribution(instance));
        if (scores == null || scores.length != classes.size()) {
            throw new BadInputException(
                    "the Weka model does not have the " + classes.size() + " classes that are listed with it");
        }
        return scores;
    }

    /** Logistic passes each row through filters that keep state. The rules and trees only read. */
    private double[] distribution(Instance instance) throws Exception {
        if (algorithm != Algorithm.LOGISTIC) {
            return trained.distributionForInstance(instance);
        }
        synchronized (trained) {
            return trained.distributionForInstance(instance);
        }
    }

    /** Weka does not say which features a model uses. */
    @Override
    public SortedSet<Integer> testedFeatures() {
        return IntStream.range(0, featureCount).boxed().collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public String describe(List<Feature> features) {
        return ask(trained::toString).strip() + "\n";
    }

    /** Allowed classes can still be put together wrongly, and Weka checks nothing, not even the sizes that it allocates. */
    private static <T> T ask(Callable<T> question) {
        try {
            return question.call();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception | StackOverflowError | OutOfMemoryError e) {
            throw new BadInputException(DAMAGED, e);
        }
    }
}
