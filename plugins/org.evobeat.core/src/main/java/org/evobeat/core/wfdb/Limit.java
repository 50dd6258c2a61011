package org.evobeat.core.wfdb;

import java.nio.file.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/** How much a record may claim. Each is far above real records, and keeps the sums of lengths within a long. */
enum Limit {
    LINE(10_000, "characters in a line"),
    SIGNALS(4096, "signals"),
    SEGMENTS(100_000, "segments"),
    FRAME_RATE(1_000_000_000, "frames a second"),
    SAMPLES_PER_FRAME(1_000_000, "samples of a signal in a frame"),
    SAMPLES(100_000_000_000L, "samples in a lead"),
    /** No file's size vouches for these, so a few bytes could keep a reader busy for hours. */
    GAPS(2_000_000_000, "samples in the gaps of a lead"),
    MARKS(4_000_000, "annotations");

    private final long most;
    private final String what;

    Limit(long most, String what) {
        this.most = most;
        this.what = what;
    }

    void check(double count, Path file) {
        if (count > most) {
            throw new BadInputException(file + " has more than the limit of " + Numbers.grouped(most) + " " + what);
        }
    }
}
