package org.evobeat.core.feature;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;

/**
 * The samples that make one beat's row. Beyond the ends of a record, its first or last sample is repeated.
 *
 * @param before samples before the mark
 * @param after samples from the mark on, its own included
 */
public record Segment(Anchor anchor, int before, int after) implements Measure {
    public static final String NODE = "Beat Segmenter";
    public static final int MAX_SIDE = 2000;

    /** Which marks the segments are cut at. */
    public enum Anchor {
        DETECTED,
        REFERENCE
    }

    public Segment {
        if (before < 0 || after < 1 || before > MAX_SIDE || after > MAX_SIDE) {
            throw new BadInputException("A segment takes 0 to " + MAX_SIDE + " samples before its mark and 1 to "
                    + MAX_SIDE + " from it on, not " + before + " and " + after);
        }
    }

    public static Segment from(PathStep step) {
        return new Segment(step.choice("beats", Anchor.class), step.integer("before"), step.integer("after"));
    }

    @Override
    public PathStep toStep() {
        return new PathStep(
                NODE,
                Map.of("beats", anchor.name(), "before", Integer.toString(before), "after", Integer.toString(after)));
    }

    @Override
    public List<String> featureNames() {
        return IntStream.range(-before, after)
                .mapToObj(at -> at == 0 ? "peak" : at < 0 ? "before" + -at : "after" + at)
                .toList();
    }

    @Override
    public List<Row> rows(Recording recording, long[] marks) {
        float[] signal = recording.millivolts();
        return Arrays.stream(marks)
                .<Row>mapToObj(mark ->
                        feature -> signal[(int) Math.max(0, Math.min(signal.length - 1, mark - before + feature))])
                .toList();
    }
}
