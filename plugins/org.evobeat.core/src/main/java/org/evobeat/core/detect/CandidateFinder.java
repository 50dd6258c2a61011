package org.evobeat.core.detect;

import java.util.Arrays;
import org.evobeat.core.signal.GapBridge;
import org.evobeat.core.signal.Ring;
import org.evobeat.core.signal.Section;

/** The QRS detector's front end: it removes pacing spikes, filters, and describes each peak of the envelope. */
final class CandidateFinder {
    /** Faster input is averaged down to about this rate, which holds all of a QRS complex that matters here. */
    private static final double WORKING_RATE = 180;

    private static final float SPIKE_OVER_FLANKS = 5;
    private static final double DELAY_SECONDS = 0.075;
    private static final double SHAPE_STEP_SECONDS = 0.014;
    /** Rounding leaves a trace of a flat line in the filters, far below this. */
    private static final float FLAT = 1e-7f;

    private final int decimation;
    private final double rate;
    private final GapBridge bridge = new GapBridge();
    private final Section highPass;
    private final Section lowPass;
    private final Section smoother;
    private final Ring signal;
    private final Ring band;
    private final Ring envelope;
    private final boolean twoSampleSpikes;
    private final int delay;
    private final int flank;
    private final int search;
    private final int arm;
    private final int[] shapeOffsets = new int[Candidate.SHAPE_POINTS];
    private final float backgroundPace;
    private float sum;
    private int summed;
    private long newest = -1;
    private float background;
    private long lastGap = -1;

    CandidateFinder(double inputRate) {
        decimation = (int) Math.max(1, Math.round(inputRate / WORKING_RATE));
        rate = inputRate / decimation;
        highPass = Section.highPass(2, 5, rate);
        lowPass = Section.lowPass(22, rate);
        smoother = Section.lowPass(5.5, rate);
        signal = new Ring(samples(0.4));
        band = new Ring(samples(0.4));
        envelope = new Ring(samples(0.3));
        // At lower rates a real R wave can be as narrow as two samples.
        twoSampleSpikes = rate >= 150;
        delay = samples(DELAY_SECONDS);
        flank = samples(0.1);
        search = samples(0.07);
        arm = samples(0.06);
        Arrays.setAll(shapeOffsets, i -> samples((i - 6) * SHAPE_STEP_SECONDS));
        backgroundPace = (float) (1 / (1.5 * rate));
    }

    int samples(double seconds) {
        return (int) Math.round(seconds * rate);
    }

    double rate() {
        return rate;
    }

    /** The place up to which all candidates have been found. */
    long horizon() {
        return newest - 3 - flank - delay;
    }

    /** How many inputs it takes to bring the horizon past the last of them. */
    int lag() {
        return (4 + flank + delay + search) * decimation;
    }

    long inputSample(long place) {
        return place * decimation + decimation / 2;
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
        if (++summed < decimation) {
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
        background += (smooth - background) * backgroundPace;
        return true;
    }

    /** A pacing spike leaves a quiet line and comes back to it at once. A heart's waves have flanks. */
    private void removeSpike(long at) {
        long end = twoSampleSpikes ? at + 2 : at + 1;
        float left = signal.get(at - 1);
        float right = signal.get(end);
        float middle = (left + right) / 2;
        float flanks =
                Math.abs(left - signal.get(at - 2)) + Math.abs(right - signal.get(end + 1)) + Math.abs(right - left);
        if (Math.abs(signal.get(at) + signal.get(end - 1) - 2 * middle)
                > SPIKE_OVER_FLANKS * (twoSampleSpikes ? 1 : 2) * flanks) {
            signal.set(at, middle);
            signal.set(end - 1, middle);
        }
    }

    /** The envelope's height at the horizon if it peaks there, else 0. */
    float peakHeight() {
        long peak = horizon() + delay;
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
        candidate.height = envelope.get(place + delay);
        candidate.before = Math.max(0, envelope.get(place + delay - flank));
        candidate.after = Math.max(0, envelope.get(place + delay + flank));
        float deflection = Float.NEGATIVE_INFINITY;
        float slope = 0;
        for (long at = place - search; at <= place + search; at++) {
            float value = signal.get(at);
            float distance = prominence(value - signal.get(at - arm), value - signal.get(at + arm));
            if (distance > deflection) {
                deflection = distance;
                candidate.mark = at;
            }
            float step = Math.abs(signal.get(at + 1) - signal.get(at - 1));
            slope = step > slope ? step : slope;
        }
        candidate.deflection = Math.max(0, deflection);
        candidate.slope = slope * (float) (rate / 200);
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
