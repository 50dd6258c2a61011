package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segment.Anchor;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.feature.Segmenter.Labels;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;

/** What the nodes that make a row for each beat have in common. They differ in their defaults. */
record BeatRows(Setting<Boolean> keepFalse, Setting<Labels> labels) {
    static final Setting<Anchor> BEATS = Setting.choice(
                    "beats",
                    "Cut at",
                    Anchor.DETECTED,
                    new Choice(Anchor.DETECTED, "Detected beats", "The marks of a detector, as on a device."),
                    new Choice(
                            Anchor.REFERENCE,
                            "Reference beats",
                            "The annotators' marks. This hides the detector's mistakes, and cannot be exported."))
            .described("Which marks the rows are made at.");
    static final List<Port> INPUTS =
            List.of(Port.table("Recordings", "Recordings of one sampling rate, usually from a detector."));
    static final List<Port> OUTPUTS = List.of(
            Port.table("Beats", "Record, patient, sample, label, fingerprint, and a column for each value."),
            Port.table(
                    "Detection counts",
                    "For each record: its reference beats, its detections, and the missed and false among them."));

    private static final String REFERENCE = "From the reference";
    private static final Setting<Double> TOLERANCE = Setting.number("toleranceSeconds", "Match within (s)", 0.15, 0, 1)
            .described(
                    "A detection takes the label of the nearest reference beat within this time. Each reference beat labels one detection at most.")
            .when(BEATS, Anchor.DETECTED)
            .in(REFERENCE);

    static BeatRows withDefaults(boolean keepFalse, Labels labels) {
        return new BeatRows(
                Setting.flag("keepFalseDetections", "Keep false detections", keepFalse)
                        .described(
                                "Gives a row with no label to each detection that has no reference beat, as the EC57 Scorer needs. A record with no reference always keeps all its detections.")
                        .when(BEATS, Anchor.DETECTED)
                        .in(REFERENCE),
                Setting.choice(
                                "labels",
                                "Labels",
                                labels,
                                new Choice(
                                        Labels.SYMBOLS,
                                        "WFDB symbols",
                                        "As the reference has them, such as N, L, A and V."),
                                new Choice(
                                        Labels.AAMI,
                                        "AAMI classes",
                                        "N, S, V, F and Q. The escape beats e and j count as N."),
                                new Choice(
                                        Labels.NORMAL_OR_NOT,
                                        "Normal or not",
                                        "N for the symbol N, and X for every other, bundle branch blocks included."))
                        .described("What the beats are called.")
                        .in(REFERENCE));
    }

    List<Setting<?>> settings(Setting<?>... own) {
        return Stream.of(
                        Stream.<Setting<?>>of(BEATS),
                        Stream.of(own),
                        Stream.<Setting<?>>of(labels, TOLERANCE, keepFalse))
                .flatMap(Function.identity())
                .toList();
    }

    static Map<Integer, TableSpec> configure(Measure measure, Map<Integer, TableSpec> inputs) {
        Recordings.ecgColumn(Common.first(inputs));
        return Map.of(0, Beats.spec(measure.featureNames()), 1, Segmenter.COUNTS);
    }

    List<PortData> execute(Measure measure, Settings settings, Inputs inputs, Context context) {
        return execute(measure, List.of(), settings, inputs, context);
    }

    List<PortData> execute(Measure measure, List<String> symbols, Settings settings, Inputs inputs, Context context) {
        Segmenter.Result result = new Segmenter(
                        measure, settings.get(TOLERANCE), settings.get(keepFalse), settings.get(labels), symbols)
                .cut(Recordings.from(inputs.table(0).requireRows("cut into beats")), context.monitor());
        context.publish("beats", result.beats().rowCount());
        return List.of(PortData.of(result.beats()), PortData.of(result.counts()));
    }
}
