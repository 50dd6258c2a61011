package org.evobeat.bench;

import java.io.IOException;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import weka.classifiers.Classifier;
import weka.classifiers.rules.JRip;
import weka.classifiers.trees.J48;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Runs the {@code learn} command beside its peers on the same ARFF files. Ours is timed by the clock in a new JVM each
 * time. The peers have one thread, and get their processor time, so that a busy machine cannot count against them.
 */
final class LearnBenchmark {
    private static final int SEEDS = 5;

    private final String train;
    private final String test;

    /** Times are in seconds: of learning alone, and of the whole program. */
    private record Run(String name, double learning, double whole, double accuracy, double rules) {
        Run printed() {
            System.out.printf(Locale.ROOT, "%-22s %9.2f %9.2f %9.2f %7.0f%n", name, learning, whole, accuracy, rules);
            return this;
        }

        void compareWith(Run peer) {
            System.out.printf(
                    Locale.ROOT,
                    "%s against %s: learns %.1f times as fast, runs %.1f times as fast, %+.2f points, %+.0f rules%n",
                    name,
                    peer.name,
                    peer.learning / learning,
                    peer.whole / whole,
                    accuracy - peer.accuracy,
                    rules - peer.rules);
        }
    }

    LearnBenchmark(String train, String test) {
        this.train = train;
        this.test = test;
    }

    /** Takes the original BioHEL's program and configuration, or nothing. */
    void run(List<String> biohel) throws Exception {
        // Any build that the launcher needs happens here, off the clock.
        Timed.run(List.of("./evobeat", "--version"));
        System.out.printf(Locale.ROOT, "%-22s %9s %9s %9s %7s%n", "", "learn (s)", "whole (s)", "accuracy", "rules");
        Run quick = ours("--preset", "quick");
        ours("--preset", "standard");
        Run thorough = ours("--preset", "thorough");
        ours("--ensemble", "9").compareWith(quick);
        if (!biohel.isEmpty()) {
            quick.compareWith(original(biohel));
        }
        thorough.compareWith(weka(new J48()));
        thorough.compareWith(weka(new JRip()));
    }

    private Run ours(String option, String value) throws IOException, InterruptedException {
        List<Timed> runs = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            runs.add(Timed.run(List.of(
                    "./evobeat",
                    "learn",
                    train,
                    "--test",
                    test,
                    "--out",
                    "target/benchmark",
                    option,
                    value,
                    "--seed",
                    Integer.toString(seed))));
        }
        return new Run(
                        option + " " + value,
                        mean(runs, run -> run.last("Learned in ([\\d.]+) s")),
                        mean(runs, Timed::seconds),
                        mean(runs, run -> run.last("Test accuracy ([\\d.]+)")),
                        mean(runs, run -> run.last("(\\d+) rules on")))
                .printed();
    }

    private static double mean(List<Timed> runs, ToDoubleFunction<Timed> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    private Run original(List<String> biohel) throws IOException, InterruptedException {
        Timed run = Timed.run(List.of(biohel.get(0), biohel.get(1), train, test));
        // It prints its own processor time, and numbers its rules from 0 with the default last.
        double seconds = run.last("Total time: ([\\d.]+)");
        return new Run(
                        "original BioHEL",
                        seconds,
                        seconds,
                        100 * run.last("Test accuracy : ([\\d.]+)"),
                        run.last("Classifier (\\d+):"))
                .printed();
    }

    private <C extends Classifier & AdditionalMeasureProducer> Run weka(C classifier) throws Exception {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        Instances training = read(train);
        Instances testing = read(test);
        long read = clock.getCurrentThreadCpuTime();
        classifier.buildClassifier(training);
        long learned = clock.getCurrentThreadCpuTime();
        int right = 0;
        for (Instance row : testing) {
            right += classifier.classifyInstance(row) == row.classValue() ? 1 : 0;
        }
        // JRip counts its default rule, and ours do not.
        double rules = classifier.getMeasure("measureNumRules") - (classifier instanceof JRip ? 1 : 0);
        return new Run(
                        classifier.getClass().getSimpleName(),
                        (learned - read) / 1e9,
                        (clock.getCurrentThreadCpuTime() - start) / 1e9,
                        100.0 * right / testing.size(),
                        rules)
                .printed();
    }

    private static Instances read(String file) throws IOException {
        try (Reader in = Files.newBufferedReader(Path.of(file))) {
            Instances rows = new Instances(in);
            rows.setClassIndex(rows.numAttributes() - 1);
            return rows;
        }
    }
}
