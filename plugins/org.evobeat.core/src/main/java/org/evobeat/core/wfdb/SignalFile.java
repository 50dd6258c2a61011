package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.SampleReader;

/** Reads one signal out of the file that it shares, frame by frame, with others. */
final class SignalFile {
    private SignalFile() {}

    static Lead describe(Header header, int index) {
        Header.Signal signal = header.signals().get(index);
        long length = header.frames() == 0
                ? read(header, index, Monitor.SILENT).length
                : header.frames() * signal.samplesPerFrame();
        return new Lead(signal.name(), signal.units(), header.frameRate() * signal.samplesPerFrame(), length);
    }

    static SampleReader open(Header header, int index, long from, Monitor monitor) {
        DoubleBuffer values = DoubleBuffer.wrap(read(header, index, monitor));
        values.position((int) Math.min(from, values.limit()));
        return new SampleReader() {
            @Override
            public int read(double[] into) {
                int count = Math.min(into.length, values.remaining());
                values.get(into, 0, count);
                return count;
            }

            @Override
            public void close() {}
        };
    }

    private static double[] read(Header header, int index, Monitor monitor) {
        Header.Signal signal = header.signals().get(index);
        Path file = locate(header, signal.fileName());
        List<Header.Signal> sharing = header.signals().stream()
                .filter(s -> s.fileName().equals(signal.fileName()))
                .toList();
        if (sharing.stream().anyMatch(other -> other.format() != signal.format())) {
            throw new BadInputException(header.file() + " gives " + signal.fileName() + " more than one format");
        }
        SampleFormat format = SampleFormat.of(signal.format(), header.file());
        long frameSize =
                sharing.stream().mapToLong(Header.Signal::samplesPerFrame).sum();
        long placeInFrame = header.signals().subList(0, index).stream()
                .filter(s -> s.fileName().equals(signal.fileName()))
                .mapToLong(Header.Signal::samplesPerFrame)
                .sum();

        ByteBuffer bytes = load(file, sharing.get(0).byteOffset());
        long present = format.samplesIn(bytes.remaining()) / frameSize;
        if (present < header.frames()) {
            throw new BadInputException(file + " is cut off: " + header.frames()
                    + " samples are promised by the header, and " + present + " are present");
        }
        long frames = header.frames() == 0 ? present : header.frames();
        int perFrame = signal.samplesPerFrame();
        double[] values = new double[(int) (frames * perFrame)];
        Arrays.fill(values, Double.NaN);
        long early = (long) signal.skew() * perFrame;
        int sum = 0;
        for (int i = 0; i < values.length; i++) {
            int digital = format.sample(bytes, i / perFrame * frameSize + placeInFrame + i % perFrame);
            sum += digital;
            if (i >= early && digital != format.invalid()) {
                values[(int) (i - early)] = (digital - signal.baseline()) / signal.gain();
            }
        }
        if (header.frames() > 0 && signal.checksum() != 0 && signal.checksum() != (short) sum) {
            monitor.warn(file + ": the checksum of lead " + signal.name() + " is " + (short) sum
                    + ", but the header says " + signal.checksum() + ". The file may be damaged");
        }
        return values;
    }

    private static Path locate(Header header, String name) {
        try {
            Path relative = Path.of(name).normalize();
            if (relative.getRoot() == null && !relative.startsWith("..") && !name.contains("\\")) {
                return header.file().resolveSibling(relative.toString());
            }
        } catch (InvalidPathException e) {
            throw new BadInputException(header.file() + " names a signal file that cannot exist", e);
        }
        throw new BadInputException(header.file() + " names a signal file outside its own folder: " + name);
    }

    private static ByteBuffer load(Path file, long offset) {
        try {
            if (Files.size(file) > 1 << 30) {
                throw new BadInputException(file + " is larger than 1 GB, the limit for a signal file");
            }
            byte[] bytes = Files.readAllBytes(file);
            return ByteBuffer.wrap(bytes)
                    .position((int) Math.min(offset, bytes.length))
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }
}
