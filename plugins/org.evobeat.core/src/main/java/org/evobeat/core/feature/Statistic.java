package org.evobeat.core.feature;

import java.util.Arrays;
import java.util.Locale;

/** What is said of a band of wavelet coefficients. {@code evobeat_wavelets.c} does the same operations. */
enum Statistic {
    MEAN,
    MEDIAN,
    SD,
    VARIANCE,
    KURTOSIS,
    SKEWNESS,
    RMS;

    static final int COUNT = values().length;

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Writes all of them, in this order, from a place in a row on. It sorts the band. */
    static void describe(float[] band, float[] row, int place) {
        float count = band.length;
        float sum = 0;
        float squares = 0;
        for (float value : band) {
            sum += value;
            squares += value * value;
        }
        if (!Float.isFinite(squares)) {
            Arrays.fill(row, place, place + COUNT, Float.NaN);
            return;
        }
        float mean = sum / count;
        float scatter = 0;
        for (float value : band) {
            scatter += (value - mean) * (value - mean);
        }
        float variance = scatter / count;
        float sd = (float) Math.sqrt(variance);
        float cubes = 0;
        float fourths = 0;
        for (float value : band) {
            float score = sd > 0 ? (value - mean) / sd : 0;
            float square = score * score;
            cubes += square * score;
            fourths += square * square;
        }
        Arrays.sort(band);
        float median = 0.5f * (band[(band.length - 1) / 2] + band[band.length / 2]);
        float[] all = {mean, median, sd, variance, fourths / count, cubes / count, (float) Math.sqrt(squares / count)};
        System.arraycopy(all, 0, row, place, COUNT);
    }
}
