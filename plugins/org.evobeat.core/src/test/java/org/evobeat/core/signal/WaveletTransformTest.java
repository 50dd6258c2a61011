package org.evobeat.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.junit.jupiter.api.Test;

class WaveletTransformTest {
    private static final float[] ECG =
            Arrays.copyOfRange(Fixtures.patients(1).get(0).millivolts(), 500, 2000);
    private static final int LEVELS = 4;
    /** Even and odd, and down to far less than a wavelet's length. */
    private static final List<Integer> LENGTHS = List.of(1024, 1001, 270, 10, 3, 1);

    @Test
    void coefficientsAndReconstructionsAgreeWithPyWavelets() {
        String[] requests = Stream.of(Wavelet.values())
                .flatMap(wavelet -> LENGTHS.stream()
                        .map(length ->
                                "bands " + wavelet.name().toLowerCase(Locale.ROOT) + " " + length + " " + LEVELS))
                .toArray(String[]::new);
        Iterator<float[]> theirs = DenoisingReference.of(ECG, requests).iterator();
        for (Wavelet wavelet : Wavelet.values()) {
            WaveletTransform transform = new WaveletTransform(wavelet);
            for (int length : LENGTHS) {
                String what = wavelet + " on " + length + " samples";
                float[] signal = Arrays.copyOf(ECG, length);
                WaveletTransform.Bands bands = transform.decompose(signal, LEVELS);
                assertClose(what, bands.approximation(), theirs.next());
                for (int level = LEVELS - 1; level >= 0; level--) {
                    assertClose(what, bands.details().get(level), theirs.next());
                }
                assertClose(what, transform.reconstruct(bands), signal);
                Arrays.fill(bands.details().get(0), 0);
                assertClose(what, transform.reconstruct(bands), theirs.next());
            }
        }
        assertThat(theirs).isExhausted();
    }

    private static void assertClose(String what, float[] ours, float[] theirs) {
        assertThat(ours).as(what).containsExactly(theirs, within(2e-6f));
    }
}
