package org.evobeat.core.learn;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;

/** Learns lists that are to vote. Each goes wrong in other places, so their vote is right more often than any of them. */
final class Ensemble {
    private Ensemble() {}

    static List<RuleListLearner.Result> learn(
            String name, BinnedRows data, int size, RuleSettings settings, SplittableRandom random, Monitor monitor) {
        long[] seeds = random.longs(size).toArray();
        IntFunction<String> nameOf = voter -> (name.isEmpty() ? "Voter " : name + ", voter ") + (voter + 1);
        return Parallel.map(
                IntStream.range(0, size).boxed().toList(),
                voter -> new RuleListLearner(
                                data, settings, new SplittableRandom(seeds[voter]), monitor.withoutProgress())
                        .learn(nameOf.apply(voter)),
                nameOf::apply,
                monitor);
    }
}
