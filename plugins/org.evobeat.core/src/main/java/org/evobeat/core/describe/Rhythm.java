package org.evobeat.core.describe;

import org.evobeat.core.signal.RunningMedian;

/** The patient's recent intervals, in seconds. An interval that is not known is NaN, and so is what depends on it. */
final class Rhythm {
    static final float EARLY = 0.88f;

    private static final int RECENT = 9;
    private static final int CHANGES = 31;

    private final RunningMedian recent = new RunningMedian(RECENT);
    private final RunningMedian changes = new RunningMedian(CHANGES);
    private float usual = Float.NaN;
    private float mean = Float.NaN;
    private float lastSteady = Float.NaN;
    private float slow = Float.NaN;
    private float counted;
    private float previous = Float.NaN;
    private float beforePrevious = Float.NaN;
    private float previousPrematurity = Float.NaN;
    private float earlyShare;
    private float steadyShare = 0.7f;
    private float runOnset = 1;
    private float beforeRun;

    float prematurity(float before) {
        return before / usual;
    }

    /** Where ectopic beats are many, the usual interval can be theirs. A beat after a long one is still the sinus node's. */
    boolean isLeisurely(float before) {
        return !(before < 0.93f * mean);
    }

    void describe(float before, float after, FeatureRow row) {
        if (Float.isNaN(usual)) {
            usual = Float.isNaN(before) ? after : before;
            mean = usual;
            slow = usual;
        }
        followRun(before);
        float irregularity = changes.median();
        row.set(BeatFeature.RR_BEFORE, before);
        row.set(BeatFeature.PREMATURITY, before / usual);
        row.set(BeatFeature.RR_BEFORE_TO_MEDIAN, before / recent.median());
        row.set(BeatFeature.RR_BEFORE_TO_MEAN, before / mean);
        row.set(BeatFeature.RR_BEFORE_TO_SLOW, before / slow);
        row.set(BeatFeature.RR_BEFORE_TO_PREVIOUS, before / previous);
        row.set(BeatFeature.RR_BEFORE_TO_LONGER, before / Math.max(previous, after));
        row.set(BeatFeature.RR_BEFORE_TO_SHORTER, before / Math.min(previous, after));
        row.set(BeatFeature.EARLINESS, (1 - before / usual) / (irregularity + 0.01f));
        row.set(BeatFeature.PAUSE, after / usual);
        row.set(BeatFeature.RR_AFTER_TO_BEFORE, after / before);
        row.set(BeatFeature.COMPENSATION, (before + after) / (2 * usual));
        // A ventricular beat leaves the sinus node's clock alone, so the next beat comes one or two of its ticks on.
        float ticks = (before + after) / lastSteady;
        row.set(BeatFeature.PAUSE_MISFIT, Math.min(Math.abs(ticks - 2), Math.abs(ticks - 1.05f)));
        row.set(BeatFeature.PREVIOUS_PREMATURITY, previousPrematurity);
        row.set(BeatFeature.RUN_ONSET, Float.isNaN(before) ? Float.NaN : runOnset);
        row.set(BeatFeature.IRREGULARITY, irregularity);
        row.set(BeatFeature.EARLY_SHARE, earlyShare);
        row.set(BeatFeature.STEADY_SHARE, steadyShare);
    }

    /** A sinus rhythm speeds up over several beats. A run that starts at a stroke has its source elsewhere. */
    private void followRun(float before) {
        float reference = Math.min(previous, 1.1f * usual);
        if (runOnset < 1) {
            boolean goesOn = before < 0.85f * beforeRun && before < 1.3f * previous;
            runOnset = goesOn ? Math.min(0.999f, runOnset + 0.001f) : 1;
        }
        if (runOnset >= 1 && before < 0.85f * reference) {
            runOnset = before / reference;
            beforeRun = reference;
        }
    }

    /** The usual interval follows steady beats of the usual shape quickly, and all others slowly. */
    private void followUsual(float before, boolean steady) {
        if (steady) {
            lastSteady = Float.isNaN(lastSteady) ? before : Waves.follow(lastSteady, before, 0.6f);
        } else {
            lastSteady = Waves.follow(lastSteady, usual, 0.05f);
        }
        float pace = Math.max(1 / (counted + 2), steady ? 0.2f : 0.02f);
        // In bigeminy no interval is steady, and the pauses are the nearest thing to the usual one.
        boolean pause = previousPrematurity <= EARLY && before / usual > 1;
        usual = Waves.follow(
                usual, Math.min(before, (pause ? 1.1f : 1.3f) * usual), pause ? Math.max(pace, 0.05f) : pace);
    }

    void learn(float before, float after, boolean usualShape) {
        float prematurity = before / usual;
        if (!Float.isNaN(before)) {
            followUsual(before, usualShape && prematurity > EARLY && previousPrematurity > EARLY);
            counted = Math.min(200, counted + 1);
            mean = Waves.follow(mean, Math.min(before, 3 * mean), 1 / counted);
            slow = before >= mean ? Waves.follow(slow, Math.min(before, 2 * slow), Math.max(0.03f, 1 / counted)) : slow;
            earlyShare = Waves.follow(earlyShare, prematurity <= EARLY && after > before ? 1 : 0, 0.03f);
            recent.add(before);
            // Against the closer of the last two, so that a steady bigeminy does not count as irregular.
            float change = Math.min(Math.abs(before - previous), Math.abs(before - beforePrevious)) / usual;
            if (!Float.isNaN(change)) {
                changes.add(change);
                steadyShare = Waves.follow(steadyShare, change < 0.03f ? 1 : 0, 0.04f);
            }
        }
        beforePrevious = previous;
        previous = before;
        previousPrematurity = prematurity;
    }
}
