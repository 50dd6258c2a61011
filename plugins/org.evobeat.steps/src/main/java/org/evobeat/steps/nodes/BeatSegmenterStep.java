package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segment.Anchor;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Beat Segmenter. */
public final class BeatSegmenterStep implements Step {
    private static final Setting<Anchor> BEATS = Setting.choice(
                    "beats",
                    "Cut at",
                    Anchor.DETECTED,
                    new Choice(Anchor.DETECTED, "Detected beats", "The marks of a detector, as on a device."),
                    new Choice(
                            Anchor.REFERENCE,
                            "Reference beats",
                            "The annotators' marks. This hides the detector's mistakes, and cannot be exported."))
            .described("Which marks the segments are cut at.");
    private static final Setting<Integer> BEFORE = Setting.integer("before", "Samples before", 135, 0, Segment.MAX_SIDE)
            .described("Samples before the mark. At 360 Hz, 135 are 375 ms.");
    private static final Setting<Integer> AFTER = Setting.integer("after", "Samples after", 135, 1, Segment.MAX_SIDE)
            .described("Samples from the mark on, its own included.");
    private static final Setting<Double> TOLERANCE = Setting.number("toleranceSeconds", "Match within (s)", 0.15, 0, 1)
            .described(
                    "A detection takes the label of the nearest reference beat within this time. Each reference beat labels one detection at most.")
            .when(BEATS, Anchor.DETECTED);
    private static final Setting<Boolean> KEEP_FALSE = Setting.flag(
                    "keepFalseDetections", "Keep false detections", false)
            .described(
                    "Gives a row with no label to each detection that has no reference beat. A record with no reference always keeps all its detections.")
            .when(BEATS, Anchor.DETECTED);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatSegmenter",
                Segment.NODE,
                StepInfo.Group.BEATS,
                "Cuts recordings into a row for each beat.",
                """
                Each row holds the millivolts around one beat, in columns from before135 through peak to after134, and the label of its reference beat. Beyond the ends of a record, its first or last sample is repeated.

                The fingerprint column lets a learner check that the values are still those of the signal path. Keep it and all the value columns, unchanged, if you want to export the whole pipeline.""",
                List.of(Port.table("Recordings", "Recordings of one sampling rate, usually from a detector.")),
                List.of(
                        Port.table(
                                "Beats", "Record, patient, sample, label, fingerprint, and a column for each value."),
                        Port.table(
                                "Detection counts",
                                "For each record: its reference beats, its detections, and the missed and false among them.")),
                List.of(BEATS, BEFORE, AFTER, TOLERANCE, KEEP_FALSE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Recordings.ecgColumn(Common.first(inputs));
        return Map.of(0, Beats.spec(segment(settings).featureNames()), 1, Segmenter.COUNTS);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Segmenter.Result result = new Segmenter(segment(settings), settings.get(TOLERANCE), settings.get(KEEP_FALSE))
                .cut(Recordings.from(inputs.table(0).requireRows("cut into beats")), context.monitor());
        context.publish("beats", result.beats().rowCount());
        return List.of(PortData.of(result.beats()), PortData.of(result.counts()));
    }

    private static Segment segment(Settings settings) {
        return new Segment(settings.get(BEATS), settings.get(BEFORE), settings.get(AFTER));
    }
}
