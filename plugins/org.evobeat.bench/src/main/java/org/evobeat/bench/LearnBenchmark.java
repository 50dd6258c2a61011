package org.evobeat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * Times the whole {@code learn} command, from Java's start to the last file, beside the original BioHEL on the same
 * ARFF files.
 */
final class LearnBenchmark {
    private static final int SEEDS = 5;

    private record Run(double seconds, double accuracy, double rules) {
        void print(String name) {
            System.out.printf(Locale.ROOT, "%-28s %8.1f s %8.2f %% %6.0f rules%n", name, seconds, accuracy, rules);
        }
    }

    private record Output(double seconds, String text) {
        double last(String pattern) {
            return Pattern.compile(pattern)
                    .matcher(text)
                    .results()
                    .reduce((earlier, later) -> later)
                    .map(found -> Double.parseDouble(found.group(1)))
                    .orElseThrow(() -> new IllegalStateException("The output has no " + pattern));
        }
    }

    private LearnBenchmark() {}

    static void run(String train, String test, String biohel, String config) throws IOException, InterruptedException {
        // Any build that the launcher needs happens here, off the clock.
        time("./evobeat", "--version");
        List<Run> runs = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Output output = time(
                    "./evobeat",
                    "learn",
                    train,
                    "--test",
                    test,
                    "--out",
                    "target/benchmark",
                    "--seed",
                    Integer.toString(seed));
            runs.add(new Run(output.seconds(), output.last("Test accuracy ([\\d.]+)"), output.last("(\\d+) rules on")));
            runs.get(seed - 1).print("evobeat learn, seed " + seed);
        }
        Run ours = new Run(mean(runs, Run::seconds), mean(runs, Run::accuracy), mean(runs, Run::rules));
        ours.print("evobeat learn, mean");

        Output output = time(biohel, config, train, test);
        // BioHEL numbers its rules from 0, and the last is the default.
        Run original = new Run(
                output.seconds(), 100 * output.last("Test accuracy : ([\\d.]+)"), output.last("Classifier (\\d+):"));
        original.print("original BioHEL");
        System.out.printf(
                Locale.ROOT,
                "%.0f times as fast, with %+.2f points of accuracy%n",
                original.seconds() / ours.seconds(),
                ours.accuracy() - original.accuracy());
    }

    private static double mean(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Output time(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + text);
        }
        return new Output((System.nanoTime() - start) / 1e9, text);
    }
}
