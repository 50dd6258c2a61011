package org.evobeat.cli.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evobeat.core.io.AtomicFile;

/** A Model Reader that feeds a Model Writer and an Edge Exporter, with no more XML than the runner reads. */
public final class SmallWorkflow {
    public static final String MAIN = "workflow.knime";
    public static final String READER = "Reader (#1)/settings.xml";
    public static final String WRITER = "Writer (#2)/settings.xml";
    public static final String EXPORTER = "Exporter (#3)/settings.xml";
    public static final String DATA_AREA = "knime.workflow.data";

    private final Map<String, String> files = new TreeMap<>();

    public SmallWorkflow() {
        files.put(
                MAIN,
                config(
                        MAIN,
                        config("nodes", node(1, READER) + node(2, WRITER) + node(3, EXPORTER))
                                + config("connections", connection(2) + connection(3))));
        reading("LOCAL", "").writing(DATA_AREA, "output");
    }

    /** The base is {@code LOCAL}, {@code CUSTOM_URL}, or what a relative path starts from. */
    public SmallWorkflow reading(String base, String path) {
        return with(READER, settings("ModelReader", location("file", base, path)));
    }

    public SmallWorkflow writing(String base, String path) {
        String folder = location("folder", base, path);
        return with(WRITER, settings("ModelWriter", folder + entry("name", "model.json")))
                .with(
                        EXPORTER,
                        settings("EdgeExporter", folder + entry("measure", false) + entry("content", "CLASSIFIER")));
    }

    public SmallWorkflow with(String file, String text) {
        files.put(file, text);
        return this;
    }

    public SmallWorkflow edit(String file, String from, String to) {
        return with(file, files.get(file).replace(from, to));
    }

    public Map<String, String> files() {
        return files;
    }

    public Path writeTo(Path folder) {
        files.forEach((name, text) -> AtomicFile.writeText(folder.resolve(name), text));
        return folder;
    }

    /** Each entry's name starts with the top folder, and has that folder's last character for its slashes. */
    public byte[] zip(String top, Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(top + file.getKey().replace('/', top.endsWith("\\") ? '\\' : '/'));
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    public static String node(int id, String file) {
        return config("node_" + id, entry("id", id) + entry("node_settings_file", file));
    }

    private static String connection(int to) {
        return config(
                "connection_" + to,
                entry("sourceID", 1) + entry("destID", to) + entry("sourcePort", 1) + entry("destPort", 1));
    }

    private static String settings(String step, String model) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + config(
                        "settings.xml",
                        config("model", model) + entry("factory", "org.evobeat.knime.nodes." + step + "NodeFactory"));
    }

    private static String location(String key, String base, String path) {
        String system = base.startsWith("knime.")
                ? entry("file_system_type", "RELATIVE") + entry("file_system_specifier", base)
                : entry("file_system_type", base);
        return config(key, config("path", system + entry("path", path)));
    }

    private static String config(String key, String content) {
        return "<config key=\"" + key + "\">\n" + content + "</config>\n";
    }

    private static String entry(String key, Object value) {
        return "<entry key=\"" + key + "\" value=\"" + value + "\"/>\n";
    }
}
