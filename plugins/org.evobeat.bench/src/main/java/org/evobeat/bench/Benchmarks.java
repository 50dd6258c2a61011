package org.evobeat.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evobeat.core.learn.MatchBenchmark;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Starts a benchmark. The peers are programs that are already installed. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        if ((args.length == 3 || args.length == 5) && args[0].equals("learn")) {
            compare(
                    new OptionsBuilder().include(MatchBenchmark.class.getName()).param("file", args[1]),
                    Map.of("bitPlanes", "rowByRow"));
            System.out.print(Timed.java("3g", ScaleBenchmark.class, args[1]).text());
            new LearnBenchmark(args[1], args[2]).run(List.of(args).subList(3, args.length));
        } else if (args.length == 4 && args[0].equals("signal")) {
            compare(
                    new OptionsBuilder()
                            .include(SignalBenchmark.class.getName())
                            .param("record", args[1])
                            .param("python", args[2])
                            .param("osea", args[3]),
                    Map.of("detect", "sleepecg", "label", "osea"));
        } else if (args.length == 3 && args[0].equals("network")) {
            NetworkBenchmark.run(Path.of(args[1]), args[2]);
        } else if (args.length >= 3 && args[0].equals("size")) {
            List<Double> hours = Stream.of(args).skip(3).map(Double::valueOf).toList();
            SizeBenchmark.run(Path.of(args[1]), args[2], hours.isEmpty() ? SizeBenchmark.HOURS : hours);
        } else {
            System.err.println("usage: run learn TRAIN.arff TEST.arff [BIOHEL_PROGRAM BIOHEL_CONFIG]");
            System.err.println("       run signal RECORD PYTHON_WITH_SLEEPECG OSEA_JAR_OR_FOLDER");
            System.err.println("       run network TRAIN.arff PYTHON_WITH_SCIKIT_LEARN");
            System.err.println("       run size RECORD PYTHON_WITH_WFDB [HOURS...]");
            System.exit(2);
        }
    }

    /** Runs JMH, and prints how each of our methods does against its peer. */
    private static void compare(ChainedOptionsBuilder options, Map<String, String> peers) throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(options.shouldFailOnError(true).build()).run()) {
            times.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        new TreeMap<>(peers)
                .forEach((ours, peer) -> System.out.printf(
                        Locale.ROOT,
                        "%s is %.1f times as fast as %s%n",
                        ours,
                        requireNonNull(times.get(peer)) / requireNonNull(times.get(ours)),
                        peer));
    }
}
