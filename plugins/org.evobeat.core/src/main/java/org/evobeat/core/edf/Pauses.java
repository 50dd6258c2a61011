package org.evobeat.core.edf;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.timeline.Gaps;

/** When the data records of a file start: the first one, and those that follow a pause in the recording. */
final class Pauses {
    /** Onsets are rounded, often to a millisecond. */
    private static final double SHORTEST_PAUSE_SECONDS = 0.0011;

    private static final double LONGEST_OVERLAP_SECONDS = 0.02;

    private final double origin;
    private final long[] records;
    private final double[] secondsSoFar;

    private Pauses(double origin, long[] records, double[] secondsSoFar) {
        this.origin = origin;
        this.records = records;
        this.secondsSoFar = secondsSoFar;
    }

    private static Pauses none(double origin) {
        return new Pauses(Double.isNaN(origin) ? 0 : origin, new long[0], new double[0]);
    }

    static Pauses of(Bytes file, Header header, Monitor monitor, Consumer<String> warn) {
        if (header.annotationSignals().isEmpty()) {
            if (header.discontinuous()) {
                warn.accept(
                        "it is marked as discontinuous, but has no annotations to say where. It is read with no gaps");
            }
            return none(0);
        }
        if (header.signals().stream().allMatch(Signal::holdsAnnotations)) {
            return none(0);
        }
        double origin = Annotations.onset(file, header, 0);
        if (!header.discontinuous()) {
            long last = header.records() - 1;
            double seconds = header.seconds().doubleValue();
            if (!(Annotations.onset(file, header, last) - origin > ((double) last + 0.5) * seconds)) {
                return none(origin);
            }
            warn.accept("it is marked as continuous, but its data records' times have gaps. They count as missing");
        }
        return scan(file, header, origin, monitor);
    }

    private static Pauses scan(Bytes file, Header header, double origin, Monitor monitor) {
        LongStream.Builder records = LongStream.builder();
        DoubleStream.Builder soFar = DoubleStream.builder();
        double seconds = header.seconds().doubleValue();
        double paused = 0;
        int count = 0;
        for (long record = 0; record < header.records(); record++) {
            monitor.checkCancelled();
            double late = Annotations.onset(file, header, record) - origin - (double) record * seconds - paused;
            if (Double.isNaN(late)) {
                throw new BadInputException(
                        "it is discontinuous, but data record " + (record + 1) + " does not say when it starts");
            }
            if (late < -LONGEST_OVERLAP_SECONDS) {
                throw new BadInputException("data record " + (record + 1) + " starts " + Numbers.fixed(-late, 3)
                        + " s before the one before it ends");
            }
            if (late > SHORTEST_PAUSE_SECONDS) {
                Gaps.requireCount(++count);
                paused += late;
                records.add(record);
                soFar.add(paused);
            }
        }
        return new Pauses(origin, records.build().toArray(), soFar.build().toArray());
    }

    /** The time of the first sample, in seconds after the header's start time. */
    double origin() {
        return origin;
    }

    long length(Header header, Signal signal) {
        double seconds = records.length == 0 ? 0 : secondsSoFar[records.length - 1];
        return Gaps.lengthOf(header.records() * signal.samples(), Math.round(seconds * header.rate(signal)));
    }

    Gaps gaps(Header header, Signal signal) {
        double rate = header.rate(signal);
        return new Gaps(
                header.records() * signal.samples(),
                Arrays.stream(records).map(record -> record * signal.samples()).toArray(),
                Arrays.stream(secondsSoFar)
                        .mapToLong(seconds -> Math.round(seconds * rate))
                        .toArray());
    }
}
