package org.evobeat.core.flac;

import java.io.IOException;

/** The bytes could be read, but are no valid FLAC. */
final class FlacException extends IOException {
    private static final long serialVersionUID = 1L;

    FlacException(String message) {
        super(message);
    }

    static FlacException cutOff() {
        return new FlacException("its FLAC stream is cut off");
    }

    static void require(boolean valid, String part) throws FlacException {
        if (!valid) {
            throw new FlacException("its FLAC stream is damaged: " + part + " is wrong");
        }
    }
}
