package org.evobeat.core.detect;

import java.util.stream.IntStream;
import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.Section;

/** The QRS detector's filters and spans at one sampling rate. Spans count working samples. */
public final class QrsPlan {
    static final float REFRACTORY_SECONDS = 0.19f;

    /** Faster input is averaged down to about this rate, which holds all of a QRS complex that matters here. */
    private static final double WORKING_RATE = 180;

    private static final double SHAPE_STEP_SECONDS = 0.014;

    /** How many inputs make one working sample. */
    public final int decimation;

    public final Biquad highPass;
    public final Biquad lowPass;
    public final Biquad smoother;
    /** The widest pacing spike. */
    public final int spike;
    /** By how much the filters delay the envelope. */
    public final int delay;
    /** How far to each side of a peak the envelope is compared with it. */
    public final int flank;
    /** How far from a peak its main deflection may lie. */
    public final int search;
    /** How far to each side of a deflection its base is taken. */
    public final int arm;

    public final int warmUp;
    /** How long a candidate waits for a rival. */
    public final int wait;

    public final int sameWave;
    public final int refractory;
    public final float placeSeconds;
    public final float backgroundPace;
    /** Turns a difference over two samples into one over 10 ms. */
    public final float slopeScale;

    private final double rate;

    public QrsPlan(double inputRate) {
        decimation = (int) Math.max(1, Math.round(inputRate / WORKING_RATE));
        rate = inputRate / decimation;
        highPass = Section.highPass(2, 5, rate);
        lowPass = Section.lowPass(22, rate);
        smoother = Section.lowPass(5.5, rate);
        // At lower rates a real R wave can be as narrow as two samples.
        spike = rate >= 150 ? 2 : 1;
        delay = samples(0.075);
        flank = samples(0.1);
        search = samples(0.07);
        arm = samples(0.06);
        warmUp = samples(2);
        wait = samples(0.21);
        sameWave = samples(0.15);
        refractory = samples(REFRACTORY_SECONDS);
        placeSeconds = (float) (1 / rate);
        backgroundPace = (float) (1 / (1.5 * rate));
        slopeScale = (float) (rate / 200);
    }

    private int samples(double seconds) {
        return (int) Math.round(seconds * rate);
    }

    /** Where a shape's points lie around its mark. */
    public int[] shapeOffsets() {
        return IntStream.range(0, Candidate.SHAPE_POINTS)
                .map(i -> samples((i - 6) * SHAPE_STEP_SECONDS))
                .toArray();
    }

    /** All candidates have been found up to this many places before the newest. */
    int horizon() {
        return 3 + flank + delay;
    }

    /** How many working samples of the signal, its band and its envelope are read. */
    public int memory() {
        return horizon() + search + Math.max(arm, -shapeOffsets()[0] - 3) + 1;
    }

    /** The most inputs between a beat and the news of it, which is at the end of the warm-up. */
    public int longestDelay() {
        return (warmUp + horizon() + search + 1) * decimation;
    }
}
