package org.evobeat.core.feature;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.hrv.HrvFeature;
import org.evobeat.core.hrv.HrvPlan;
import org.evobeat.core.hrv.HrvWindows;
import org.evobeat.core.hrv.Transform;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;

/**
 * The settings of the HRV Features node.
 *
 * @param intervals the RR intervals in a window
 */
public record HrvFeatures(Segment.Anchor anchor, int intervals, Transform spectrum) implements Measure {
    public static final int MAX_INTERVALS = 2000;

    /** The work of the streaming transform grows with the square of the window, and a device must keep up. */
    public static final int MAX_STREAMING_INTERVALS = 64;

    /** A model depends on just how its features are computed, so any change to that needs a new version. */
    private static final int VERSION = 1;

    public HrvFeatures {
        if (intervals < HrvWindows.FEWEST_INTERVALS || intervals > MAX_INTERVALS) {
            throw new BadInputException("A window takes " + HrvWindows.FEWEST_INTERVALS + " to " + MAX_INTERVALS
                    + " RR intervals, not " + intervals);
        }
        if (spectrum == Transform.STREAMING && intervals > MAX_STREAMING_INTERVALS) {
            throw new BadInputException("The streaming spectrum takes windows of up to " + MAX_STREAMING_INTERVALS
                    + " RR intervals, not " + intervals + ". Set \"Spectrum\" (spectrum) to FFT");
        }
    }

    public static HrvFeatures from(PathStep step) {
        if (step.integer("version") != VERSION) {
            throw new BadInputException("The model needs version " + step.text("version")
                    + " of the HRV features, which is from a newer EvoBeat");
        }
        return new HrvFeatures(
                step.choice("beats", Segment.Anchor.class),
                step.integer("intervals"),
                step.choice("spectrum", Transform.class));
    }

    @Override
    public PathStep toStep() {
        return new PathStep(
                HrvWindows.NODE,
                Map.of(
                        "beats", anchor.name(),
                        "intervals", Integer.toString(intervals),
                        "spectrum", spectrum.name(),
                        "version", Integer.toString(VERSION)));
    }

    @Override
    public List<String> featureNames() {
        return HrvFeature.columns();
    }

    @Override
    public void rows(Recording recording, long[] marks, Consumer<Row> rows) {
        new HrvWindows(new HrvPlan(intervals, recording.rate()), spectrum)
                .describe(recording.signal(), marks, values -> rows.accept(feature -> values[feature]));
    }
}
