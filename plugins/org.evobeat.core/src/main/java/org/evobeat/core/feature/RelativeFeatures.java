package org.evobeat.core.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.describe.BeatDescriber;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;

/** The settings of the Beat Features node. */
public record RelativeFeatures(Segment.Anchor anchor) implements Measure {
    /** A model depends on just how its features are computed, so any change to that needs a new version. */
    private static final int VERSION = 1;

    public static RelativeFeatures from(PathStep step) {
        if (step.integer("version") != VERSION) {
            throw new BadInputException("The model needs version " + step.text("version")
                    + " of the beat features, which is from a newer EvoBeat");
        }
        return new RelativeFeatures(step.choice("beats", Segment.Anchor.class));
    }

    @Override
    public PathStep toStep() {
        return new PathStep(BeatDescriber.NODE, Map.of("beats", anchor.name(), "version", Integer.toString(VERSION)));
    }

    @Override
    public List<String> featureNames() {
        return BeatFeature.columns();
    }

    @Override
    public List<Row> rows(Recording recording, long[] marks) {
        List<Row> rows = new ArrayList<>(marks.length);
        BeatDescriber describer = new BeatDescriber(recording.rate(), (mark, features) -> {
            float[] kept = features.clone();
            rows.add(feature -> kept[feature]);
        });
        float[] signal = recording.millivolts();
        int at = 0;
        for (long mark : marks) {
            while (at < mark && at < signal.length) {
                describer.push(signal[at++]);
            }
            describer.beat(mark);
        }
        while (at < signal.length) {
            describer.push(signal[at++]);
        }
        describer.flush();
        return rows;
    }
}
