package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Builds an annotation file word by word. */
final class MitWords {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    MitWords word(int code, int value) {
        out.writeBytes(Records.pack(16, code << 10 | value));
        return this;
    }

    MitWords skip(int interval) {
        out.writeBytes(Records.pack(16, 59 << 10, interval >> 16, interval));
        return this;
    }

    MitWords note(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        word(63, bytes.length);
        out.writeBytes(Arrays.copyOf(bytes, (bytes.length + 1) / 2 * 2));
        return this;
    }

    MitWords comment(String text) {
        return word(22, 0).note(text);
    }

    byte[] end() {
        return word(0, 0).out.toByteArray();
    }
}
