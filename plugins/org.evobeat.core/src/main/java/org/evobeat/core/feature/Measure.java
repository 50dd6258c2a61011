package org.evobeat.core.feature;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.evobeat.core.describe.BeatDescriber;
import org.evobeat.core.hrv.HrvWindows;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Recording;

/** A way to turn each beat of a recording into a row of numbers. */
public interface Measure {
    /** Which marks the rows are made at. */
    Segment.Anchor anchor();

    List<String> featureNames();

    PathStep toStep();

    /** Gives a row for each of these sorted marks in turn, in fixed memory. The rows may be kept. */
    void rows(Recording recording, long[] marks, Consumer<Row> rows);

    /** The step of a path that made the rows, if the path has one. */
    static Optional<Measure> of(SignalPath path) {
        return path.last(Segment.NODE)
                .<Measure>map(Segment::from)
                .or(() -> path.last(WaveletFeatures.NODE).map(WaveletFeatures::from))
                .or(() -> path.last(BeatDescriber.NODE).map(RelativeFeatures::from))
                .or(() -> path.last(HrvWindows.NODE).map(HrvFeatures::from));
    }
}
