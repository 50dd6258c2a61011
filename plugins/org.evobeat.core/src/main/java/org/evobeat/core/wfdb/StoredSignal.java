package org.evobeat.core.wfdb;

import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;

/**
 * A signal whose file has been found, and is long enough.
 *
 * @param place its number within the file, from 0
 * @param checksum what its samples must add up to, or 0 if that is not known
 */
record StoredSignal(Header.Signal line, SignalFile file, int place, long length, short checksum) {
    /** The last group of a packed format is padded with up to two samples. */
    private static final int PADDING = 2;

    static StoredSignal of(Header header, int index, long frames, Monitor monitor) {
        Header.Signal line = header.signals().get(index);
        SignalFile file = SignalFile.of(header, line.fileName(), monitor);
        short checksum = header.frames() == 0 ? 0 : line.checksum();
        if (file.frames() < frames) {
            throw new BadInputException(file.path() + " is cut off: " + frames
                    + " samples are promised by the header, and " + file.frames() + " are present");
        }
        // With no checksum, this is the only sign of a wrong format or number of signals.
        if (checksum == 0 && file.frames() > frames + PADDING + line.storage().skew()) {
            monitor.warn(file.path() + " holds " + file.frames() + " samples, of which the record has only " + frames);
        }
        int place = (int) header.signals().subList(0, index).stream()
                .filter(other -> !other.isNull() && other.fileName().equals(line.fileName()))
                .count();
        return new StoredSignal(line, file, place, header.lead(line, frames).length(), checksum);
    }
}
