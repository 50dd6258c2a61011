package org.evobeat.core.signal;

/** One running second-order section, for code that has no missing samples and starts from rest. */
public final class Section {
    private final float g1;
    private final float g2;
    private final float g3;
    private final float inputMix;
    private final float bandMix;
    private final float lowMix;
    private float bandState;
    private float lowState;

    public Section(Biquad biquad) {
        StateVariableSection section = StateVariableSection.of(biquad);
        g1 = section.g1();
        g2 = section.g2();
        g3 = section.g3();
        inputMix = section.inputMix();
        bandMix = section.bandMix();
        lowMix = section.lowMix();
    }

    public static Biquad lowPass(double hertz, double rate) {
        return new Butterworth(Butterworth.Kind.LOW_PASS, 2, 0, hertz, Butterworth.Phase.CAUSAL)
                .sections(rate)
                .get(0);
    }

    public static Biquad highPass(int order, double hertz, double rate) {
        return new Butterworth(Butterworth.Kind.HIGH_PASS, order, hertz, 0, Butterworth.Phase.CAUSAL)
                .sections(rate)
                .get(0);
    }

    /** Takes on the state that a constant input would have left. */
    void settle(float value) {
        lowState = value;
    }

    public float push(float value) {
        float drive = value - lowState;
        float band = g1 * bandState + g2 * drive;
        float low = lowState + (g2 * bandState + g3 * drive);
        bandState = 2 * band - bandState;
        lowState = 2 * low - lowState;
        return inputMix * value + bandMix * band + lowMix * low;
    }
}
