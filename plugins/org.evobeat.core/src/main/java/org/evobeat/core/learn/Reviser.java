package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;

/**
 * Goes over a finished list. A rule was learned without knowing those after it, so each is polished again for what it
 * changes in the whole list's answers, and dropped if that does not pay. Then the least useful go, to fit the budget.
 */
final class Reviser {

    private final RowIndex index;
    private final int fallback;
    private final RuleSettings settings;
    private final Monitor monitor;
    private final List<Draft> rules;
    private final List<long[]> matches = new ArrayList<>();
    private final float[] worthAt;

    /** Takes an index in which no row is covered. */
    Reviser(RowIndex index, List<Draft> rules, int fallback, RuleSettings settings, Monitor monitor) {
        this.index = index;
        this.fallback = fallback;
        this.settings = settings;
        this.monitor = monitor;
        this.rules = new ArrayList<>(rules);
        rules.forEach(rule -> matches.add(index.matching(rule.genes())));
        worthAt = new float[index.size()];
    }

    List<Draft> revise() {
        polishAll();
        int budget = settings.count(Parameter.MAX_RULES);
        while (budget > 0 && rules.size() > budget) {
            // A few at a time, because two rules that stand in for each other both look useless.
            double[] worths = IntStream.range(0, rules.size())
                    .mapToDouble(at -> polisherFor(at).worth(rules.get(at).genes()))
                    .toArray();
            IntStream.range(0, rules.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(at -> worths[at]))
                    .limit(Math.max(1, (rules.size() - budget) / 3))
                    .sorted(Comparator.reverseOrder())
                    .forEach(this::remove);
            if (rules.size() <= budget) {
                polishAll();
            }
        }
        return rules;
    }

    private void polishAll() {
        for (int at = rules.size() - 1; at >= 0; at--) {
            monitor.checkCancelled();
            Polisher polisher = polisherFor(at);
            Draft polished = new Draft(
                    polisher.polish(rules.get(at).genes()), rules.get(at).label());
            if (polisher.merit(polished.genes()) > 0) {
                rules.set(at, polished);
                matches.set(at, index.matching(polished.genes()));
            } else {
                remove(at);
            }
        }
    }

    private void remove(int at) {
        rules.remove(at);
        matches.remove(at);
    }

    /** A row is at stake if it gets as far as this rule, and would be called something else without it. */
    private Polisher polisherFor(int at) {
        int label = rules.get(at).label();
        long[] open = index.matching(new long[0]);
        long[] atStake = index.newRowSet();
        for (int other = 0; other <= rules.size(); other++) {
            if (other != at) {
                int instead =
                        other == rules.size() ? fallback : rules.get(other).label();
                long[] decided = other == rules.size() ? open.clone() : matches.get(other);
                take(open, decided, other > at && instead != label ? instead : -1, label, atStake);
            }
        }
        return new Polisher(index.restrictedTo(atStake), position -> worthAt[position], settings);
    }

    /** Closes the rows that another rule decides and, unless its class is given as -1, puts a worth on each. */
    private void take(long[] open, long[] decided, int instead, int label, long[] atStake) {
        for (int word = 0; word < open.length; word++) {
            long taken = open[word] & decided[word];
            open[word] &= ~taken;
            for (long left = instead < 0 ? 0 : taken; left != 0; left &= left - 1) {
                int position = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                int actual = index.classAt(position);
                worthAt[position] =
                        actual == label ? index.weightAt(position) : actual == instead ? -index.weightAt(position) : 0;
                atStake[word] |= 1L << position;
            }
        }
    }
}
