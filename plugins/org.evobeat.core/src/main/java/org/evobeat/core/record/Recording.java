package org.evobeat.core.record;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.jspecify.annotations.Nullable;

/** One lead of one record, with its marks and the path that it has taken. Immutable. */
public final class Recording {
    /** Whose signal it is. */
    public record Source(String record, String patient, String lead) {}

    /**
     * What the file said, which no step changes.
     *
     * @param rate the file's own sampling rate, at which its marks count samples
     */
    public record Original(double rate, List<Mark> reference) {
        public Original {
            reference = Marks.from(reference);
        }
    }

    private final Source source;
    private final Original original;
    private final Signal signal;
    private final double rate;
    private final SignalPath path;
    private final @Nullable Detections detections;

    Recording(
            Source source,
            Original original,
            Signal signal,
            double rate,
            SignalPath path,
            @Nullable Detections detections) {
        this.source = source;
        this.original = original;
        this.signal = signal;
        this.rate = rate;
        this.path = path;
        this.detections = detections;
    }

    public static Recording raw(Source source, double rate, Signal signal, List<Mark> reference) {
        return new Recording(source, new Original(rate, reference), signal, rate, SignalPath.raw(rate), null);
    }

    /** Takes over the array. */
    public static Recording raw(Source source, double rate, float[] millivolts, List<Mark> reference) {
        return raw(source, rate, Signal.of(millivolts), reference);
    }

    public Source source() {
        return source;
    }

    public Original original() {
        return original;
    }

    public String name() {
        return source.record();
    }

    /** The rate of the signal as it is now. */
    public double rate() {
        return rate;
    }

    public double seconds() {
        return signal.length() / rate;
    }

    /** In millivolts. */
    public Signal signal() {
        return signal;
    }

    /** The whole signal as an array, for records that are known to be short. Do not change it. */
    public float[] millivolts() {
        return signal.toArray();
    }

    public SignalPath path() {
        return path;
    }

    /** Counts a sample of the present signal as the file would. */
    public long originalSample(long sample) {
        return Clock.between(rate, original.rate()).at(sample);
    }

    /** The reference beats, with their samples counted at the present rate. */
    public List<Mark> referenceBeats() {
        return referenceMarks(Mark::isBeat);
    }

    /** Some of the reference's marks, in order, with their samples counted at the present rate. */
    public List<Mark> referenceMarks(Predicate<Mark> wanted) {
        Clock clock = Clock.between(original.rate(), rate);
        return Marks.from(original.reference().stream()
                        .filter(wanted)
                        .map(mark -> mark.at(clock.at(mark.sample())))
                        .filter(mark -> mark.sample() >= 0 && mark.sample() < signal.length()))
                .sorted();
    }

    /** What a detector found; absent until one has run. */
    public Optional<Detections> detections() {
        return Optional.ofNullable(detections);
    }

    public Optional<long[]> detected() {
        return detections().map(Detections::beats);
    }

    /** Reading its signal reports progress, and ends once the user has cancelled. So no step needs a monitor. */
    public Recording watchedBy(Monitor monitor) {
        Signal watched = signal.watchedBy(fraction -> monitor.progress(fraction, name()));
        return new Recording(source, original, watched, rate, path, detections);
    }

    public Recording withSource(Source other) {
        return new Recording(other, original, signal, rate, path, detections);
    }

    public Recording withSignal(Signal changed, PathStep step) {
        return withSignal(changed, rate, path.then(step));
    }

    /** Detections move with the signal to its new rate. */
    public Recording withSignal(Signal changed, double newRate, SignalPath newPath) {
        return new Recording(
                source,
                original,
                changed,
                newRate,
                newPath,
                detections == null ? null : detections.at(Clock.between(rate, newRate)));
    }

    public Recording withDetections(Detections found, PathStep step) {
        return new Recording(source, original, signal, rate, path.then(step), found);
    }

    /** For detections that came with the signal, so that the path has no detector to replay. */
    public Recording withGivenDetections(Detections given) {
        return new Recording(source, original, signal, rate, path, given);
    }

    @Override
    public String toString() {
        return source.lead() + ", " + Numbers.plain(rate) + " Hz, " + Numbers.fixed(seconds() / 60, 1) + " min, "
                + referenceBeats().size() + " reference beats"
                + (detections == null ? "" : ", " + detections.beats().length + " detected");
    }
}
