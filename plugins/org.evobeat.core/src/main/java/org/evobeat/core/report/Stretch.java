package org.evobeat.core.report;

import java.util.DoubleSummaryStatistics;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Series;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/** The few seconds of a recording that a figure shows. Only they are read. */
record Stretch(Recording recording, double fromSeconds, double toSeconds) {

    /** More than a picture has columns of pixels. */
    private static final int MAX_POINTS = 4000;

    /** From the first whole second that has a sample, so that a record which opens with a gap shows something. */
    static Stretch opening(Recording recording, double seconds) {
        Signal.Cursor samples = recording.signal().cursor();
        long first = LongStream.range(0, recording.signal().length())
                .filter(sample -> Float.isFinite(samples.at(sample)))
                .findFirst()
                .orElse(0);
        double from = Math.floor(first / recording.rate());
        return new Stretch(recording, from, Math.min(from + seconds, recording.seconds()));
    }

    /** The same time in another version of the signal, which may have another rate. */
    Stretch in(Recording other) {
        return new Stretch(other, fromSeconds, toSeconds);
    }

    /** Its end, where a filter has had the longest to settle. */
    Stretch last(double seconds) {
        return new Stretch(recording, Math.max(fromSeconds, toSeconds - seconds), toSeconds);
    }

    long first() {
        return Math.round(fromSeconds * recording.rate());
    }

    long end() {
        return Math.min(
                Math.round(toSeconds * recording.rate()), recording.signal().length());
    }

    boolean holds(long sample) {
        return sample >= first() && sample < end();
    }

    double[] seconds(long[] samples) {
        return LongStream.of(samples)
                .mapToDouble(sample -> sample / recording.rate())
                .toArray();
    }

    Axis time() {
        return Axis.between("Time (s)", fromSeconds, toSeconds);
    }

    Series signal(String name) {
        return trace(name, recording.signal().cursor()::at);
    }

    /** With too many samples, each few give only their lowest and their highest, so that no peak is lost. */
    Series trace(String name, LongToDoubleFunction value) {
        long count = end() - first();
        long step = count <= MAX_POINTS ? 1 : 2 * count / MAX_POINTS + 1;
        LongStream.Builder kept = LongStream.builder();
        for (long start = first(); start < end(); start += step) {
            long lowest = start;
            long highest = start;
            for (long sample = start + 1; sample < Math.min(start + step, end()); sample++) {
                lowest = value.applyAsDouble(sample) < value.applyAsDouble(lowest) ? sample : lowest;
                highest = value.applyAsDouble(sample) > value.applyAsDouble(highest) ? sample : highest;
            }
            LongStream.of(lowest, highest).distinct().sorted().forEach(kept);
        }
        long[] samples = kept.build().toArray();
        return Series.trace(
                name,
                seconds(samples),
                LongStream.of(samples).mapToDouble(value).toArray());
    }

    /** Names the record and the lead, as a sentence. */
    String source() {
        String lead = recording.source().lead();
        return "Record " + recording.name() + (lead.isBlank() ? "" : ", lead " + lead) + ".";
    }

    /** The range of some traces. It takes in 0 if they have no sample. */
    static DoubleSummaryStatistics heights(Series... traces) {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (Series trace : traces) {
            DoubleStream.of(trace.y()).filter(Double::isFinite).forEach(heights);
        }
        return heights.getCount() > 0 ? heights : DoubleStream.of(0).summaryStatistics();
    }

    /** A flat line gets a millivolt of room, so that rounding noise does not look like a signal. */
    static Axis voltage(double lowest, double highest) {
        double room = highest - lowest < 1e-3 ? 0.5 : 0;
        return Axis.between("Voltage (mV)", lowest - room, highest + room);
    }
}
