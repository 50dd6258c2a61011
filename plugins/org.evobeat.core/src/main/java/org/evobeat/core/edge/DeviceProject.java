package org.evobeat.core.edge;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Folders;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Model;

/** The folder that a model becomes: the whole path in C if the model knows its path, else the bare classifier. */
public final class DeviceProject {
    private static final List<String> BUILD =
            List.of("Makefile", "qemu/startup.c", "footprint/stack.awk", "footprint/table.sh");
    private static final List<String> FIRMWARE = List.of(
            "apollo3/asb.ld",
            "apollo3/svl.ld",
            "apollo3/sections.ld",
            "apollo3/registers.h",
            "apollo3/startup.c",
            "apollo3/memory.c",
            "apollo3/board.h",
            "apollo3/board.c",
            "apollo3/serial.h",
            "apollo3/serial.c",
            "apollo3/sampler.h",
            "apollo3/sampler.c",
            "apollo3/report.h",
            "apollo3/report.c",
            "apollo3/command.h",
            "apollo3/command.c",
            "apollo3/main.c",
            "apollo3/replay.py",
            "qemu/self_test.c",
            "qemu/count.c");

    private final Map<String, String> files = new TreeMap<>();
    private final Map<String, byte[]> binaryFiles = new TreeMap<>();

    private DeviceProject(Library library) {
        files.putAll(library.files());
        binaryFiles.put(ArduinoLibrary.FILE, ArduinoLibrary.zip(library));
    }

    /** Makes every file in memory, so that a model that is refused leaves an earlier export whole. */
    public static DeviceProject of(Model model, double rate, Monitor monitor) {
        return of(model, Library.of(model, rate, monitor), rate);
    }

    /** Leaves out the signal path, so it also takes a model whose path cannot stream. */
    public static DeviceProject ofClassifier(Model model) {
        return of(model, Library.ofClassifier(model, "Only the classifier was asked for"), 0);
    }

    private static DeviceProject of(Model model, Library library, double rate) {
        DeviceProject project = new DeviceProject(library);
        project.binaryFiles.putAll(TfLiteFolder.files(model));
        project.copy(BUILD);
        if (library.isPipeline()) {
            project.copy(FIRMWARE);
        }
        String readme = library.isPipeline() ? "README-pipeline.md" : "README-classifier.md";
        project.files.put(
                "README.md", Resources.text(DeviceProject.class, readme).replace("@RATE@", Numbers.plain(rate)));
        project.files.put(
                "sources.mk",
                "LIBRARY = " + project.sourcesIn("src/") + "\nPROGRAM = " + project.sourcesIn("host/") + "\n");
        return project;
    }

    private void copy(List<String> names) {
        names.forEach(name -> files.put(name, Resources.text(DeviceProject.class, name)));
    }

    private String sourcesIn(String folder) {
        return files.keySet().stream()
                .filter(name -> name.startsWith(folder) && name.endsWith(".c"))
                .collect(Collectors.joining(" "));
    }

    public void write(Path folder) {
        boolean earlierExport = Files.exists(folder.resolve(Library.MODEL_HEADER));
        for (String name : Stream.concat(files.keySet().stream(), binaryFiles.keySet().stream())
                .toList()) {
            Path file = Folders.inside(folder, name);
            if (!earlierExport && Files.exists(file)) {
                throw new BadInputException(
                        file + " is not from an earlier export, and would be overwritten. Choose another folder");
            }
        }
        // The header goes first, so that a folder left by a killed run is known as an export.
        AtomicFile.writeText(folder.resolve(Library.MODEL_HEADER), requireNonNull(files.get(Library.MODEL_HEADER)));
        files.forEach((name, text) -> AtomicFile.writeText(folder.resolve(name), text));
        binaryFiles.forEach((name, bytes) -> AtomicFile.write(folder.resolve(name), out -> out.write(bytes)));
        if (earlierExport) {
            removeStale(folder);
        }
    }

    /** What an earlier export left would run the earlier model. */
    private void removeStale(Path folder) {
        try (Stream<Path> earlier = Files.walk(folder, 2)) {
            for (Path file : earlier.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (isOurs(name) && !files.containsKey(name) && !binaryFiles.containsKey(name)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw BadInputException.writing(folder, e);
        }
    }

    private static boolean isOurs(String name) {
        return name.matches("evobeat-host|firmware\\.(elf|bin)|src/evobeat\\w*\\.[ch]")
                || name.matches(TfLiteFolder.FILES)
                || FIRMWARE.contains(name)
                || (name.matches("host/\\w+\\.[ch]") && DeviceProject.class.getResource(name) != null);
    }
}
