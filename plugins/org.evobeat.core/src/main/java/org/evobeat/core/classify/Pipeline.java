package org.evobeat.core.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.evobeat.core.BadInputException;
import org.evobeat.core.describe.BeatDescriber;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.Reasons;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.WaveletFeatures;
import org.evobeat.core.hrv.HrvWindows;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.WaveletDenoiser;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Takes a raw record of any rate down a model's own signal path, and labels its beats. */
public final class Pipeline {
    private final Model model;
    private final Reasons reasons;
    private final double rate;
    private final List<UnaryOperator<Recording>> steps = new ArrayList<>();
    private final Measure measure;
    /** For each of the model's features, its place in the measure's rows. */
    private final int[] places;

    /**
     * A beat and its label.
     *
     * @param sample counted at the rate of the record's file
     * @param features in the model's order
     * @param measured all that the signal path makes, in its own order
     * @param noisy whether the detector flagged the stretch that it is in
     */
    public record Beat(long sample, Prediction prediction, Row features, Row measured, boolean noisy) {}

    /** The record as the path left it, and its beats. */
    public record Result(Recording recording, List<Beat> beats) {
        public List<Mark> marks() {
            return beats.stream()
                    .map(beat -> new Mark(
                            beat.sample(), TestMarks.symbol(beat.prediction().label())))
                    .toList();
        }
    }

    public Pipeline(Model model) {
        if (model.lineage() instanceof Lineage.Unknown unknown) {
            throw new BadInputException(
                    "The model cannot label a raw record: it has no signal path, because " + unknown.reason());
        }
        SignalPath path = ((Lineage.Known) model.lineage()).path();
        this.model = model;
        reasons = new Reasons(model);
        rate = path.rate();
        measure =
                Measure.of(path).orElseThrow(() -> new BadInputException("The model's signal path makes no features"));
        path.steps().forEach(step -> steps.add(replay(step)));
        if (measure.anchor() == Segment.Anchor.REFERENCE
                || path.last(Sdd.NODE).or(() -> path.last(Qrs.NODE)).isEmpty()) {
            throw new BadInputException(
                    "The model was learned at reference beats, so it has no detector to find beats with. Learn it at detected beats");
        }
        List<String> made = measure.featureNames();
        places = model.features().stream()
                .mapToInt(feature -> made.indexOf(feature.name()))
                .toArray();
        if (Arrays.stream(places).anyMatch(place -> place < 0)) {
            throw new BadInputException("The model has a feature that its signal path does not make");
        }
    }

    private static UnaryOperator<Recording> replay(PathStep step) {
        return switch (step.node()) {
            case Butterworth.NODE -> Butterworth.from(step)::apply;
            case BaselineRemover.NODE -> BaselineRemover.from(step)::apply;
            case WaveletDenoiser.NODE -> WaveletDenoiser.from(step)::apply;
            case Sdd.NODE -> Sdd.from(step)::apply;
            case Qrs.NODE -> Qrs.from(step)::apply;
            case Resampling.NODE -> recording -> Resampling.apply(recording, step.number("rate"));
            case Segment.NODE, BeatDescriber.NODE, WaveletFeatures.NODE, HrvWindows.NODE -> recording -> recording;
            default ->
                throw new BadInputException(
                        "The model's signal path has a " + step.node() + ", which is from a newer EvoBeat");
        };
    }

    public Model model() {
        return model;
    }

    public Result label(Recording raw) {
        Recording recording = Resampling.apply(raw, rate);
        for (UnaryOperator<Recording> step : steps) {
            recording = step.apply(recording);
        }
        Detections detections = recording.detections().orElseThrow();
        List<Row> rows = measure.rows(recording, detections.beats());
        List<Beat> beats = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row measured = rows.get(i);
            Row row = feature -> measured.value(places[feature]);
            long mark = detections.beats()[i];
            beats.add(new Beat(
                    Math.min(recording.originalSample(mark), raw.millivolts().length - 1L),
                    model.classifier().predict(row),
                    row,
                    measured,
                    detections.isNoisy(mark)));
        }
        return new Result(recording, beats);
    }

    /** The content of a record's CSV file. */
    public Table table(Result result) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.integer(Beats.SAMPLE),
                ColumnSpec.text(Beats.LABEL),
                ColumnSpec.number(Predictor.CONFIDENCE),
                ColumnSpec.text(Predictor.REASON),
                ColumnSpec.number("seconds"),
                ColumnSpec.text("noisy"),
                ColumnSpec.text(Predictor.RULE)));
        for (Beat beat : result.beats()) {
            Prediction prediction = beat.prediction();
            table.add(
                    beat.sample(),
                    prediction.label(),
                    Math.rint(1000 * prediction.confidence()) / 1000,
                    reasons.of(prediction, beat.features()),
                    Math.rint(1000
                                    * (beat.sample()
                                            / result.recording().original().rate()))
                            / 1000,
                    beat.noisy() ? Predictor.YES : Predictor.NO,
                    prediction.firing().map(Prediction.Firing::name).orElse(null));
        }
        return table.build();
    }
}
