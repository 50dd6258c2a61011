package org.evobeat.core.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.detect.BeatMatcher;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;

/** Which reference beats a detector found, and how many beats it invented. */
public record DetectionScore(List<Beat> beats, int falseDetections) {
    /**
     * A reference beat.
     *
     * @param sample counted at the rate of the record's file
     */
    public record Beat(String record, long sample, String symbol, boolean found) {}

    /** Counts what lies in the first seconds of each record. A match may reach across their end. */
    public static DetectionScore of(List<Recording> recordings, double toleranceSeconds, double firstSeconds) {
        List<Beat> beats = new ArrayList<>();
        int invented = 0;
        for (Recording recording : recordings) {
            List<Mark> reference = recording.referenceBeats();
            if (reference.isEmpty()) {
                throw new BadInputException("Record " + recording.name() + " has no reference beats to score against");
            }
            long[] detected = recording
                    .detected()
                    .orElseThrow(() -> new BadInputException(
                            "No detector has run on record " + recording.name() + ". Put one first"));
            int[] partners = BeatMatcher.match(
                    detected,
                    reference.stream().mapToLong(Mark::sample).toArray(),
                    Math.round(toleranceSeconds * recording.rate()));
            double end = firstSeconds * recording.rate();
            BitSet found = new BitSet();
            for (int i = 0; i < detected.length; i++) {
                if (partners[i] != BeatMatcher.UNMATCHED) {
                    found.set(partners[i]);
                } else if (detected[i] < end) {
                    invented++;
                }
            }
            for (int i = 0; i < reference.size() && reference.get(i).sample() < end; i++) {
                Mark mark = reference.get(i);
                beats.add(new Beat(
                        recording.name(), recording.originalSample(mark.sample()), mark.symbol(), found.get(i)));
            }
        }
        return new DetectionScore(beats, invented);
    }

    public Outcomes outcomes() {
        long found = beats.stream().filter(Beat::found).count();
        return new Outcomes(found, falseDetections, beats.size() - found, 0);
    }

    /** A false detection has no symbol, so it counts for none. */
    public Outcomes outcomes(String symbol) {
        return new DetectionScore(
                        beats.stream()
                                .filter(beat -> beat.symbol().equals(symbol))
                                .toList(),
                        0)
                .outcomes();
    }
}
