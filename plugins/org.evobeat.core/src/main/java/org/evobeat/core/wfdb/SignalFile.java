package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;

/** A file that holds one or more signals, as it was found on disk. */
interface SignalFile {
    /** One signal's samples as they are stored. */
    @FunctionalInterface
    interface Decoder {
        /** Gives from one to {@code count} samples, all of which the file must have. */
        int read(int[] into, int count) throws IOException;
    }

    Path path();

    /** How many whole frames it holds. */
    long frames();

    /** The width of a sample. Its lowest value marks a missing one. */
    int bits();

    /** Signals count from 0 within the file, and {@code from} counts that signal's samples. */
    Decoder decoder(FileChannel channel, int signal, long from) throws IOException;

    static SignalFile of(Header header, String name, Monitor monitor) {
        List<Header.Signal> all = header.signals();
        int[] lines = IntStream.range(0, all.size())
                .filter(line ->
                        !all.get(line).isNull() && all.get(line).fileName().equals(name))
                .toArray();
        List<Header.Storage> signals =
                IntStream.of(lines).mapToObj(line -> all.get(line).storage()).toList();
        Header.Storage first = signals.get(0);
        if (signals.stream().anyMatch(other -> other.format() != first.format())) {
            throw new BadInputException(header.file() + " gives " + name + " more than one format");
        }
        if (signals.stream().anyMatch(other -> other.offset() != first.offset() && other.offset() != 0)) {
            throw new BadInputException(header.file() + " gives " + name + " more than one byte offset");
        }
        if (signals.stream().anyMatch(other -> other.offset() != first.offset())) {
            monitor.warn(header.file() + " does not repeat the byte offset of " + name + " for each of its signals");
        }
        if (lines[lines.length - 1] - lines[0] >= lines.length) {
            monitor.warn(header.file() + " does not list the signals of " + name + " together");
        }
        Path path = RecordFolder.locate(header.file(), name, monitor);
        try (FileChannel channel = FileChannel.open(path)) {
            return FlacFile.hasFormat(first.format())
                    ? FlacFile.of(path, channel, signals)
                    : PackedFile.of(path, channel, SampleFormat.of(first.format(), header.file()), signals, monitor);
        } catch (IOException e) {
            throw BadInputException.reading(path, e);
        }
    }
}
