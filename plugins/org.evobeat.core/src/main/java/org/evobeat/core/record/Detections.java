package org.evobeat.core.record;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a detector found, as sorted samples.
 *
 * @param noiseEdges the starts and ends, in turn, of the stretches that are too noisy to trust
 */
public record Detections(long[] beats, long[] noiseEdges) {
    public Detections(long[] beats) {
        this(beats, new long[0]);
    }

    public boolean isNoisy(long sample) {
        int found = Arrays.binarySearch(noiseEdges, sample);
        return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
    }

    public long noisySamples() {
        return IntStream.range(0, noiseEdges.length / 2)
                .mapToLong(i -> noiseEdges[2 * i + 1] - noiseEdges[2 * i])
                .sum();
    }

    Detections at(Clock clock) {
        return new Detections(
                Arrays.stream(beats).map(clock::at).toArray(),
                Arrays.stream(noiseEdges).map(clock::at).toArray());
    }
}
