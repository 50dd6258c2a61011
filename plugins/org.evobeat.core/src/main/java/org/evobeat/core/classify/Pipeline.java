package org.evobeat.core.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.describe.BeatDescriber;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.Reasons;
import org.evobeat.core.evaluate.TestMarks;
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
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Marks;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.WaveletDenoiser;

/** Takes a raw record of any rate down a model's own signal path, and labels its beats. Threads may share one. */
public final class Pipeline {
    private static final double READING_SHARE = 0.2;

    private final Model model;
    private final Reasons reasons;
    private final List<UnaryOperator<Recording>> steps = new ArrayList<>();
    private final Measure measure;
    /** For each of the model's features, its place in the measure's rows. */
    private final int[] places;

    /** A beat and its label. */
    public final class Beat {
        private final long sample;
        private final double seconds;
        private final Row measured;
        private final boolean noisy;
        private final Prediction prediction;

        private Beat(long sample, double fileRate, Row measured, boolean noisy) {
            this.sample = sample;
            this.measured = measured;
            this.noisy = noisy;
            seconds = sample / fileRate;
            prediction = model.classifier().predict(features());
        }

        /** Counted from 0, at the rate of the lead in its file. */
        public long sample() {
            return sample;
        }

        public double seconds() {
            return seconds;
        }

        public String label() {
            return prediction.label();
        }

        public double confidence() {
            return prediction.confidence();
        }

        /** In words, which are made on each call. */
        public String reason() {
            return reasons.of(prediction, features());
        }

        /** The name of the rule that fired; empty for a model with no rules. */
        public Optional<String> rule() {
            return prediction.firing().map(Prediction.Firing::name);
        }

        /** Whether the detector flagged the stretch that it is in. */
        public boolean noisy() {
            return noisy;
        }

        /** In the model's order. */
        public Row features() {
            return feature -> measured.value(places[feature]);
        }

        /** All that the signal path makes, in its own order. */
        public Row measured() {
            return measured;
        }
    }

    /**
     * What is left once a record's beats have gone by.
     *
     * @param marks those of its annotation file: the beats, and the edges of noisy stretches
     * @param rate at which the marks count samples
     */
    public record Result(RhythmSummary summary, List<Mark> marks, double rate) {}

    /** A record that is ready to be labelled. Closing it frees the signal that the path made. */
    public final class Prepared implements AutoCloseable {
        private final Recording recording;
        private final Recording raw;

        private Prepared(Recording recording, Recording raw) {
            this.recording = recording;
            this.raw = raw;
        }

        public Recording recording() {
            return recording;
        }

        /** Gives the beats in order, and then their marks. */
        public List<Mark> label(Consumer<Beat> beats) {
            return predict(recording, raw.signal().length(), beats);
        }

        @Override
        public void close() {
            releaseUnlessRaw(recording, raw);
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
        measure =
                Measure.of(path).orElseThrow(() -> new BadInputException("The model's signal path makes no features"));
        steps.add(raw -> Resampling.apply(raw, path.rate()));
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

    /** What one step of a path does to a recording. A step that makes features leaves it as it is. */
    public static UnaryOperator<Recording> replay(PathStep step) {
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

    public Measure measure() {
        return measure;
    }

    /**
     * Labels one lead of a file, and gives its beats in order. The signal waits on disk if it is long, and only a mark
     * for each beat stays in memory.
     *
     * @param lead a name or number; empty for the usual lead
     */
    public Result label(EcgFile file, String lead, Monitor monitor, Consumer<Beat> beats) {
        Recording raw = file.recording(lead, "", monitor.part(0, READING_SHARE));
        try {
            return label(raw, monitor.part(READING_SHARE, 1), beats);
        } finally {
            raw.signal().release();
        }
    }

    /** Keeps every beat with its features, so it is for short records. */
    public List<Beat> beats(Recording raw) {
        List<Beat> beats = new ArrayList<>();
        label(raw, Monitor.SILENT, beats::add);
        return beats;
    }

    public Result label(Recording raw, Monitor monitor, Consumer<Beat> beats) {
        try (Prepared prepared = prepare(raw, monitor)) {
            List<Mark> marks = prepared.label(beats);
            return new Result(
                    RhythmSummary.of(prepared.recording().watchedBy(monitor.withoutProgress()), marks),
                    TestMarks.withNoise(marks, prepared.recording()),
                    raw.original().rate());
        }
    }

    /** Takes a record down the signal path, as far as its detected beats. */
    public Prepared prepare(Recording raw, Monitor monitor) {
        Recording recording = raw;
        try {
            // The last step of a path stands for its measure, which reads the signal only after the others.
            double share = 1.0 / steps.size();
            for (int index = 0; index < steps.size(); index++) {
                Recording before = recording.watchedBy(monitor.part(index * share, (index + 1) * share));
                recording = steps.get(index).apply(before);
                if (!recording.signal().equals(before.signal())) {
                    releaseUnlessRaw(before, raw);
                }
            }
            return new Prepared(recording, raw);
        } catch (RuntimeException | Error e) {
            releaseUnlessRaw(recording, raw);
            throw e;
        }
    }

    private static void releaseUnlessRaw(Recording recording, Recording raw) {
        if (!recording.signal().equals(raw.signal())) {
            recording.signal().release();
        }
    }

    private List<Mark> predict(Recording recording, long rawLength, Consumer<Beat> beats) {
        Detections detections = recording.detections().orElseThrow();
        PrimitiveIterator.OfLong detected = Arrays.stream(detections.beats()).iterator();
        Marks.Builder marks = new Marks.Builder(detections.beats().length);
        measure.rows(recording, detections.beats(), measured -> {
            long mark = detected.nextLong();
            Beat beat = new Beat(
                    Math.min(recording.originalSample(mark), rawLength - 1),
                    recording.original().rate(),
                    measured,
                    detections.isNoisy(mark));
            marks.add(new Mark(beat.sample(), TestMarks.symbol(beat.label())));
            beats.accept(beat);
        });
        return marks.build();
    }
}
