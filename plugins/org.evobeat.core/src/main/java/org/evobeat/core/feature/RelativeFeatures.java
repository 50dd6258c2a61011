package org.evobeat.core.feature;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
    public void rows(Recording recording, long[] marks, Consumer<Row> rows) {
        BeatDescriber describer = new BeatDescriber(recording.rate(), (mark, features) -> {
            float[] kept = features.clone();
            rows.accept(feature -> kept[feature]);
        });
        int next = 0;
        long at = 0;
        for (float[] block : recording.signal().blocks()) {
            for (float sample : block) {
                while (next < marks.length && marks[next] <= at) {
                    describer.beat(marks[next++]);
                }
                describer.push(sample);
                at++;
            }
        }
        while (next < marks.length) {
            describer.beat(marks[next++]);
        }
        describer.flush();
    }
}
