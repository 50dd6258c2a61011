package org.evobeat.core.describe;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is measured of each beat. A name is a column's, and is stored in models, so it never changes. A "difference"
 * runs from 0 for the same shape through 1 for unrelated shapes; a "match" is a correlation.
 */
public enum BeatFeature {
    RR_BEFORE(Topic.TIMING, Sign.LOW, "RR before (s)", 0.8, "came %.2f s after the last beat"),
    PREMATURITY(Topic.TIMING, Sign.LOW, "RR before / usual RR", 1, "came %E"),
    RR_BEFORE_TO_MEDIAN(Topic.TIMING, Sign.LOW, "RR before / recent median", 1, "came %E for the last few beats' pace"),
    RR_BEFORE_TO_MEAN(
            Topic.TIMING, Sign.LOW, "RR before / long-term mean", 1, "came %E for this patient's long-term pace"),
    RR_BEFORE_TO_SLOW(
            Topic.TIMING,
            Sign.LOW,
            "RR before / mean of the longer RRs",
            0.95,
            "came %E for this patient's longer intervals"),
    RR_BEFORE_TO_PREVIOUS(Topic.TIMING, Sign.LOW, "RR before / RR before that", 1, "came %E for the interval before"),
    RR_BEFORE_TO_LONGER(
            Topic.TIMING, Sign.LOW, "RR before / longer neighbour", 1, "came %E for the intervals around it"),
    RR_BEFORE_TO_SHORTER(
            Topic.TIMING, Sign.LOW, "RR before / shorter neighbour", 1, "came %E for the shorter interval beside it"),
    EARLINESS(
            Topic.TIMING,
            Sign.HIGH,
            "earliness / RR scatter",
            0,
            "came early by %.1f times this rhythm's usual scatter"),
    PAUSE(Topic.PAUSE, Sign.EITHER, "RR after / usual RR", 1, "was followed by %.2f times the usual interval"),
    RR_AFTER_TO_BEFORE(
            Topic.PAUSE,
            Sign.HIGH,
            "RR after / RR before",
            1,
            "was followed by an interval %.2f times the one before it"),
    COMPENSATION(
            Topic.PAUSE,
            Sign.EITHER,
            "RR before + after / 2 usual RR",
            1,
            "took %.2f times two usual intervals, with its pause"),
    PAUSE_MISFIT(
            Topic.PAUSE,
            Sign.EITHER,
            "pause's distance from fully compensatory",
            0,
            "has a pause that is %P off a fully compensatory one"),
    PREVIOUS_PREMATURITY(
            Topic.CONTEXT, Sign.EITHER, "previous beat's RR before / usual RR", 1, "followed a beat that came %E"),
    RUN_ONSET(
            Topic.TIMING,
            Sign.LOW,
            "RR at start of fast run / RR before it",
            1,
            "is in a run of fast beats that began %E"),
    IRREGULARITY(
            Topic.CONTEXT, Sign.LOW, "rhythm irregularity", 0.02, "is in a rhythm that varies by %P from beat to beat"),
    EARLY_SHARE(Topic.CONTEXT, Sign.HIGH, "share of early beats", 0, "is in a stretch where %P of the beats are early"),
    STEADY_SHARE(
            Topic.CONTEXT,
            Sign.HIGH,
            "share of steady intervals",
            1,
            "is in a stretch where %P of the intervals are steady"),
    QRS_WIDTH(Topic.WIDTH, Sign.HIGH, "QRS width (s)", 0.08, "has a QRS complex about %.2f s wide"),
    WIDTH_RATIO(Topic.WIDTH, Sign.HIGH, "QRS width / usual", 1, "is %.1f times as wide as this patient's usual beat"),
    BLUNTNESS(Topic.WIDTH, Sign.HIGH, "QRS bluntness (s)", 0.015, "has a QRS complex that takes %.3f s to rise"),
    BLUNTNESS_RATIO(
            Topic.WIDTH, Sign.HIGH, "QRS bluntness / usual", 1, "is %.1f times as blunt as this patient's usual beat"),
    HEIGHT_RATIO(
            Topic.SHAPE, Sign.EITHER, "QRS height / usual", 1, "is %.1f times as tall as this patient's usual beat"),
    AREA_RATIO(Topic.WIDTH, Sign.HIGH, "QRS area / usual", 1, "has %.1f times the usual QRS area"),
    SLOPE_RATIO(
            Topic.WIDTH, Sign.EITHER, "QRS slope / usual", 1, "is %.1f times as steep as this patient's usual beat"),
    QRS_MATCH(
            Topic.SHAPE,
            Sign.LOW,
            "QRS match with usual",
            1,
            "has a QRS complex unlike the usual one (correlation %.2f)"),
    QRS_DIFFERENCE(
            Topic.SHAPE,
            Sign.EITHER,
            "QRS difference from usual",
            0,
            "has a QRS complex that differs from the usual one by %P"),
    QRS_SURPRISE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS difference / its scatter",
            1,
            "differs from the usual QRS complex %.0f times as much as usual beats do"),
    ONSET_DIFFERENCE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS onset difference from usual",
            0,
            "has a QRS onset that differs from the usual one by %P"),
    END_DIFFERENCE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS end difference from usual",
            0,
            "has a QRS end that differs from the usual one by %P"),
    SLOPE_DIFFERENCE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS slopes' difference from usual",
            0,
            "has QRS slopes that differ from the usual ones by %P"),
    SLOPE_SURPRISE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS slopes' mismatch / its scatter",
            1,
            "has QRS slopes %.0f times as far from the usual ones as usual beats have"),
    WHOLE_SURPRISE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS and T change / their scatter",
            1,
            "departs from the usual shape %.1f times as much as usual beats do"),
    MAIN_WAVE(Topic.SHAPE, Sign.EITHER, "main wave / usual", 1, "has %.1f times the usual main wave"),
    OPPOSITE_WAVE(
            Topic.SHAPE,
            Sign.EITHER,
            "growth of opposite wave / QRS height",
            0,
            "has an opposite wave that changed by %P of the QRS height"),
    PREVIOUS_DIFFERENCE(
            Topic.SHAPE, Sign.HIGH, "QRS difference from previous beat", 0, "differs from the beat before by %P"),
    NEIGHBOUR_DIFFERENCE(
            Topic.SHAPE,
            Sign.HIGH,
            "QRS difference from closer neighbour",
            0,
            "differs from both its neighbours by %P or more"),
    NEIGHBOURS_ODDNESS(
            Topic.CONTEXT,
            Sign.LOW,
            "neighbours' QRS difference from usual",
            0,
            "lies between beats that differ from the usual one by %P or more"),
    T_MATCH(Topic.T_WAVE, Sign.LOW, "T match with usual", 1, "has a T wave unlike the usual one (correlation %.2f)"),
    T_DIFFERENCE(
            Topic.T_WAVE,
            Sign.HIGH,
            "T change / QRS height",
            0,
            "has an ST-T segment that is off the usual one by %P of the QRS height"),
    T_SURPRISE(
            Topic.T_WAVE,
            Sign.HIGH,
            "T change / its scatter",
            1,
            "has an ST-T segment %.1f times as far from the usual one as usual beats do"),
    DISCORDANCE(
            Topic.T_WAVE,
            Sign.HIGH,
            "T change against QRS change",
            0,
            "has a T wave that moved against its QRS complex by %.2f"),
    T_HEIGHT(Topic.T_WAVE, Sign.HIGH, "T height / QRS height", 0.2, "has a T wave %P as tall as its QRS complex"),
    P_MATCH(Topic.P_WAVE, Sign.LOW, "P match with usual", 1, "has a P wave unlike the usual one (correlation %.2f)"),
    P_SURPRISE(
            Topic.P_WAVE,
            Sign.HIGH,
            "P change / its scatter",
            1,
            "has a P wave %.1f times as far from the usual one as usual beats do"),
    P_STEADINESS(
            Topic.CONTEXT,
            Sign.HIGH,
            "P match of recent beats",
            1,
            "is in a stretch whose P waves are steady (correlation %.2f)"),
    NEXT_P_MATCH(
            Topic.CONTEXT,
            Sign.HIGH,
            "next beat's P match with usual",
            1,
            "is followed by a P wave that matches the usual one by %.2f"),
    SHAPE_SHARE(
            Topic.CONTEXT,
            Sign.LOW,
            "share of beats with this shape",
            1,
            "has a shape that %P of the recent beats have"),
    SHAPE_PREMATURITY(
            Topic.TIMING, Sign.LOW, "this shape's RR before / usual RR", 1, "has a shape that tends to come %E"),
    SHAPE_PAUSE(
            Topic.PAUSE,
            Sign.HIGH,
            "this shape's RR after / RR before",
            1,
            "has a shape that tends to be followed by %.2f times its interval"),
    SHAPE_P_MATCH(
            Topic.P_WAVE,
            Sign.LOW,
            "this shape's P match with usual",
            1,
            "has a shape whose P waves match the usual one by %.2f"),
    SHAPE_DIFFERENCE(
            Topic.SHAPE,
            Sign.HIGH,
            "this shape's difference from usual",
            0,
            "has a shape that differs from the usual one by %P"),
    SHAPE_T_CHANGE(
            Topic.T_WAVE,
            Sign.HIGH,
            "this shape's T change / QRS height",
            0,
            "has a shape whose ST-T segment is off the usual one by %P of the QRS height"),
    SHAPE_WIDTH(
            Topic.WIDTH,
            Sign.HIGH,
            "this shape's bluntness / usual",
            1,
            "has a shape that is %.1f times as blunt as the usual one"),
    USUAL_BLUNTNESS(
            Topic.CONTEXT,
            Sign.EITHER,
            "usual QRS bluntness (s)",
            0.015,
            "is from a patient whose usual QRS complex takes %.3f s to rise"),
    NOISE(Topic.CONTEXT, Sign.LOW, "noise / QRS height", 0, "lies in noise of %P of the QRS height"),
    RECENT_NOISE(Topic.CONTEXT, Sign.LOW, "recent QRS scatter", 0, "is in a stretch where usual beats differ by %P");

    /** What a feature is about, in the order in which a reason names them. */
    public enum Topic {
        TIMING,
        WIDTH,
        SHAPE,
        P_WAVE,
        PAUSE,
        T_WAVE,
        CONTEXT
    }

    /** Which values speak for an ectopic beat. Low noise does too: it makes the other signs believable. */
    public enum Sign {
        LOW,
        HIGH,
        EITHER
    }

    private static final Map<String, BeatFeature> BY_COLUMN = Arrays.stream(values())
            .collect(Collectors.toUnmodifiableMap(feature -> feature.column, feature -> feature));

    private final Topic topic;
    private final Sign sign;
    private final String column;
    private final double ordinary;
    private final String phrase;

    BeatFeature(Topic topic, Sign sign, String column, double ordinary, String phrase) {
        this.sign = sign;
        this.topic = topic;
        this.column = column;
        this.ordinary = ordinary;
        this.phrase = phrase;
    }

    public static List<String> columns() {
        return Arrays.stream(values()).map(feature -> feature.column).toList();
    }

    public static Optional<BeatFeature> named(String column) {
        return Optional.ofNullable(BY_COLUMN.get(column));
    }

    public Sign sign() {
        return sign;
    }

    public Topic topic() {
        return topic;
    }

    /** About what an ordinary beat in a steady rhythm has. */
    public double ordinary() {
        return ordinary;
    }

    /** Says what a value means, as words that can follow "This beat". */
    public String inWords(double value) {
        long percentOff = Math.round(100 * Math.abs(1 - value));
        String timing = percentOff == 0 ? "on time" : percentOff + (value < 1 ? "%% early" : "%% late");
        return String.format(
                Locale.ROOT, phrase.replace("%E", timing).replace("%P", Math.round(100 * value) + "%%"), value);
    }
}
