package org.evobeat.core.signal;

/** Makes a signal start at 0, hold still through a gap, and go on from there, so that no filter sees a step. */
public final class GapBridge {
    /** After a gap this short, the signal is taken up where it really is. */
    private static final int SHORT_GAP = 2;

    private float offset;
    private float held;
    private int missing = SHORT_GAP + 1;

    public float push(float sample) {
        // Beyond this, squares would overflow; no ECG comes near it in any unit.
        if (!(Math.abs(sample) < 1e12f)) {
            missing = Math.min(missing + 1, SHORT_GAP + 1);
            return held;
        }
        if (missing > SHORT_GAP) {
            offset = sample - held;
        }
        missing = 0;
        held = sample - offset;
        return held;
    }

    /** Whether the signal is missing for more than a moment. */
    public boolean inGap() {
        return missing > SHORT_GAP;
    }
}
