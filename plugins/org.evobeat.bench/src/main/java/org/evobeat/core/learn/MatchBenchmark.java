package org.evobeat.core.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.arff.ArffReader;
import org.evobeat.core.table.Table;
import org.evobeat.core.training.TrainingSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Matches a new population against all rows, by bit planes and row by row. It is in this package to reach the matcher. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class MatchBenchmark {
    private static final int POPULATION = 100;

    @Param("")
    public String file;

    private RowIndex index;
    private long[][] rules;
    private long[] rows;

    @Setup
    public void prepare() {
        Table table = ArffReader.read(Path.of(file));
        List<String> names = table.spec().names();
        int last = names.size() - 1;
        BinnedRows data = BinnedRows.of(
                Examples.of(TrainingSet.of(table, names.get(last), names.subList(0, last), Monitor.SILENT)),
                RuleSettings.of(Preset.QUICK));
        SplittableRandom random = new SplittableRandom(1);
        index = new RowIndex(data, IntStream.range(0, data.size()).toArray(), random);
        Breeder.Targets targets = new Breeder.Targets(new int[] {0}, new int[][] {index.uncoveredOf(0)});
        Breeder breeder = new Breeder(index, targets, RuleSettings.of(Preset.QUICK), random);
        rules = Stream.generate(() -> breeder.create().genes).limit(POPULATION).toArray(long[][]::new);
        rows = index.newRowSet();
        if (bitPlanes() != rowByRow()) {
            throw new IllegalStateException("The matchers disagree. Are all the attributes numeric?");
        }
    }

    @Benchmark
    public int bitPlanes() {
        int matched = 0;
        for (long[] genes : rules) {
            index.match(genes, index.all(), rows);
            matched += index.tally(rows, 0, index.all()).matched();
        }
        return matched;
    }

    /** As the original does it: each row until its first failed bound. */
    @Benchmark
    public int rowByRow() {
        int matched = 0;
        for (long[] genes : rules) {
            for (int position = 0; position < index.size(); position++) {
                matched += passes(index.binsAt(position), genes) ? 1 : 0;
            }
        }
        return matched;
    }

    private static boolean passes(byte[] bins, long[] genes) {
        for (long gene : genes) {
            int bin = bins[Gene.attribute(gene)];
            if (bin < Gene.low(gene) || bin > Gene.high(gene)) {
                return false;
            }
        }
        return true;
    }
}
