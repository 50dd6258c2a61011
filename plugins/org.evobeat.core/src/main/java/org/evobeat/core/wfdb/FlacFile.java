package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.flac.FlacChannel;

/**
 * A signal file in format 508, 516 or 524, with a channel for each signal.
 *
 * @param offset the samples of each channel that precede the record
 */
record FlacFile(Path path, long frames, int bits, long offset) implements SignalFile {
    static boolean hasFormat(int format) {
        return format == 508 || format == 516 || format == 524;
    }

    static FlacFile of(Path path, FileChannel channel, List<Header.Storage> signals) throws IOException {
        Header.Storage first = signals.get(0);
        int bits = first.format() - 500;
        if (signals.stream().anyMatch(other -> other.samplesPerFrame() != first.samplesPerFrame())) {
            throw new BadInputException(path + " has signals of different rates by its header, which FLAC cannot hold");
        }
        FlacChannel flac = new FlacChannel(channel, 0);
        if (flac.channels() != signals.size() || flac.bits() > bits) {
            throw new BadInputException(path + " has " + flac.channels() + " signals of " + flac.bits()
                    + " bits, but its header says " + signals.size() + " of " + bits);
        }
        long frames = Math.max(0, flac.length() - first.offset()) / first.samplesPerFrame();
        return new FlacFile(path, frames, bits, first.offset());
    }

    @Override
    public Decoder decoder(FileChannel channel, int signal, long from) throws IOException {
        FlacChannel flac = new FlacChannel(channel, signal);
        flac.seek(offset + from);
        return flac::read;
    }
}
