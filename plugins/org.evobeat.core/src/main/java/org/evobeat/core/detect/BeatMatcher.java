package org.evobeat.core.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Pairs detections with reference beats, one to one, nearest pairs first. */
public final class BeatMatcher {
    public static final int UNMATCHED = -1;

    private record Pair(int detection, int reference, long distance) {}

    private BeatMatcher() {}

    /** For each detection, the index of its reference beat or {@link #UNMATCHED}. Both arrays must be sorted. */
    public static int[] match(long[] detected, long[] reference, long tolerance) {
        List<Pair> pairs = new ArrayList<>();
        int first = 0;
        for (int d = 0; d < detected.length; d++) {
            while (first < reference.length && reference[first] < detected[d] - tolerance) {
                first++;
            }
            for (int r = first; r < reference.length && reference[r] <= detected[d] + tolerance; r++) {
                pairs.add(new Pair(d, r, Math.abs(reference[r] - detected[d])));
            }
        }
        pairs.sort(Comparator.comparingLong(Pair::distance));
        int[] partners = new int[detected.length];
        Arrays.fill(partners, UNMATCHED);
        BitSet taken = new BitSet();
        for (Pair pair : pairs) {
            if (partners[pair.detection()] == UNMATCHED && !taken.get(pair.reference())) {
                partners[pair.detection()] = pair.reference();
                taken.set(pair.reference());
            }
        }
        return partners;
    }
}
