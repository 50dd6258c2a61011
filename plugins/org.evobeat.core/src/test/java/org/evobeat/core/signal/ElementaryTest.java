package org.evobeat.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    @Test
    void agreesWithStrictMathAboutAsWellAsTheArgumentIsKnown() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            float angle = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(5) - 2));
            double tolerance = 4e-7 + 2e-7 * Math.abs(angle);
            assertThat((double) Elementary.sin(angle)).isCloseTo(StrictMath.sin(angle), within(tolerance));
            assertThat((double) Elementary.cos(angle)).isCloseTo(StrictMath.cos(angle), within(tolerance));
            float value = (float) Math.exp(angle % 80);
            assertThat((double) Elementary.log(value)).isCloseTo(StrictMath.log(value), within(tolerance));
        }
    }

    @Test
    void staysBoundedOrSaysThatItHasNoAnswer() {
        assertThat(new float[] {Elementary.sin(0), Elementary.log(1)}).containsOnly(0);
        assertThat(Elementary.sin(3e38f)).isBetween(-1.001f, 1.001f);
        assertThat(Elementary.cos(Float.NEGATIVE_INFINITY)).isBetween(-1.001f, 1.001f);
        assertThat(Elementary.sin(Float.NaN)).isNaN();
        assertThat(Elementary.log(0)).isNaN();
    }
}
