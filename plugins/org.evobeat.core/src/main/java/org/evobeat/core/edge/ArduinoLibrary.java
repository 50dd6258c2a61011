package org.evobeat.core.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evobeat.core.Resources;

/** A project's library as a zip for the Arduino IDE. The same sources always give the same bytes. */
final class ArduinoLibrary {
    static final String FILE = "EvoBeat-Arduino.zip";
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ArduinoLibrary() {}

    static byte[] zip(Library library) {
        Map<String, String> entries = new TreeMap<>(library.files());
        entries.keySet().removeIf(name -> !name.startsWith("src/"));
        entries.put(
                "library.properties",
                Resources.text(ArduinoLibrary.class, "arduino/library.properties")
                        .replace("@VERSION@", Resources.version())
                        .replace("@HEADER@", library.isPipeline() ? "evobeat.h" : "evobeat_model.h"));
        if (library.isPipeline()) {
            entries.put(
                    "examples/LabelBeats/LabelBeats.ino",
                    Resources.text(ArduinoLibrary.class, "arduino/LabelBeats.ino"));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                store(zip, "EvoBeat/" + entry.getKey(), entry.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Uncompressed, because deflated bytes depend on the machine's zlib. */
    private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(crc.getValue());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
