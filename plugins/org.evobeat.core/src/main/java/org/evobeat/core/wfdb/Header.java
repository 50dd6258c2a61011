package org.evobeat.core.wfdb;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.record.Lead;

/**
 * A {@code .hea} file. It has signals or segments, never both.
 *
 * @param frameRate frames per second; a signal has one or more samples in each frame
 * @param frames the record's length, or 0 where the header does not say
 * @param warnings where it breaks the specification without putting the samples in doubt
 */
record Header(
        Path file, double frameRate, long frames, List<Signal> signals, List<Segment> segments, List<String> warnings) {
    /**
     * A signal's line.
     *
     * @param checksum the sum of its samples in 16 bits, or 0 where the header does not say
     */
    record Signal(
            String fileName,
            Storage storage,
            double gain,
            double baseline,
            String units,
            int initialValue,
            short checksum,
            String name) {
        /** A null signal has no file, and all its samples are missing. */
        boolean isNull() {
            return storage.format() == 0;
        }
    }

    /**
     * A signal's format field.
     *
     * @param skew how many of its samples precede sample 0
     * @param offset the bytes before the file's first sample; in FLAC, the samples of each signal
     */
    record Storage(int format, int samplesPerFrame, long skew, long offset) {}

    /** A segment's line. */
    record Segment(String name, long frames) {
        boolean isGap() {
            return name.equals("~");
        }

        String fileName() {
            return name + ".hea";
        }
    }

    boolean isMultiSegment() {
        return !segments.isEmpty();
    }

    /** Whether it only lists the signals of a multi-segment record. */
    boolean isLayout() {
        return frames == 0 && !signals.isEmpty() && signals.stream().allMatch(Signal::isNull);
    }

    /** Its signal files, or the headers of its segments. */
    List<String> fileNames() {
        return Stream.concat(
                        signals.stream().filter(signal -> !signal.isNull()).map(Signal::fileName),
                        segments.stream().filter(segment -> !segment.isGap()).map(Segment::fileName))
                .distinct()
                .toList();
    }

    /** Describes its signals as they are in a record of this length. */
    List<Lead> leads(long recordFrames) {
        return signals.stream().map(signal -> lead(signal, recordFrames)).toList();
    }

    Lead lead(Signal signal, long recordFrames) {
        int perFrame = signal.storage().samplesPerFrame();
        Limit.SAMPLES.check((double) recordFrames * perFrame, file);
        return new Lead(signal.name(), signal.units(), frameRate * perFrame, recordFrames * perFrame);
    }
}
