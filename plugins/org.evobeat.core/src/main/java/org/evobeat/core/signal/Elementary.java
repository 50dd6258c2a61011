package org.evobeat.core.signal;

/** Sine, cosine and logarithm in 32-bit floats. {@code evobeat_elementary.c} gives the same bits; no C library would. */
public final class Elementary {
    private static final float TWO_PI = (float) (2 * Math.PI);
    private static final float TURNS_A_RADIAN = (float) (0.5 / Math.PI);
    private static final float LN_2 = 0.6931472f;

    /** Beyond this, a float says little about the phase. */
    private static final float WIDEST_ANGLE = 1e6f;

    /** Adding 1.5 x 2^23 pushes the fraction out of a float. */
    private static final float ROUNDER = 12_582_912f;

    private static final int BITS_OF_ROOT_HALF = 0x3F3504F3;
    private static final int FRACTION_BITS = 23;

    private Elementary() {}

    public static float sin(float radians) {
        return cosOfTurns(turns(radians) - 0.25f);
    }

    public static float cos(float radians) {
        return cosOfTurns(turns(radians));
    }

    private static float turns(float radians) {
        return (Math.abs(radians) > WIDEST_ANGLE ? WIDEST_ANGLE : radians) * TURNS_A_RADIAN;
    }

    /** Folds the angle into a half turn around a zero of the cosine, and sums the sine's series there. */
    public static float cosOfTurns(float turns) {
        float x = (0.25f - Math.abs(turns - ((turns + ROUNDER) - ROUNDER))) * TWO_PI;
        float square = x * x;
        float series = 1f / 362_880 - square * (1f / 39_916_800);
        series = 1f / 5040 - square * series;
        series = 1f / 120 - square * series;
        series = 1f / 6 - square * series;
        return x - x * square * series;
    }

    /** The natural logarithm. It is NaN for what is infinite, or below the smallest normal float. */
    public static float log(float value) {
        if (!(value >= Float.MIN_NORMAL && value <= Float.MAX_VALUE)) {
            return Float.NaN;
        }
        int bits = Float.floatToRawIntBits(value);
        int exponent = (bits - BITS_OF_ROOT_HALF) >> FRACTION_BITS;
        float nearOne = Float.intBitsToFloat(bits - (exponent << FRACTION_BITS));
        float x = (nearOne - 1) / (nearOne + 1);
        float square = x * x;
        float series = 2f / 7 + square * (2f / 9);
        series = 2f / 5 + square * series;
        series = 2f / 3 + square * series;
        return exponent * LN_2 + x * (2 + square * series);
    }
}
