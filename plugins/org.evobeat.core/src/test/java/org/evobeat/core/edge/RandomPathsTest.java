package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.feature.HrvFeatures;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.RelativeFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.SegmentOptions;
import org.evobeat.core.feature.WaveletFeatures;
import org.evobeat.core.hrv.Transform;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.model.Rules;
import org.evobeat.core.model.Vote;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.simulate.Simulator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Any path that streams, with any rules, gives Java's results on signals that are far from clean. */
class RandomPathsTest {
    private static final double[] RATES = {100, 128, 180, 250, 257.3, 360, 500, 1000, 2000};
    private static final List<String> LABELS = List.of("N", "V", "S", "F");

    /** The QRS Detector's methods, and the SDD Detector. */
    private static final int DETECTORS = Qrs.Method.values().length + 1;

    /** Every 24 seeds pair each of the six detectors with beat features, two kinds of segment, and HRV features. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("evobeat.paths", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givesJavasBeatsFeaturesAndLabels(int seed, @TempDir Path folder) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        assertSameInC(path(seed, random), seed, random, folder);
    }

    @ParameterizedTest
    @CsvSource({"1,DB4,4,135,135", "2,SYM10,8,3,2", "3,HAAR,1,0,401", "4,DB2,5,700,60"})
    void soDoWaveletFeaturesAfterMedianBaselines(
            int seed, Wavelet wavelet, int levels, int before, int after, @TempDir Path folder) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Supplier<PathStep> median = () -> new BaselineRemover(
                        BaselineRemover.Method.MEDIAN, 0, 0, 0.15 + random.nextDouble(), 0.01 + random.nextDouble())
                .toStep();
        SignalPath path = SignalPath.raw(anyRate(random));
        path = seed % 2 == 0
                ? path.then(median.get())
                : withStages(path, random).then(median.get());
        path = (seed == 4 ? path : withStages(path, random)).then(new Qrs(Qrs.Method.EVOBEAT).toStep());
        path = seed > 2 ? withStages(path.then(median.get()), random) : path;
        Measure measure = new WaveletFeatures(Segment.Anchor.DETECTED, before, after, wavelet, levels);
        assertSameInC(path.then(measure.toStep()), seed, random, folder);
    }

    private static void assertSameInC(SignalPath path, int seed, Random random, Path folder) {
        double rate = random.nextBoolean() ? path.rate() : anyRate(random);
        float[] clean = new Simulator(70 + random.nextDouble(), rate, 0.03, seed)
                .patient(1 + seed % 6)
                .millivolts();
        ExportedC c = ExportedC.build(
                tellingModel(path, ExportedC.raw(clean, rate), random), rate, folder, ExportedC.SANITIZED);

        assertThat(c.assertSameOnHost(damaged(clean, rate, random))).hasSizeGreaterThan(15);
        c.assertSameOnHost(clean);
        for (double seconds : new double[] {0, 0.01, 0.5, 1.7, 2.9}) {
            c.assertSameOnHost(Arrays.copyOf(clean, (int) (seconds * rate)));
        }
        // One beat and then nothing, so that no later peak ends the detector's warm-up.
        float[] lonely = Arrays.copyOf(clean, (int) (20 * rate));
        Arrays.fill(lonely, (int) rate, lonely.length, Float.NaN);
        c.assertSameOnHost(lonely);
    }

    private static double anyRate(Random random) {
        return RATES[random.nextInt(RATES.length)];
    }

    private static SignalPath path(int seed, Random random) {
        SignalPath path = withStages(SignalPath.raw(anyRate(random)), random);
        path = path.then(
                seed % DETECTORS < DETECTORS - 1
                        ? new Qrs(Qrs.Method.values()[seed % DETECTORS]).toStep()
                        : new Sdd(
                                        Sdd.Scope.BLOCKS,
                                        3 + random.nextInt(30),
                                        1 + random.nextInt(12),
                                        0.01 + random.nextInt(10) / 100.0)
                                .toStep());
        Measure measure =
                switch (seed / DETECTORS % 4) {
                    case 0 -> new RelativeFeatures(Segment.Anchor.DETECTED);
                    case 1 -> segment(SegmentOptions.PLAIN, random);
                    case 2 -> segment(options(seed, random), random);
                    default ->
                        new HrvFeatures(
                                Segment.Anchor.DETECTED,
                                3 + random.nextInt(seed % 2 == 0 ? 8 : 40),
                                Transform.STREAMING);
                };
        return (random.nextBoolean() ? path : withStages(path, random)).then(measure.toStep());
    }

    private static Segment segment(SegmentOptions options, Random random) {
        return new Segment(Segment.Anchor.DETECTED, random.nextInt(200), 1 + random.nextInt(600), options);
    }

    /** Six seeds in a row pair each length with each scaling. */
    private static SegmentOptions options(int seed, Random random) {
        return new SegmentOptions(
                SegmentOptions.Length.values()[seed % 3],
                20 + random.nextInt(400),
                SegmentOptions.Scaling.values()[seed % 2],
                random.nextInt(4) == 0 ? OptionalDouble.empty() : OptionalDouble.of(2.5 * random.nextDouble()));
    }

    private static SignalPath withStages(SignalPath start, Random random) {
        SignalPath path = start;
        for (int count = random.nextInt(4); count > 0; count--) {
            path = path.then(
                    switch (random.nextInt(3)) {
                        case 0 -> Fixtures.BAND.toStep();
                        case 1 -> new Butterworth(Butterworth.Kind.NOTCH, 3, 44, 48, Butterworth.Phase.CAUSAL).toStep();
                        default -> new PathStep(Resampling.NODE, Map.of("rate", Numbers.plain(anyRate(random))));
                    });
        }
        return path;
    }

    /** Random rules may give all beats one label, and would then hide a wrong one. */
    private static Model tellingModel(SignalPath path, Recording clean, Random random) {
        return Stream.generate(() -> model(path, clean, random))
                .limit(10)
                .filter(model -> new Pipeline(model)
                                .beats(clean).stream()
                                        .map(beat -> beat.label())
                                        .distinct()
                                        .count()
                        > 1)
                .findFirst()
                .orElseThrow();
    }

    /** Rules whose bounds are values that beats really have, so that a single wrong bit can change a label. */
    private static Model model(SignalPath path, Recording clean, Random random) {
        List<Feature> features = Measure.of(path).orElseThrow().featureNames().stream()
                .map(Feature::numeric)
                .toList();
        Provenance provenance = new Provenance("0", "random", Map.of(), 0, List.of(), "");
        RuleList none = new RuleList("", List.of(new Rule(List.of(), "N", 0, 0)));
        List<Pipeline.Beat> beats =
                new Pipeline(new Model(none, features, new Lineage.Known(path), provenance)).beats(clean);
        BiFunction<List<String>, String, RuleList> list = (labels, otherwise) -> {
            List<Rule> rules = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                List<Condition> conditions = Stream.generate(() -> condition(beats, features.size(), random))
                        .limit(2 + random.nextInt(3))
                        .toList();
                rules.add(new Rule(conditions, labels.get(random.nextInt(labels.size())), 0, 0));
            }
            rules.add(new Rule(List.of(), otherwise, 0, 0));
            return new RuleList("", rules);
        };
        BiFunction<List<String>, String, Rules> step = (labels, otherwise) -> random.nextBoolean()
                ? list.apply(labels, otherwise)
                : new Vote(Stream.generate(() -> list.apply(labels, otherwise))
                        .limit(2 + random.nextInt(4))
                        .toList());
        Classifier classifier = random.nextBoolean()
                ? step.apply(LABELS, "N")
                : new Cascade(
                        "N",
                        step.apply(List.of("N"), Cascade.OTHER),
                        LABELS.stream()
                                .skip(1)
                                .map(label -> new Cascade.Stage(label, step.apply(List.of(label), Cascade.OTHER)))
                                .toList());
        return new Model(classifier, features, new Lineage.Known(path), provenance);
    }

    private static Condition condition(List<Pipeline.Beat> beats, int features, Random random) {
        int feature = random.nextInt(features);
        float one = beats.get(3 + random.nextInt(beats.size() - 4)).measured().value(feature);
        float other = random.nextInt(3) == 0
                ? beats.get(3 + random.nextInt(beats.size() - 4)).measured().value(feature)
                : random.nextBoolean() ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
        return Float.isNaN(Math.min(one, other))
                ? new Condition.Interval(feature, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY)
                : new Condition.Interval(feature, Math.min(one, other), Math.max(one, other));
    }

    /** Clipping, a burst of noise, a flat line, gaps of many lengths, and values that no converter gives. */
    private static float[] damaged(float[] clean, double rate, Random random) {
        float[] signal = clean.clone();
        for (int i = 0; i < 8 * rate; i++) {
            signal[i + (int) (20 * rate)] = Math.max(-0.3f, Math.min(0.3f, signal[i + (int) (20 * rate)]));
            signal[i + (int) (40 * rate)] += (float) random.nextGaussian();
        }
        Arrays.fill(signal, (int) (55 * rate), (int) (59 * rate), 5);
        for (double length : new double[] {1, 2, 3, 0.1 * rate, 0.1 * rate, rate, 11 * rate}) {
            int start = random.nextInt(signal.length - (int) length);
            Arrays.fill(signal, start, start + (int) length, Float.NaN);
        }
        signal[random.nextInt(signal.length)] = Float.POSITIVE_INFINITY;
        signal[signal.length - (int) (3 * rate)] = 3e11f;
        signal[0] = Float.NaN;
        return signal;
    }
}
