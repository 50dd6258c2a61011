package org.evobeat.core.record;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.evobeat.core.io.Json;
import org.evobeat.core.path.SignalPath;

/** The stored form of an ECG cell. Every version that was ever released must stay readable. */
public final class RecordingCodec {
    private static final int MAGIC = 0x45564543; // "EVEC"
    private static final int VERSION = 1;

    private RecordingCodec() {}

    public static void write(Recording recording, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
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
        ByteBuffer samples = ByteBuffer.allocate(Math.multiplyExact(recording.millivolts().length, Float.BYTES));
        samples.asFloatBuffer().put(recording.millivolts());
        out.writeLong(recording.millivolts().length);
        out.write(samples.array());
        out.flush();
    }

    public static Recording read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        if (in.readInt() != MAGIC) {
            throw new IOException("This is not an EvoBeat ECG cell");
        }
        int version = in.readInt();
        if (version != VERSION) {
            throw new IOException("This ECG cell has format " + version + ", and needs a newer EvoBeat");
        }
        Recording.Source source = new Recording.Source(in.readUTF(), in.readUTF(), in.readUTF());
        SignalPath path = SignalPath.from(Json.parse(in.readUTF()));
        double rate = in.readDouble();
        double originalRate = in.readDouble();
        List<Mark> reference = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            reference.add(new Mark(
                    in.readLong(), in.readUTF(), in.readShort(), in.readShort(), in.readShort(), in.readUTF()));
        }
        boolean hasDetections = in.readBoolean();
        Detections detections = new Detections(readSamples(in), readSamples(in));
        ByteBuffer samples = block(in, in.readLong(), Float.BYTES);
        float[] millivolts = new float[samples.capacity() / Float.BYTES];
        samples.asFloatBuffer().get(millivolts);
        return new Recording(
                source,
                new Recording.Original(originalRate, reference),
                millivolts,
                rate,
                path,
                hasDetections ? detections : null);
    }

    private static void writeSamples(DataOutputStream out, long[] samples) throws IOException {
        out.writeInt(samples.length);
        for (long sample : samples) {
            out.writeLong(sample);
        }
    }

    private static long[] readSamples(DataInputStream in) throws IOException {
        ByteBuffer bytes = block(in, in.readInt(), Long.BYTES);
        long[] samples = new long[bytes.capacity() / Long.BYTES];
        bytes.asLongBuffer().get(samples);
        return samples;
    }

    /** Grows with the bytes that are really there, whatever the count claims. */
    private static ByteBuffer block(InputStream in, long count, int bytesEach) throws IOException {
        if (count < 0 || count > Integer.MAX_VALUE / bytesEach) {
            throw new IOException("The ECG cell is damaged: it claims " + count + " values");
        }
        byte[] bytes = in.readNBytes((int) count * bytesEach);
        if (bytes.length < count * bytesEach) {
            throw new EOFException("The ECG cell is cut off");
        }
        return ByteBuffer.wrap(bytes);
    }
}
