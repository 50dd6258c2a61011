package org.evobeat.core.feature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.feature.SegmentOptions.Length;
import org.evobeat.core.feature.SegmentOptions.Scaling;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * The samples that make one beat's row. Beyond the ends of a record, its first or last sample is repeated.
 * {@code evobeat_segment.c} is its twin.
 *
 * @param before the most samples before the mark, once a beat has been truncated to its padded row
 * @param after the most samples from the mark on, its own included
 */
public record Segment(Anchor anchor, int before, int after, SegmentOptions options) implements Measure {
    public static final String NODE = "Beat Segmenter";
    public static final String PREMATURE = "premature";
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
        int room = options.paddedLength();
        if (options.length() == Length.MEAN_RR) {
            before = room / 2;
            after = room - before;
        } else if (options.isPadded() && before + after > room) {
            // Both sides give way, so that the mark stays in the row.
            before = before * room / (before + after);
            after = room - before;
        }
    }

    public Segment(Anchor anchor, int before, int after) {
        this(anchor, before, after, SegmentOptions.PLAIN);
    }

    public static Segment from(PathStep step) {
        return new Segment(
                step.choice("beats", Anchor.class),
                step.integer("before"),
                step.integer("after"),
                SegmentOptions.from(step));
    }

    @Override
    public PathStep toStep() {
        Map<String, String> settings = new HashMap<>(options.toSettings());
        settings.putAll(
                Map.of("beats", anchor.name(), "before", Integer.toString(before), "after", Integer.toString(after)));
        return new PathStep(NODE, settings);
    }

    /** How many of a row's values are samples or padding. */
    public int places() {
        return options.isPadded() ? options.paddedLength() : before + after;
    }

    @Override
    public List<String> featureNames() {
        Stream<String> places = options.isPadded()
                ? IntStream.rangeClosed(1, places()).mapToObj(place -> "paddedPlace" + place)
                : IntStream.range(-before, after)
                        .mapToObj(at -> at == 0 ? "peak" : at < 0 ? "before" + -at : "after" + at);
        return Stream.concat(places, options.prematureDeviations().isPresent() ? Stream.of(PREMATURE) : Stream.of())
                .toList();
    }

    /** Reference marks may leave out some beats and include marks of other things, so the rhythm is not theirs. */
    @Override
    public void rows(Recording recording, long[] marks, Consumer<Row> rows) {
        long[] beats = anchor == Anchor.REFERENCE
                ? recording.referenceBeats().stream().mapToLong(Mark::sample).toArray()
                : marks;
        RunningIntervals intervals = new RunningIntervals(
                recording.rate(), (float) options.prematureDeviations().orElse(0));
        Signal.Cursor signal = recording.signal().cursor();
        int next = 0;
        for (long mark : marks) {
            while (next < beats.length && beats[next] <= mark) {
                intervals.beat(beats[next++]);
            }
            rows.accept(row(signal, mark, intervals));
        }
    }

    private Row row(Signal.Cursor signal, long mark, RunningIntervals intervals) {
        boolean byRhythm = options.length() == Length.MEAN_RR;
        int places = places();
        int length = byRhythm ? Math.min(intervals.mean(), places) : before + after;
        long first = mark - (byRhythm ? length / 2 : before);
        float[] samples = new float[length];
        for (int place = 0; place < length; place++) {
            samples[place] = signal.at(first + place);
        }
        Row millivolts = place -> samples[place];
        Row beat = options.scaling() == Scaling.ZERO_TO_ONE ? scaled(millivolts, length) : millivolts;
        float premature = intervals.isPremature() ? 1 : 0;
        return place -> place < length ? beat.value(place) : place < places ? 0 : premature;
    }

    /** A missing sample stays missing, and a flat beat is all zeros. */
    private static Row scaled(Row beat, int length) {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int place = 0; place < length; place++) {
            float value = beat.value(place);
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        }
        float offset = lowest;
        float range = highest > lowest ? highest - lowest : 1;
        return place -> (beat.value(place) - offset) / range;
    }
}
