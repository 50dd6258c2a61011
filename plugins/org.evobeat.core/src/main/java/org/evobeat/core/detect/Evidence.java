package org.evobeat.core.detect;

import java.util.Arrays;
import org.evobeat.core.signal.Ring;
import org.jspecify.annotations.Nullable;

/**
 * What the detector remembers of the beats and the noise so far, and how a candidate looks against that. Every figure
 * that it gives is a ratio or a time, so amplitude, polarity and sampling rate drop out.
 */
final class Evidence {
    static final int SIZE = 36;

    private static final float LONG_SILENCE = 3;

    private final float placeSeconds;
    private final float[] values = new float[SIZE];
    private int filled;

    private float level;
    private float deflectionLevel;
    private float slopeLevel;
    private float lowLevel;
    private float noiseLevel;
    private float usualLikeness;
    private float doubt;
    private float beatsSeen;
    private float interval = 0.8f;
    private float lastInterval = 0.8f;
    private float irregularity = 0.2f;
    private boolean hasLastBeat;
    private long lastMark;
    private float lastHeight;
    private float lastSlope;
    private float lastLikeness;
    private float lastConfidence;
    /** The tallest candidate that was turned down since the last beat. */
    private float passedHeight;

    private float passedConfidence;
    private long lastPlace;
    private float recentPeak;

    Evidence(float placeSeconds) {
        this.placeSeconds = placeSeconds;
    }

    private float seconds(long places) {
        return Ring.elapsed(places) * placeSeconds;
    }

    /** From -1 to 1, and 0 for equals: a ratio that stays bounded and needs no logarithm. */
    static float contrast(float value, float other) {
        return (value - other) / (value + other + Float.MIN_NORMAL);
    }

    /** Takes its first levels from the tallest candidate of the warm-up. */
    void start(Candidate tallest) {
        level = tallest.height * 0.8f;
        lowLevel = level;
        lastHeight = level;
        recentPeak = tallest.height;
        deflectionLevel = tallest.deflection * 0.8f;
        slopeLevel = tallest.slope * 0.8f;
        lastSlope = slopeLevel;
        noiseLevel = level * 0.1f;
    }

    /** Below this height a peak is not worth a look. It sinks in a long silence, in case the signal has shrunk. */
    float floor(long place) {
        float silence = seconds(place - lastMark);
        return Math.min(level, lowLevel) * (silence > LONG_SILENCE ? 0.002f : 0.1f);
    }

    float secondsSinceBeat(Candidate candidate) {
        return hasLastBeat ? seconds(candidate.mark - lastMark) : Float.POSITIVE_INFINITY;
    }

    /** No interval spans a gap. */
    void forgetLastBeatBefore(long gap, Candidate candidate) {
        hasLastBeat &= gap < lastMark || gap > candidate.mark;
    }

    /** How unsure the recent decisions were, from 0 to 1. */
    float doubt() {
        return doubt;
    }

    /** Describes a candidate, beside its strongest rival in the moments after it. The array is reused. */
    float[] of(Candidate candidate, @Nullable Candidate rival, float background) {
        float age = seconds(candidate.place - lastPlace);
        recentPeak = Math.max(candidate.height, recentPeak / (1 + age));
        lastPlace = candidate.place;
        filled = 0;
        addSize(candidate, background);
        addTiming(candidate);
        put(candidate.likeness);
        put(candidate.familiarity);
        put(candidate.heightOfLike);
        put(usualLikeness);
        put(lastLikeness);
        put(lastConfidence);
        put(passedConfidence);
        put(2 * doubt);
        put(beatsSeen);
        addRival(candidate, rival);
        return values;
    }

    private void addSize(Candidate candidate, float background) {
        float height = candidate.height;
        put(contrast(height, level));
        put(contrast(height, lowLevel));
        put(contrast(height, lastHeight));
        put(contrast(height, recentPeak));
        put(contrast(height, 2 * noiseLevel));
        put(contrast(height, 2 * Math.max(0, background)));
        put(contrast(height, 2 * passedHeight));
        put(contrast(height, 2 * candidate.before));
        put(contrast(height, 2 * candidate.after));
        put(contrast(candidate.deflection, deflectionLevel));
        put(contrast(candidate.slope, slopeLevel));
        put(contrast(candidate.slope, lastSlope));
        put(2 * contrast(candidate.slope, 2 * height));
        put(2 * contrast(candidate.deflection, 4 * height));
    }

    private void addTiming(Candidate candidate) {
        float since = hasLastBeat ? secondsSinceBeat(candidate) : interval;
        put(hasLastBeat ? 0 : 1);
        put(2 * contrast(since, 0.5f));
        put(2 * contrast(since, interval));
        put(2 * contrast(since, lastInterval));
        put(Math.min(1, 2 * Math.abs(since / interval - 1)));
        put(2 * contrast(interval, 0.8f));
        put(2 * irregularity);
    }

    private void addRival(Candidate candidate, @Nullable Candidate rival) {
        if (rival == null) {
            put(1);
            Arrays.fill(values, filled, SIZE, 0);
            return;
        }
        float after = seconds(rival.place - candidate.place);
        float since = hasLastBeat ? secondsSinceBeat(rival) : interval;
        put(contrast(candidate.height, rival.height));
        put(contrast(candidate.slope, rival.slope));
        put(4 * after);
        put(rival.likeness);
        put(rival.familiarity * rival.likeness * (1 - Math.abs(rival.heightOfLike)));
        put(Math.min(1, 2 * Math.abs(since / interval - 1)));
    }

    private void put(float value) {
        values[filled++] = value;
    }

    /** Learns from a decision. The confidence runs from -1, surely no beat, to 1. */
    void decided(Candidate candidate, float confidence) {
        float unsure = 1 - Math.abs(confidence);
        if (confidence > 0) {
            doubt += (unsure - doubt) * 0.15f;
            accept(candidate, confidence);
            return;
        }
        doubt = Math.max(doubt, doubt + (unsure - doubt) * 0.1f);
        noiseLevel +=
                (Math.min(candidate.height, 2 * level) - noiseLevel) * (candidate.height > noiseLevel ? 0.2f : 0.05f);
        passedHeight = Math.max(passedHeight, candidate.height);
        passedConfidence = Math.max(passedConfidence, 1 + confidence);
    }

    private void accept(Candidate beat, float confidence) {
        float since = secondsSinceBeat(beat);
        // The first beats, and the first after a silence, say more about the present than the memory does.
        float pace = since > LONG_SILENCE ? 0.4f : 0.12f + 0.2f * (1 - beatsSeen);
        level = follow(level, beat.height, pace);
        deflectionLevel = follow(deflectionLevel, beat.deflection, pace);
        slopeLevel = follow(slopeLevel, beat.slope, pace);
        lowLevel = follow(lowLevel, beat.height, beat.height < lowLevel ? 0.4f : 0.04f);
        noiseLevel *= 0.95f;
        noiseLevel = Math.max(noiseLevel, level * 0.01f);
        if (since < LONG_SILENCE) {
            irregularity += (Math.abs(contrast(since, lastInterval)) * 2 - irregularity) * 0.1f;
            interval = follow(interval, since, pace);
            lastInterval = since;
        }
        usualLikeness += (beat.likeness - usualLikeness) * pace;
        beatsSeen = Math.min(1, beatsSeen + 0.125f);
        hasLastBeat = true;
        lastMark = beat.mark;
        lastHeight = beat.height;
        lastSlope = beat.slope;
        lastLikeness = beat.likeness;
        lastConfidence = confidence;
        passedHeight = 0;
        passedConfidence = 0;
    }

    /** One huge artefact must not hide the beats that follow it. */
    private static float follow(float mean, float value, float pace) {
        return mean + (Math.min(value, 3 * mean) - mean) * pace;
    }
}
