package org.evobeat.core.viewer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.SegmentOptions;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Signal;

/** Finds where on the waveform the features of a Beat Segmenter lie, so that a rule's bounds can be drawn there. */
final class SamplePlaces {
    /** Enough features to tell one signal from another. */
    private static final int COMPARED = 16;

    /** A mark that was counted at the file's rate and back may have moved. */
    private static final int[] SHIFTS = {0, -1, 1, -2, 2};

    private static final double TOLERANCE = 1e-4;

    /** A feature's value {@code v} is {@code zero + scale * v} millivolts. The mark counts the signal's own samples. */
    record Frame(long mark, float zero, float scale) {}

    private final Segment segment;

    /** By the index of each feature that the model reads and that is a sample. */
    private final Map<Integer, Integer> offsets = new TreeMap<>();

    private SamplePlaces(Segment segment, Model model) {
        this.segment = segment;
        List<String> samples = segment.featureNames().subList(0, segment.before() + segment.after());
        for (int feature : model.classifier().testedFeatures()) {
            int place = samples.indexOf(model.features().get(feature).name());
            if (place >= 0) {
                offsets.put(feature, place - segment.before());
            }
        }
    }

    /** Empty if the model reads no sample, or if a sample's place depends on the rhythm. */
    static Optional<SamplePlaces> of(Segment segment, Model model) {
        return Optional.of(segment)
                .filter(any -> segment.options().length() != SegmentOptions.Length.MEAN_RR)
                .map(any -> new SamplePlaces(segment, model))
                .filter(places -> !places.offsets.isEmpty());
    }

    Segment segment() {
        return segment;
    }

    /** In samples from the mark. */
    Optional<Integer> offset(int feature) {
        return Optional.ofNullable(offsets.get(feature));
    }

    /** Empty if the beat's values are not those of this signal: bounds drawn over it would then mislead. */
    Optional<Frame> find(Signal.Cursor signal, long mark, Row row) {
        for (int shift : SHIFTS) {
            Frame frame = frameAt(signal, mark + shift);
            if (offsets.entrySet().stream()
                    .limit(COMPARED)
                    .allMatch(place ->
                            agree(frame, row.value(place.getKey()), signal.at(frame.mark + place.getValue())))) {
                return Optional.of(frame);
            }
        }
        return Optional.empty();
    }

    private Frame frameAt(Signal.Cursor signal, long mark) {
        if (segment.options().scaling() == SegmentOptions.Scaling.NONE) {
            return new Frame(mark, 0, 1);
        }
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (long at = mark - segment.before(); at < mark + segment.after(); at++) {
            float value = signal.at(at);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        return new Frame(
                mark, Float.isFinite(low) ? low : 0, high > low && Float.isFinite(high - low) ? high - low : 1);
    }

    private static boolean agree(Frame frame, float value, float millivolts) {
        return (Float.isNaN(value) && Float.isNaN(millivolts))
                || Math.abs(frame.zero + frame.scale * value - millivolts) <= TOLERANCE * (1 + Math.abs(millivolts));
    }
}
