package org.evobeat.core.detect;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;

/**
 * The squared double difference detector, one sample at a time. {@code evobeat_sdd.c} is its twin.
 *
 * <p>A peak is a squared double difference that is the largest within the radius. At the end of each block, the peaks
 * that are among the block's largest values become beats. Departures from the paper: it removes a point near any
 * other, where this keeps the largest; and it says only that the QRS lies within the radius, where this moves the
 * mark to the largest deflection there.
 */
final class SddDetector {
    /** A filter leaves rounding noise on a flat line. This squared 0.1 microvolt is above that, and below any QRS. */
    private static final float FLAT = 1e-8f;

    private static final float MISSING = -1;

    private final Sdd.Sizes sizes;
    private final LongConsumer beats;
    private final DoubleConsumer thresholds;
    private final LargestValues largest;
    private final float[] samples;
    private final float[] differences;
    private final int mask;
    private final float[] peakHeights;
    private final long[] peakMarks;
    private int peakCount;
    private int seenInBlock;
    private int presentInBlock;
    private float threshold = Float.POSITIVE_INFINITY;
    private long pushed;
    private long earliestBeat;

    /** The thresholds come one for each block, as it ends. */
    SddDetector(Sdd.Sizes sizes, LongConsumer beats, DoubleConsumer thresholds) {
        this.sizes = sizes;
        this.beats = beats;
        this.thresholds = thresholds;
        largest = new LargestValues(sizes.keep());
        samples = new float[sizes.window()];
        differences = new float[samples.length];
        mask = samples.length - 1;
        Arrays.fill(samples, Float.NaN);
        Arrays.fill(differences, MISSING);
        peakHeights = new float[sizes.maxPeaks()];
        peakMarks = new long[sizes.maxPeaks()];
    }

    void push(float sample) {
        int now = (int) pushed;
        float squared = Sdd.at(samples[(now - 2) & mask], samples[(now - 1) & mask], sample);
        samples[now & mask] = sample;
        differences[(now - 1) & mask] = Float.isFinite(squared) ? squared : MISSING;
        pushed++;
        if (pushed > sizes.radius() + 1) {
            examine(pushed - sizes.radius() - 2);
        }
    }

    /** Ends the record, and gives the beats of its last, partial block. */
    void flush() {
        for (int i = 0; i <= sizes.radius(); i++) {
            push(Float.NaN);
        }
        endBlock();
    }

    private void examine(long position) {
        int centre = (int) position;
        float height = differences[centre & mask];
        if (height >= 0) {
            presentInBlock++;
            largest.offer(height);
            if (height > FLAT && isPeak(centre, height)) {
                peakHeights[peakCount] = height;
                peakMarks[peakCount++] = position + largestDeflection(centre);
            }
        }
        if (++seenInBlock == sizes.block()) {
            endBlock();
        }
    }

    private boolean isPeak(int centre, float height) {
        for (int offset = 1; offset <= sizes.radius(); offset++) {
            if (differences[(centre - offset) & mask] >= height || differences[(centre + offset) & mask] > height) {
                return false;
            }
        }
        return true;
    }

    /** The offset of the sample that lies farthest from the mean of those within the radius. */
    private int largestDeflection(int centre) {
        float sum = 0;
        int count = 0;
        for (int offset = -sizes.radius(); offset <= sizes.radius(); offset++) {
            float sample = samples[(centre + offset) & mask];
            if (Float.isFinite(sample)) {
                sum += sample;
                count++;
            }
        }
        float mean = sum / (float) count;
        float farthest = -1;
        int best = 0;
        for (int offset = -sizes.radius(); offset <= sizes.radius(); offset++) {
            float distance = Math.abs(samples[(centre + offset) & mask] - mean);
            if (distance > farthest) {
                farthest = distance;
                best = offset;
            }
        }
        return best;
    }

    private void endBlock() {
        int rank = (int) Math.max(1, (long) sizes.keep() * presentInBlock / sizes.block());
        float own = largest.drain(rank);
        // A scrap of a block may hold no beat at all, and its largest values would then be noise.
        if (presentInBlock >= sizes.block() / 4 || threshold == Float.POSITIVE_INFINITY) {
            threshold = own;
        }
        thresholds.accept(threshold);
        for (int i = 0; i < peakCount; i++) {
            if (peakHeights[i] >= threshold && peakMarks[i] >= earliestBeat) {
                beats.accept(peakMarks[i]);
                earliestBeat = peakMarks[i] + sizes.radius() + 1;
            }
        }
        peakCount = 0;
        seenInBlock = 0;
        presentInBlock = 0;
    }
}
