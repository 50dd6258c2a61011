package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.SegmentOptions;
import org.evobeat.core.feature.SegmentOptions.Length;
import org.evobeat.core.feature.SegmentOptions.Scaling;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Beat Segmenter. */
public final class BeatSegmenterStep implements Step {
    enum Prematurity {
        NONE,
        FLAG
    }

    private static final BeatRows ROWS = BeatRows.withDefaults(false, Segmenter.Labels.SYMBOLS);
    private static final Setting<String> SYMBOLS = Setting.text("symbols", "Symbols to keep", "")
            .described(
                    "The reference marks that get a row, such as N L R A V F f ! + ~, with spaces between them. They need not be beats: RR intervals are always those between the reference's beats, and any other mark has those of the beats before it. Leave it empty for all beats.")
            .when(BeatRows.BEATS, Segment.Anchor.REFERENCE)
            .unsetMeans("all beats");
    private static final Setting<Length> LENGTH = Setting.choice(
                    "length",
                    "Beat length",
                    Length.FIXED,
                    new Choice(Length.FIXED, "Fixed", "A number of samples on each side of the mark."),
                    new Choice(
                            Length.FIXED_PADDED,
                            "Fixed, padded",
                            "The same, padded or truncated to a number of values."),
                    new Choice(
                            Length.MEAN_RR,
                            "Mean RR interval, padded",
                            "As long as the running mean of the RR intervals, with the mark in the middle, and padded or truncated to a number of values."))
            .described("How many samples a beat has.");
    private static final Setting<Integer> BEFORE = Setting.integer("before", "Samples before", 135, 0, Segment.MAX_SIDE)
            .described("Samples before the mark. At 360 Hz, 135 are 375 ms.")
            .when(LENGTH, Length.FIXED, Length.FIXED_PADDED);
    private static final Setting<Integer> AFTER = Setting.integer("after", "Samples after", 135, 1, Segment.MAX_SIDE)
            .described("Samples from the mark on, its own included.")
            .when(LENGTH, Length.FIXED, Length.FIXED_PADDED);
    private static final Setting<Integer> PADDED_LENGTH = Setting.integer(
                    "paddedLength", "Values in a row", 300, 1, SegmentOptions.MAX_PADDED_LENGTH)
            .described("Zeros follow a shorter beat. A longer one loses samples at both ends.")
            .when(LENGTH, Length.FIXED_PADDED, Length.MEAN_RR);
    private static final Setting<Scaling> SCALING = Setting.choice(
                    "scaling",
                    "Scaling",
                    Scaling.NONE,
                    new Choice(Scaling.NONE, "Millivolts", "The samples as they are."),
                    new Choice(
                            Scaling.ZERO_TO_ONE,
                            "0 to 1",
                            "Each beat's lowest sample becomes 0 and its highest 1, before it is padded. A flat beat is all zeros."))
            .described("What the values are.");
    private static final Setting<Prematurity> PREMATURITY = Setting.choice(
                    "prematurity",
                    "Column for early beats",
                    Prematurity.NONE,
                    new Choice(Prematurity.NONE, "None", "The row holds only the beat's samples."),
                    new Choice(
                            Prematurity.FLAG,
                            "Flag",
                            "A last column, premature, is 1 for a beat that came early and 0 for any other."))
            .described("Whether a row also says that its beat came early.");
    private static final Setting<Double> DEVIATIONS = Setting.number(
                    "prematureDeviations", "Early by (standard deviations)", 2.2, 0, SegmentOptions.MAX_DEVIATIONS)
            .described(
                    "A beat is premature if the RR interval before it is under the running mean by more than this many standard deviations.")
            .when(PREMATURITY, Prematurity.FLAG);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatSegmenter",
                Segment.NODE,
                StepInfo.Group.BEATS,
                "Cuts recordings into a row for each beat.",
                """
                Each row holds the millivolts around one beat, in columns from before135 through peak to after134, and the label of its reference beat. Beyond the ends of a record, its first or last sample is repeated.

                In a padded row the mark has no column of its own, and the columns are paddedPlace1, paddedPlace2 and so on.

                The fingerprint column lets a learner check that the values are still those of the signal path. Keep it and all the value columns, unchanged, if you want to export the whole pipeline.""",
                BeatRows.INPUTS,
                BeatRows.OUTPUTS,
                ROWS.settings(SYMBOLS, LENGTH, BEFORE, AFTER, PADDED_LENGTH, SCALING, PREMATURITY, DEVIATIONS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return BeatRows.configure(segment(settings), inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return ROWS.execute(segment(settings), Common.words(settings.get(SYMBOLS)), settings, inputs, context);
    }

    private static Segment segment(Settings settings) {
        SegmentOptions options = new SegmentOptions(
                settings.get(LENGTH),
                settings.get(PADDED_LENGTH),
                settings.get(SCALING),
                settings.get(PREMATURITY) == Prematurity.FLAG
                        ? OptionalDouble.of(settings.get(DEVIATIONS))
                        : OptionalDouble.empty());
        return new Segment(settings.get(BeatRows.BEATS), settings.get(BEFORE), settings.get(AFTER), options);
    }
}
