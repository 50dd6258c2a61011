package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lets a rule pass the one before it if that gets more rows right, or changes no answer and puts the larger rule first. */
final class Reorderer {
    /** Less than any row weighs, and more than rounding adds up to. */
    private static final double NO_GAIN = 1e-6;

    private final RowIndex index;
    private final List<Draft> drafts;
    private final List<long[]> matched;

    private Reorderer(RowIndex index, List<Draft> drafts) {
        this.index = index;
        this.drafts = new ArrayList<>(drafts);
        matched = new ArrayList<>(
                drafts.stream().map(rule -> index.matching(rule.genes())).toList());
    }

    /** Takes an index in which no row is covered. */
    static List<Draft> reorder(RowIndex index, List<Draft> drafts) {
        Reorderer reorderer = new Reorderer(index, drafts);
        boolean moved = true;
        while (moved) {
            moved = reorderer.sweep();
        }
        return reorderer.drafts;
    }

    private boolean sweep() {
        boolean moved = false;
        long[] reaching = index.uncovered();
        for (int at = 0; at + 1 < drafts.size(); at++) {
            if (isBetterSwapped(at, reaching)) {
                Collections.swap(drafts, at, at + 1);
                Collections.swap(matched, at, at + 1);
                moved = true;
            }
            reaching = RowSets.without(reaching, matched.get(at));
        }
        return moved;
    }

    private boolean isBetterSwapped(int at, long[] reaching) {
        long[] earlier = RowSets.both(reaching, matched.get(at));
        long[] later = RowSets.both(reaching, matched.get(at + 1));
        int earlierLabel = drafts.get(at).label();
        int laterLabel = drafts.get(at + 1).label();
        if (earlierLabel == laterLabel) {
            return RowSets.size(later) > RowSets.size(earlier);
        }
        double gain = 0;
        for (int position : RowSets.positions(RowSets.both(earlier, later))) {
            int label = index.classAt(position);
            gain += label == laterLabel
                    ? index.weightAt(position)
                    : label == earlierLabel ? -index.weightAt(position) : 0;
        }
        return gain > NO_GAIN;
    }
}
