package org.evobeat.core.wfdb;

import java.nio.file.Path;
import java.util.List;

/**
 * A {@code .hea} file.
 *
 * @param frameRate frames per second; a signal has one or more samples in each frame
 * @param frames the record's length, or 0 where the header does not say
 */
record Header(Path file, double frameRate, long frames, List<Signal> signals) {
    /**
     * A signal's line.
     *
     * @param checksum the sum of its samples in 16 bits, or 0 where the header does not say
     */
    record Signal(
            String fileName,
            int format,
            int samplesPerFrame,
            int skew,
            long byteOffset,
            double gain,
            long baseline,
            String units,
            int checksum,
            String name) {}
}
