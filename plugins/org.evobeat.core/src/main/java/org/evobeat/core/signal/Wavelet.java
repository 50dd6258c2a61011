package org.evobeat.core.signal;

import java.util.Arrays;
import org.evobeat.core.Resources;

/** Orthogonal wavelets, by their names in PyWavelets. The number counts the vanishing moments. */
public enum Wavelet {
    HAAR,
    DB2,
    DB4,
    DB6,
    DB8,
    SYM4,
    SYM6,
    SYM8,
    SYM10;

    /** The weights that give an approximation, from the oldest sample to the newest. */
    public float[] lowPass() {
        String[] words = Resources.text(Wavelet.class, "wavelets.txt")
                .lines()
                .map(line -> line.split(" "))
                .filter(line -> line[0].equals(name()))
                .map(line -> Arrays.copyOfRange(line, 1, line.length))
                .findFirst()
                .orElseThrow();
        float[] weights = new float[words.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Float.parseFloat(words[i]);
        }
        return weights;
    }

    /** The weights that give a detail. */
    public float[] highPass() {
        float[] low = lowPass();
        float[] high = new float[low.length];
        for (int i = 0; i < high.length; i++) {
            high[i] = i % 2 == 0 ? low[low.length - 1 - i] : -low[low.length - 1 - i];
        }
        return high;
    }
}
