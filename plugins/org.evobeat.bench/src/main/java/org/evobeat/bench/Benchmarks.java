package org.evobeat.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Starts a benchmark. The peers are programs that are already installed. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        if (args.length == 5 && args[0].equals("learn")) {
            LearnBenchmark.run(args[1], args[2], args[3], args[4]);
        } else if (args.length == 4 && args[0].equals("signal")) {
            signal(args[1], args[2], args[3]);
        } else {
            System.err.println("usage: run learn TRAIN.arff TEST.arff BIOHEL_PROGRAM BIOHEL_CONFIG");
            System.err.println("       run signal RECORD PYTHON_WITH_SLEEPECG OSEA_JAR_OR_FOLDER");
            System.exit(2);
        }
    }

    private static void signal(String record, String python, String osea) throws RunnerException {
        Map<String, Double> milliseconds = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(SignalBenchmark.class.getName())
                        .param("record", record)
                        .param("python", python)
                        .param("osea", osea)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            milliseconds.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        for (List<String> pair : List.of(List.of("detect", "sleepecg"), List.of("label", "osea"))) {
            double ratio =
                    requireNonNull(milliseconds.get(pair.get(1))) / requireNonNull(milliseconds.get(pair.get(0)));
            System.out.printf(Locale.ROOT, "%s is %.1f times as fast as %s%n", pair.get(0), ratio, pair.get(1));
        }
    }
}
