package org.evobeat.core.viewer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.evobeat.core.io.Json;

/**
 * Puts data into the page as elements that {@code blocks.js} unpacks when it needs them. All data is deflated and in
 * Base64, so no name from a file can become markup.
 */
final class Blocks {
    private final OutputStream page;

    Blocks(OutputStream page) {
        this.page = page;
    }

    void json(String id, Json.Content content) {
        byte[] text = Json.write(false, content).getBytes(UTF_8);
        write(id, text, text.length, Deflater.DEFAULT_STRATEGY);
    }

    /** For bytes with no repeats, which it would take most of the time to look for. */
    void noise(String id, byte[] bytes, int length) {
        write(id, bytes, length, Deflater.HUFFMAN_ONLY);
    }

    private void write(String id, byte[] bytes, int length, int strategy) {
        Deflater deflater = new Deflater();
        deflater.setStrategy(strategy);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try {
            try (OutputStream packer = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
                packer.write(bytes, 0, length);
            }
            page.write(("<script type=\"text/plain\" id=\"" + id + "\">").getBytes(US_ASCII));
            page.write(Base64.getEncoder().encode(packed.toByteArray()));
            page.write("</script>\n".getBytes(US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
    }
}
