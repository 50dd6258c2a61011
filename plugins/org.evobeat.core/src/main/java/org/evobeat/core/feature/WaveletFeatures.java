package org.evobeat.core.feature;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.signal.WaveletTransform;

/**
 * Seven statistics of each wavelet band of the window around a beat. The finest detail is left out as noise.
 *
 * @param before samples before the mark
 * @param after samples from the mark on, its own included
 */
public record WaveletFeatures(Segment.Anchor anchor, int before, int after, Wavelet wavelet, int levels)
        implements Measure {
    public static final String NODE = "Wavelet Features";
    public static final int MAX_LEVELS = 8;

    public WaveletFeatures {
        Numbers.requireRange("number of samples before the mark", before, 0, Segment.MAX_SIDE);
        Numbers.requireRange("number of samples from the mark on", after, 1, Segment.MAX_SIDE);
        Numbers.requireRange("number of levels", levels, 1, MAX_LEVELS);
    }

    public static WaveletFeatures from(PathStep step) {
        return new WaveletFeatures(
                step.choice("beats", Segment.Anchor.class),
                step.integer("before"),
                step.integer("after"),
                step.choice("wavelet", Wavelet.class),
                step.integer("levels"));
    }

    @Override
    public PathStep toStep() {
        return new PathStep(
                NODE,
                Map.of(
                        "beats", anchor.name(),
                        "before", Integer.toString(before),
                        "after", Integer.toString(after),
                        "wavelet", wavelet.name(),
                        "levels", Integer.toString(levels)));
    }

    @Override
    public List<String> featureNames() {
        return Stream.concat(IntStream.rangeClosed(2, levels).mapToObj(level -> "d" + level), Stream.of("a" + levels))
                .flatMap(band -> Stream.of(Statistic.values()).map(statistic -> band + " " + statistic.title()))
                .toList();
    }

    @Override
    public void rows(Recording recording, long[] marks, Consumer<Row> rows) {
        WaveletTransform transform = new WaveletTransform(wavelet);
        new Segment(anchor, before, after).rows(recording, marks, segment -> rows.accept(describe(segment, transform)));
    }

    private Row describe(Row segment, WaveletTransform transform) {
        float[] window = new float[before + after];
        for (int i = 0; i < window.length; i++) {
            window[i] = segment.value(i);
        }
        WaveletTransform.Bands bands = transform.decompose(window, levels);
        float[] row = new float[levels * Statistic.COUNT];
        for (int band = 0; band < levels; band++) {
            Statistic.describe(
                    band + 1 < levels ? bands.details().get(band + 1) : bands.approximation(),
                    row,
                    band * Statistic.COUNT);
        }
        return feature -> row[feature];
    }
}
