package org.evobeat.core.record;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.jspecify.annotations.Nullable;

/** One lead of one record, with its marks and the path that it has taken. Immutable: do not change its arrays. */
public final class Recording {
    /** Whose signal it is. */
    public record Source(String record, String patient, String lead) {}

    private final Source source;
    private final float[] millivolts;
    private final SignalPath path;
    private final List<Mark> reference;
    private final long @Nullable [] detected;

    Recording(Source source, float[] millivolts, SignalPath path, List<Mark> reference, long @Nullable [] detected) {
        this.source = source;
        this.millivolts = millivolts;
        this.path = path;
        this.reference = List.copyOf(reference);
        this.detected = detected;
    }

    public static Recording raw(Source source, double rate, float[] millivolts, List<Mark> reference) {
        return new Recording(source, millivolts, SignalPath.raw(rate), reference, null);
    }

    public Source source() {
        return source;
    }

    public String name() {
        return source.record();
    }

    public double rate() {
        return path.rate();
    }

    /** The samples, with NaN where one is missing. */
    public float[] millivolts() {
        return millivolts;
    }

    public SignalPath path() {
        return path;
    }

    public List<Mark> reference() {
        return reference;
    }

    public List<Mark> referenceBeats() {
        return reference.stream()
                .filter(mark -> mark.isBeat() && mark.sample() >= 0 && mark.sample() < millivolts.length)
                .sorted(Comparator.comparingLong(Mark::sample))
                .toList();
    }

    /** The samples at which a detector found beats; absent until one has run. */
    public Optional<long[]> detected() {
        return Optional.ofNullable(detected);
    }

    public Recording withSignal(float[] changed, PathStep step) {
        return new Recording(source, changed, path.then(step), reference, detected);
    }

    public Recording withDetections(long[] beats, PathStep step) {
        return new Recording(source, millivolts, path.then(step), reference, beats);
    }

    @Override
    public String toString() {
        return source.lead() + ", " + Numbers.plain(rate()) + " Hz, "
                + Numbers.fixed(millivolts.length / rate() / 60, 1) + " min, "
                + referenceBeats().size() + " reference beats"
                + (detected == null ? "" : ", " + detected.length + " detected");
    }
}
