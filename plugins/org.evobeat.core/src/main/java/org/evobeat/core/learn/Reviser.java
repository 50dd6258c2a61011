package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;

/**
 * Goes over a finished list. A rule was learned without knowing those after it, so each is polished again for what it
 * changes in the whole list's answers, and dropped if that does not pay. Then the least useful go, to fit the budget.
 */
final class Reviser {
    /** So many rules are polished side by side, each against the others as they were. */
    private static final int BLOCK = 16;

    private final RowIndex index;
    private final int fallback;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final List<Matched> rules = new ArrayList<>();

    private record Matched(Draft rule, long[] rows) {}

    /** Takes an index in which no row is covered. */
    Reviser(
            RowIndex index,
            List<Draft> drafts,
            int fallback,
            RuleSettings settings,
            SplittableRandom random,
            Monitor monitor) {
        this.index = index;
        this.fallback = fallback;
        this.settings = settings;
        this.random = random;
        this.monitor = monitor;
        rules.addAll(drafts.parallelStream().map(this::matched).toList());
    }

    private Matched matched(Draft rule) {
        return new Matched(rule, index.matching(rule.genes()));
    }

    List<Draft> drafts() {
        return rules.stream().map(Matched::rule).toList();
    }

    void revise(int budget) {
        polishAll();
        while (rules.size() > budget) {
            // A few at a time, because two rules that stand in for each other both look useless.
            dropLeastUseful(Math.max(1, (rules.size() - budget) / 3));
            if (rules.size() <= budget) {
                polishAll();
            }
        }
    }

    /** What the list gets right, less the price of its bounds. */
    double worth() {
        long[] right = index.ofClass(fallback);
        double worth = 0;
        for (int at = rules.size() - 1; at >= 0; at--) {
            right = rightFrom(at, right);
            for (long gene : rules.get(at).rule().genes()) {
                worth -= settings.get(Parameter.BOUND_PRICE)
                        * index.data().attributes()[Gene.attribute(gene)].bounds(gene);
            }
        }
        for (int position : RowSets.positions(right)) {
            worth += index.weightAt(position);
        }
        return worth;
    }

    private void dropLeastUseful(int count) {
        List<Stakes> stakes = stakes(0, rules.size(), reaching(), index.ofClass(fallback));
        double[] worths = IntStream.range(0, rules.size())
                .parallel()
                .mapToDouble(at -> new Polisher(stakes.get(at), settings)
                        .worth(rules.get(at).rule().genes()))
                .toArray();
        IntStream.range(0, rules.size())
                .boxed()
                .sorted(Comparator.comparingDouble(at -> worths[at]))
                .limit(count)
                .sorted(Comparator.reverseOrder())
                .forEach(at -> rules.remove((int) at));
    }

    /** Works from the last rule to the first, so that the rows that reach a rule stay the same until its turn. */
    private void polishAll() {
        List<long[]> reaching = reaching();
        long[] rightAfter = index.ofClass(fallback);
        for (int end = rules.size(); end > 0; end -= BLOCK) {
            monitor.checkCancelled();
            int first = Math.max(0, end - BLOCK);
            List<Stakes> stakes = stakes(first, end, reaching, rightAfter);
            long[] seeds = random.longs(end - first).toArray();
            List<Matched> proposals = IntStream.range(0, end - first)
                    .parallel()
                    .mapToObj(i -> matched(new Draft(
                            new Polisher(stakes.get(i), settings)
                                    .polish(rules.get(first + i).rule().genes(), new SplittableRandom(seeds[i])),
                            stakes.get(i).label())))
                    .toList();
            for (int at = end - 1; at >= first; at--) {
                if (keepBetter(at, proposals.get(at - first), stakesOf(at, reaching.get(at), rightAfter))) {
                    rightAfter = rightFrom(at, rightAfter);
                }
            }
        }
    }

    /** Says whether a rule is left in that place. */
    private boolean keepBetter(int at, Matched proposal, Stakes stakes) {
        Polisher judge = new Polisher(stakes, settings);
        long[] old = rules.get(at).rule().genes();
        double merit = judge.merit(proposal.rule().genes());
        double oldMerit = Arrays.equals(old, proposal.rule().genes()) ? merit : judge.merit(old);
        if (Math.max(merit, oldMerit) <= 0) {
            rules.remove(at);
            return false;
        }
        if (merit >= oldMerit) {
            rules.set(at, proposal);
        }
        return true;
    }

    /** For each rule, the rows that no earlier one decides. */
    private List<long[]> reaching() {
        List<long[]> reaching = new ArrayList<>(List.of(index.uncovered()));
        rules.forEach(rule -> reaching.add(RowSets.without(reaching.get(reaching.size() - 1), rule.rows())));
        return reaching;
    }

    /** The rows that the list from this rule on gets right, given those that the list after it does. */
    private long[] rightFrom(int at, long[] rightAfter) {
        return RowSets.choose(
                rules.get(at).rows(), index.ofClass(rules.get(at).rule().label()), rightAfter);
    }

    private List<Stakes> stakes(int first, int end, List<long[]> reaching, long[] rightAfterEnd) {
        Stakes[] stakes = new Stakes[end - first];
        long[] rightAfter = rightAfterEnd;
        for (int at = end - 1; at >= first; at--) {
            stakes[at - first] = stakesOf(at, reaching.get(at), rightAfter);
            rightAfter = rightFrom(at, rightAfter);
        }
        return List.of(stakes);
    }

    /** A row is at stake if it gets as far as this rule, and either this rule or the later ones would get it right, but not both. */
    private Stakes stakesOf(int at, long[] reaching, long[] rightAfter) {
        int label = rules.get(at).rule().label();
        long[] own = index.ofClass(label);
        long[] rows = new long[reaching.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = reaching[i] & (own[i] ^ rightAfter[i]);
        }
        return new Stakes(index, label, rows, 1);
    }
}
