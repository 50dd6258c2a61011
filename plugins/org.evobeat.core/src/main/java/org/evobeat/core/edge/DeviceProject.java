package org.evobeat.core.edge;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.model.Model;

/** The folder that a model becomes: the whole path in C if the model knows its path, else the bare classifier. */
public final class DeviceProject {
    private final Map<String, String> files = new TreeMap<>();

    private DeviceProject() {}

    /** Makes every file in memory, so that a model that is refused leaves an earlier export whole. */
    public static DeviceProject of(Model model, double rate, Monitor monitor) {
        Library library = Library.of(model, rate, monitor);
        DeviceProject project = new DeviceProject();
        project.files.putAll(library.files());
        Stream.of("Makefile", "qemu/startup.c")
                .forEach(name -> project.files.put(name, Resources.text(DeviceProject.class, name)));
        project.files.put(
                "README.md",
                Resources.text(
                        DeviceProject.class, library.isPipeline() ? "README-pipeline.md" : "README-classifier.md"));
        project.files.put(
                "sources.mk",
                "LIBRARY = " + project.sourcesIn("src/") + "\nPROGRAM = " + project.sourcesIn("host/") + "\n");
        return project;
    }

    private String sourcesIn(String folder) {
        return files.keySet().stream()
                .filter(name -> name.startsWith(folder) && name.endsWith(".c"))
                .collect(Collectors.joining(" "));
    }

    public void write(Path folder) {
        boolean earlierExport = Files.exists(folder.resolve(Library.MODEL_HEADER));
        for (String name : files.keySet()) {
            if (!earlierExport && Files.exists(folder.resolve(name))) {
                throw new BadInputException(folder.resolve(name)
                        + " is not from an earlier export, and would be overwritten. Choose another folder");
            }
        }
        // The header goes first, so that a folder left by a killed run is known as an export.
        AtomicFile.writeText(folder.resolve(Library.MODEL_HEADER), requireNonNull(files.get(Library.MODEL_HEADER)));
        files.forEach((name, text) -> AtomicFile.writeText(folder.resolve(name), text));
        if (earlierExport) {
            removeStale(folder);
        }
    }

    /** What an earlier export left would run the earlier model. */
    private void removeStale(Path folder) {
        try (Stream<Path> earlier = Files.walk(folder, 2)) {
            for (Path file : earlier.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                boolean ours = name.matches("evobeat-host|libevobeat\\.a|(src|host)/\\w+\\.[ch]")
                        && (!name.contains("/")
                                || name.startsWith("src/evobeat")
                                || DeviceProject.class.getResource(name) != null);
                if (ours && !files.containsKey(name)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw BadInputException.writing(folder, e);
        }
    }
}
