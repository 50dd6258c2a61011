package org.evobeat.core.record;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.evobeat.core.io.Json;
import org.evobeat.core.path.SignalPath;

/**
 * The stored form of an ECG cell: its samples first, so that they can be read where they lie, and then the rest. Every
 * version that was ever released must stay readable.
 */
public final class RecordingCodec {
    private static final int MAGIC = 0x45564543; // "EVEC"
    private static final int VERSION = 2;
    private static final int HEAD_BYTES = 2 * Integer.BYTES + Long.BYTES;

    private RecordingCodec() {}

    public static void write(Recording recording, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        out.writeLong(recording.signal().length());
        for (float[] block : recording.signal().blocks()) {
            out.write(SampleStore.bytesOf(block, block.length).array());
        }
        out.writeUTF(recording.source().record());
        out.writeUTF(recording.source().patient());
        out.writeUTF(recording.source().lead());
        out.writeUTF(recording.path().toJson());
        out.writeDouble(recording.rate());
        out.writeDouble(recording.original().rate());
        out.writeInt(recording.original().reference().size());
        for (Mark mark : recording.original().reference()) {
            out.writeLong(mark.sample());
            out.writeUTF(mark.symbol());
            out.writeShort(mark.subtype());
            out.writeShort(mark.channel());
            out.writeShort(mark.number());
            out.writeUTF(mark.note());
        }
        out.writeBoolean(recording.detections().isPresent());
        Detections detections = recording.detections().orElse(new Detections(new long[0]));
        writeSamples(out, detections.beats());
        writeSamples(out, detections.noiseEdges());
        out.flush();
    }

    /** Reads all but the samples. They stay in the file, which must last as long as the recording is in use. */
    public static Recording read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (in.readInt() != MAGIC) {
                throw new IOException("This is not an EvoBeat ECG cell");
            }
            int version = in.readInt();
            if (version != VERSION) {
                throw new IOException("This ECG cell has format " + version + ", and this EvoBeat reads " + VERSION
                        + ". Run the node that made it again");
            }
            long length = in.readLong();
            if (length < 0 || length > Signal.MAX_LENGTH) {
                throw new IOException("The ECG cell is damaged: it claims " + length + " samples");
            }
            in.skipNBytes(length * Float.BYTES);
            return readRest(in, new Signal(new SampleStore.InFile(file, HEAD_BYTES), length));
        } catch (EOFException e) {
            throw new IOException("The ECG cell is cut off", e);
        }
    }

    private static Recording readRest(DataInputStream in, Signal signal) throws IOException {
        Recording.Source source = new Recording.Source(in.readUTF(), in.readUTF(), in.readUTF());
        SignalPath path = SignalPath.from(Json.parse(in.readUTF()));
        double rate = readRate(in);
        double originalRate = readRate(in);
        Marks.Builder reference = new Marks.Builder();
        for (int left = in.readInt(); left > 0; left--) {
            reference.add(new Mark(
                    in.readLong(), in.readUTF(), in.readShort(), in.readShort(), in.readShort(), in.readUTF()));
        }
        boolean hasDetections = in.readBoolean();
        // Resampling can round a mark to just outside the signal.
        long margin = (long) Math.min(rate + 1, Signal.MAX_LENGTH);
        Detections detections = new Detections(
                readSamples(in, -margin, signal.length() + margin), readSamples(in, -margin, signal.length() + margin));
        return new Recording(
                source,
                new Recording.Original(originalRate, reference.build()),
                signal,
                rate,
                path,
                hasDetections ? detections : null);
    }

    private static double readRate(DataInputStream in) throws IOException {
        double rate = in.readDouble();
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new IOException("The ECG cell is damaged: it claims a rate of " + rate + " Hz");
        }
        return rate;
    }

    private static void writeSamples(DataOutputStream out, long[] samples) throws IOException {
        out.writeInt(samples.length);
        for (long sample : samples) {
            out.writeLong(sample);
        }
    }

    /** Grows with the bytes that are really there, whatever the count claims. */
    private static long[] readSamples(DataInputStream in, long first, long last) throws IOException {
        LongStream.Builder samples = LongStream.builder();
        long earliest = first;
        for (int left = in.readInt(); left > 0; left--) {
            long sample = in.readLong();
            if (sample < earliest || sample > last) {
                throw new IOException("The ECG cell is damaged: its beats are out of order, or outside its signal");
            }
            samples.add(sample);
            earliest = sample;
        }
        return samples.build().toArray();
    }
}
