package org.evobeat.knime.table;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/** The first seconds of a recording, just fine enough for a table's cell. It takes about a kilobyte. */
final class Trace {
    static final int SECONDS = 5;

    private static final int MOST_COLUMNS = 400;
    private static final int MOST_BEATS = 50;
    private static final int MISSING = 255;
    private static final int TOP = MISSING - 1;

    /** A detected beat has no symbol. */
    record Beat(float second, String symbol) {}

    /** Two for each column: its lowest and its highest sample, in the order that they come in. So no peak is lost. */
    private final byte[] levels;

    private final float secondsPerPoint;
    private final float millivolts;
    private final List<Beat> reference;
    private final List<Beat> detected;

    private Trace(byte[] levels, float secondsPerPoint, float millivolts, List<Beat> reference, List<Beat> detected) {
        this.levels = levels;
        this.secondsPerPoint = secondsPerPoint;
        this.millivolts = millivolts;
        this.reference = reference;
        this.detected = detected;
    }

    static Trace of(Recording recording) {
        double rate = recording.rate();
        long end = Math.min(recording.signal().length(), (long) Math.ceil(SECONDS * rate));
        long perColumn = Math.max(1, (long) Math.ceil(end / (double) MOST_COLUMNS));
        double[] extremes = extremes(recording.signal(), end, perColumn);
        DoubleSummaryStatistics known =
                Arrays.stream(extremes).filter(Double::isFinite).summaryStatistics();
        double span = known.getCount() == 0 ? Double.NaN : known.getMax() - known.getMin();
        byte[] levels = new byte[extremes.length];
        for (int i = 0; i < levels.length; i++) {
            double height = span > 0 ? (extremes[i] - known.getMin()) / span : 0.5;
            levels[i] = (byte) (Double.isNaN(extremes[i]) ? MISSING : Math.round(height * TOP));
        }
        List<Beat> reference = recording.referenceBeats().stream()
                .takeWhile(mark -> mark.sample() < end)
                .limit(MOST_BEATS)
                .map(mark -> new Beat((float) (mark.sample() / rate), mark.symbol()))
                .toList();
        List<Beat> detected = Arrays.stream(recording.detected().orElse(new long[0]))
                .takeWhile(sample -> sample < end)
                .limit(MOST_BEATS)
                .mapToObj(sample -> new Beat((float) (sample / rate), ""))
                .toList();
        return new Trace(levels, (float) (perColumn / rate / 2), (float) span, reference, detected);
    }

    /** NaN for a column that has no sample. */
    private static double[] extremes(Signal signal, long end, long perColumn) {
        Signal.Cursor cursor = signal.cursor();
        double[] extremes = new double[2 * (int) ((end + perColumn - 1) / perColumn)];
        Arrays.fill(extremes, Double.NaN);
        for (long sample = 0; sample < end; sample++) {
            int first = 2 * (int) (sample / perColumn);
            double value = cursor.at(sample);
            if (!Double.isFinite(value)) {
                continue;
            }
            double low = Math.min(extremes[first], extremes[first + 1]);
            double high = Math.max(extremes[first], extremes[first + 1]);
            if (Double.isNaN(low) || value < low || value > high) {
                extremes[first] = Double.isNaN(low) ? value : value < low ? high : low;
                extremes[first + 1] = value;
            }
        }
        return extremes;
    }

    int points() {
        return levels.length;
    }

    double second(int point) {
        return point * (double) secondsPerPoint;
    }

    /** From 0 for the lowest sample to 1 for the highest, and NaN in a gap. */
    double height(int point) {
        int level = Byte.toUnsignedInt(levels[point]);
        return level == MISSING ? Double.NaN : level / (double) TOP;
    }

    /** From the lowest sample to the highest; NaN if there is none. */
    float millivolts() {
        return millivolts;
    }

    List<Beat> reference() {
        return reference;
    }

    List<Beat> detected() {
        return detected;
    }

    void write(DataOutput out) throws IOException {
        out.writeShort(levels.length);
        out.write(levels);
        out.writeFloat(secondsPerPoint);
        out.writeFloat(millivolts);
        write(reference, out);
        write(detected, out);
    }

    private static void write(List<Beat> beats, DataOutput out) throws IOException {
        out.writeByte(beats.size());
        for (Beat beat : beats) {
            out.writeFloat(beat.second());
            out.writeUTF(beat.symbol());
        }
    }

    static Trace read(DataInput in) throws IOException {
        byte[] levels = new byte[in.readUnsignedShort()];
        in.readFully(levels);
        return new Trace(levels, in.readFloat(), in.readFloat(), readBeats(in), readBeats(in));
    }

    private static List<Beat> readBeats(DataInput in) throws IOException {
        List<Beat> beats = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            beats.add(new Beat(in.readFloat(), in.readUTF()));
        }
        return List.copyOf(beats);
    }
}
