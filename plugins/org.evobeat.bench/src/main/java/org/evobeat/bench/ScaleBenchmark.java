package org.evobeat.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.arff.ArffReader;
import org.evobeat.core.learn.Parameter;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;

/** How the quick preset's time grows with the rows and shrinks with the threads. It runs in a JVM of its own, with a 3 GB heap. */
public final class ScaleBenchmark {
    private static final int SEEDS = 5;
    /** Added to copied rows, in their own unit, so that they are new rows. It is two steps of MIT-BIH's converter. */
    private static final float NOISE = 0.01f;

    private ScaleBenchmark() {}

    public static void main(String[] args) {
        Table table = ArffReader.read(Path.of(args[0]));
        // The JIT must have finished, or it would take the second core from two threads and not from one.
        seconds(table, 2, SEEDS);
        double one = seconds(table, 1, SEEDS);
        double two = seconds(table, 2, SEEDS);
        System.out.printf(Locale.ROOT, "Two threads take %.2f s, and are %.2f times as fast as one%n", two, one / two);
        if (!learn(table, 1, 1).equals(learn(table, 2, 1))) {
            throw new IllegalStateException("The model depends on the threads");
        }
        double once = seconds(noisyCopies(table, table.rowCount()), 2, SEEDS);
        double tenfold = seconds(noisyCopies(table, 10 * table.rowCount()), 2, SEEDS);
        System.out.printf(Locale.ROOT, "Ten times the rows take %.1f times as long%n", tenfold / once);
        System.out.printf(
                Locale.ROOT,
                "A million rows of %d values take %.1f s in a heap of %d MB%n",
                table.columns().size() - 1,
                seconds(noisyCopies(table, 1_000_000), 2, 1),
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static double seconds(Table table, int threads, int seeds) {
        long start = System.nanoTime();
        IntStream.rangeClosed(1, seeds).forEach(seed -> learn(table, threads, seed));
        return (System.nanoTime() - start) / 1e9 / seeds;
    }

    private static Model learn(Table table, int threads, int seed) {
        List<String> names = table.spec().names();
        int last = names.size() - 1;
        RuleSettings settings = RuleSettings.of(Preset.QUICK).with(Parameter.SEED, seed);
        return Parallel.withThreads(
                threads,
                () -> new RuleLearner(table, names.get(last), names.subList(0, last), settings, Monitor.SILENT)
                        .learnList()
                        .model());
    }

    private static Table noisyCopies(Table table, int rows) {
        int[] copied =
                IntStream.range(0, rows).map(row -> row % table.rowCount()).toArray();
        SplittableRandom random = new SplittableRandom(1);
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            if (column instanceof NumberColumn) {
                float[] values = new float[rows];
                for (int row = 0; row < rows; row++) {
                    values[row] = column.floats()[copied[row]] + NOISE * (2 * random.nextFloat() - 1);
                }
                columns.add(NumberColumn.of(values));
            } else {
                columns.add(column.select(copied));
            }
        }
        return new Table(table.spec(), columns);
    }
}
