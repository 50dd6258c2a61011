package org.evobeat.core.detect;

import org.evobeat.core.signal.GapBridge;
import org.evobeat.core.signal.Ring;
import org.evobeat.core.signal.Section;

/** The QRS detector's front end: it removes pacing spikes, filters, and describes each peak of the envelope. */
final class CandidateFinder {
    private static final float SPIKE_OVER_FLANKS = 5;
    /** Rounding leaves a trace of a flat line in the filters, far below this. */
    private static final float FLAT = 1e-7f;

    private final QrsPlan plan;
    private final GapBridge bridge = new GapBridge();
    private final Section highPass;
    private final Section lowPass;
    private final Section smoother;
    private final Ring signal;
    private final Ring band;
    private final Ring envelope;
    private final int[] shapeOffsets;
    private float sum;
    private int summed;
    private long newest = -1;
    private float background;
    private long lastGap = -1;

    CandidateFinder(QrsPlan plan) {
        this.plan = plan;
        highPass = new Section(plan.highPass);
        lowPass = new Section(plan.lowPass);
        smoother = new Section(plan.smoother);
        signal = new Ring(plan.memory());
        band = new Ring(plan.memory());
        envelope = new Ring(plan.memory());
        shapeOffsets = plan.shapeOffsets();
    }

    /** The place up to which all candidates have been found. */
    long horizon() {
        return newest - plan.horizon();
    }

    /** How many inputs it takes to bring the horizon past the last of them. */
    int lag() {
        return (plan.horizon() + 1 + plan.search) * plan.decimation;
    }

    long inputSample(long place) {
        return place * plan.decimation + plan.decimation / 2;
    }

    /** The mean of the envelope over the last seconds. */
    float background() {
        return background;
    }

    /** The latest place at which the signal was missing. */
    long lastGap() {
        return lastGap;
    }

    /** Takes an input, and says whether it completed a working sample. */
    boolean push(float sample) {
        sum += bridge.push(sample);
        if (++summed < plan.decimation) {
            return false;
        }
        signal.set(++newest, sum);
        sum = 0;
        summed = 0;
        lastGap = bridge.inGap() ? newest : lastGap;
        long at = newest - 3;
        removeSpike(at);
        float filtered = lowPass.push(highPass.push(signal.get(at)));
        float smooth = smoother.push(Math.abs(filtered) + FLAT / 2);
        band.set(at, filtered);
        envelope.set(at, smooth);
        background += (smooth - background) * plan.backgroundPace;
        return true;
    }

    /** A pacing spike leaves a quiet line and comes back to it at once. A heart's waves have flanks. */
    private void removeSpike(long at) {
        long end = at + plan.spike;
        float left = signal.get(at - 1);
        float right = signal.get(end);
        float middle = (left + right) / 2;
        float flanks =
                Math.abs(left - signal.get(at - 2)) + Math.abs(right - signal.get(end + 1)) + Math.abs(right - left);
        if (Math.abs(signal.get(at) + signal.get(end - 1) - 2 * middle)
                > SPIKE_OVER_FLANKS * (2f / plan.spike) * flanks) {
            signal.set(at, middle);
            signal.set(end - 1, middle);
        }
    }

    /** The envelope's height at the horizon if it peaks there, else 0. */
    float peakHeight() {
        long peak = horizon() + plan.delay;
        float height = envelope.get(peak);
        return height > envelope.get(peak - 1) && height >= envelope.get(peak + 1) && height > FLAT ? height : 0;
    }

    /** Mostly the lesser of a point's heights over its two sides, so that a tall neighbour lends it nothing. */
    private static float prominence(float overLeft, float overRight) {
        return Math.abs(overLeft + overRight) / 2 - 0.4f * Math.abs(overLeft - overRight);
    }

    /** Describes the peak at the horizon. */
    void describe(Candidate candidate) {
        long place = horizon();
        candidate.place = place;
        candidate.height = envelope.get(place + plan.delay);
        candidate.before = Math.max(0, envelope.get(place + plan.delay - plan.flank));
        candidate.after = Math.max(0, envelope.get(place + plan.delay + plan.flank));
        float deflection = Float.NEGATIVE_INFINITY;
        float slope = 0;
        for (long at = place - plan.search; at <= place + plan.search; at++) {
            float value = signal.get(at);
            float distance = prominence(value - signal.get(at - plan.arm), value - signal.get(at + plan.arm));
            if (distance > deflection) {
                deflection = distance;
                candidate.mark = at;
            }
            float step = Math.abs(signal.get(at + 1) - signal.get(at - 1));
            slope = step > slope ? step : slope;
        }
        candidate.deflection = Math.max(0, deflection);
        candidate.slope = slope * plan.slopeScale;
        float squares = Float.MIN_NORMAL;
        for (int i = 0; i < shapeOffsets.length; i++) {
            candidate.shape[i] = band.get(Math.min(newest - 3, candidate.mark + shapeOffsets[i]));
            squares += candidate.shape[i] * candidate.shape[i];
        }
        float scale = 1 / (float) Math.sqrt(squares);
        for (int i = 0; i < shapeOffsets.length; i++) {
            candidate.shape[i] *= scale;
        }
    }
}
