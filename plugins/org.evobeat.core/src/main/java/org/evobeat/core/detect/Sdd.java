package org.evobeat.core.detect;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Heap;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * The settings of the squared double difference detector.
 *
 * @param keepPercent the share of the largest values that may be beats
 * @param blockSeconds the stretch over which that share is taken, in {@link Scope#BLOCKS}
 * @param radiusSeconds how far a peak suppresses smaller ones, and how far its mark may move
 */
public record Sdd(Scope scope, double keepPercent, double blockSeconds, double radiusSeconds) {
    public static final String NODE = "SDD Detector";

    private static final String REMEDY = "Set \"Scope\" (scope) to BLOCKS";

    /** Over what stretch the largest values are chosen. */
    public enum Scope {
        BLOCKS,
        WHOLE_RECORD
    }

    public Sdd {
        blockSeconds = scope == Scope.WHOLE_RECORD ? 0 : Numbers.requireRange("block length", blockSeconds, 1, 600);
        Numbers.requireRange("share to keep", keepPercent, 0.01, 100);
        Numbers.requireRange("peak radius", radiusSeconds, 0.005, 0.5);
    }

    /** Ten-second blocks, with the paper's 3% and 75 ms. */
    public static Sdd standard() {
        return new Sdd(Scope.BLOCKS, 3, 10, 0.075);
    }

    public static Sdd from(PathStep step) {
        return new Sdd(
                step.choice("scope", Scope.class),
                step.number("keepPercent"),
                step.number("blockSeconds"),
                step.number("radiusSeconds"));
    }

    public PathStep toStep() {
        return new PathStep(
                NODE,
                Map.of(
                        "scope",
                        scope.name(),
                        "keepPercent",
                        Numbers.plain(keepPercent),
                        "blockSeconds",
                        Numbers.plain(blockSeconds),
                        "radiusSeconds",
                        Numbers.plain(radiusSeconds)));
    }

    /** The settings in samples, for a record of this length. Blocks do not depend on the length. */
    public Sizes sizes(double rate, long length) {
        if (rate > 100_000) {
            throw new BadInputException(
                    "The sampling rate of " + Numbers.plain(rate) + " Hz is above the limit of 100,000 Hz");
        }
        long wanted = scope == Scope.BLOCKS ? Math.round(blockSeconds * rate) : length;
        if (wanted > Integer.MAX_VALUE / 2) {
            throw new BadInputException("The record is too long for the " + NODE + " to take whole. " + REMEDY);
        }
        int block = (int) Math.max(1, wanted);
        return new Sizes(block, Math.max(1, (int) Math.round(block * keepPercent / 100)), Math.max(1, (int)
                Math.round(radiusSeconds * rate)));
    }

    /** A block, how many of its values are kept, and the peak radius, all in samples. */
    public record Sizes(int block, int keep, int radius) {
        /** A power of two that holds a peak's surroundings, with the samples that their differences need. */
        public int window() {
            return Integer.highestOneBit(2 * radius + 2) * 2;
        }

        /** Peaks are more than a radius apart. */
        public int maxPeaks() {
            return block / (radius + 1) + 1;
        }
    }

    public long[] detect(Signal signal, double rate) {
        Sizes sizes = sizes(rate, signal.length());
        return Heap.borrow(
                (long) Float.BYTES * sizes.keep() + (long) (Float.BYTES + Long.BYTES) * sizes.maxPeaks(),
                "The " + NODE + " over " + Numbers.grouped(sizes.block()) + " samples at once",
                REMEDY,
                () -> detect(signal, sizes));
    }

    private static long[] detect(Signal signal, Sizes sizes) {
        LongStream.Builder beats = LongStream.builder();
        SddDetector detector = new SddDetector(sizes, beats, threshold -> {});
        for (float[] block : signal.blocks()) {
            for (float sample : block) {
                detector.push(sample);
            }
        }
        detector.flush();
        return beats.build().toArray();
    }

    /** The squared double difference at the middle one of three samples. */
    public static float at(float before, float sample, float after) {
        float bend = (after - sample) - (sample - before);
        return bend * bend;
    }

    /** The threshold of each block up to the one that holds this sample. The rest of the signal is not read. */
    public List<Double> thresholds(Signal signal, double rate, long lastSample) {
        Sizes sizes = sizes(rate, signal.length());
        long wanted = lastSample / sizes.block() + 1;
        List<Double> thresholds = new ArrayList<>();
        SddDetector detector = new SddDetector(sizes, beat -> {}, thresholds::add);
        Iterator<float[]> blocks = signal.blocks().iterator();
        while (thresholds.size() < wanted && blocks.hasNext()) {
            for (float sample : blocks.next()) {
                detector.push(sample);
            }
        }
        detector.flush();
        return thresholds.stream().limit(wanted).toList();
    }

    public Recording apply(Recording recording) {
        return recording.withDetections(new Detections(detect(recording.signal(), recording.rate())), toStep());
    }
}
