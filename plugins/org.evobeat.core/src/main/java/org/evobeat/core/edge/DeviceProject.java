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
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.path.Lineage;

/** The folder that a model becomes: the whole path in C if the model knows its path, else the bare classifier. */
public final class DeviceProject {
    private static final List<String> ALWAYS = List.of(
            "Makefile", "src/evobeat_rules.h", "src/evobeat_rules.c", "host/text.h", "host/text.c", "qemu/startup.c");
    private static final List<String> PIPELINE = List.of(
            "src/evobeat.h",
            "src/evobeat.c",
            "src/evobeat_filter.h",
            "src/evobeat_filter.c",
            "src/evobeat_sdd.h",
            "src/evobeat_sdd.c",
            "host/label_signal.c");
    private static final List<String> BARE = List.of("host/label_rows.c");
    private static final String MODEL_HEADER = "src/evobeat_model.h";

    private final Map<String, String> files = new TreeMap<>();

    private DeviceProject() {}

    /** Makes every file in memory, so that a model that is refused leaves an earlier export whole. */
    public static DeviceProject of(Model model, Monitor monitor) {
        DeviceProject project = new DeviceProject();
        if (model.lineage() instanceof Lineage.Known known) {
            DevicePath path = DevicePath.of(known.path());
            RulesSource rules = new RulesSource(model, path.segment().featureNames());
            project.addRuntime(PIPELINE, "README-pipeline.md");
            project.addModel(
                    model.summary(),
                    "#include \"evobeat_filter.h\"\n",
                    PathSource.declarations(path) + "\n" + rules.declarations(),
                    PathSource.definitions(path) + "\n" + rules.definitions());
        } else if (model.lineage() instanceof Lineage.Unknown unknown) {
            String why = "Only the classifier is exported, with no filter, detector or segmenter, because "
                    + unknown.reason();
            monitor.warn(why);
            RulesSource rules = new RulesSource(
                    model, model.features().stream().map(Feature::name).toList());
            project.addRuntime(BARE, "README-classifier.md");
            project.addModel(model.summary() + ". " + why, "", rules.declarations(), rules.definitions());
        }
        project.files.put(
                "sources.mk",
                "LIBRARY = " + project.sourcesIn("src/") + "\nPROGRAM = " + project.sourcesIn("host/") + "\n");
        return project;
    }

    private void addRuntime(List<String> own, String readme) {
        Stream.concat(ALWAYS.stream(), own.stream())
                .forEach(name -> files.put(name, Resources.text(DeviceProject.class, name)));
        files.put("README.md", Resources.text(DeviceProject.class, readme));
    }

    private void addModel(String about, String includes, String declarations, String definitions) {
        String banner = CText.comment("Made by EvoBeat " + Resources.version() + ". " + about + ".") + "\n";
        files.put(
                MODEL_HEADER,
                banner + "#ifndef EVOBEAT_MODEL_H\n#define EVOBEAT_MODEL_H\n\n" + includes
                        + "#include \"evobeat_rules.h\"\n\n" + declarations + "\n#endif\n");
        files.put(
                "src/evobeat_model.c", banner + "#include \"evobeat_model.h\"\n\n#include <math.h>\n\n" + definitions);
    }

    private String sourcesIn(String folder) {
        return files.keySet().stream()
                .filter(name -> name.startsWith(folder) && name.endsWith(".c"))
                .collect(Collectors.joining(" "));
    }

    public void write(Path folder) {
        boolean earlierExport = Files.exists(folder.resolve(MODEL_HEADER));
        for (String name : files.keySet()) {
            if (!earlierExport && Files.exists(folder.resolve(name))) {
                throw new BadInputException(folder.resolve(name)
                        + " is not from an earlier export, and would be overwritten. Choose another folder");
            }
        }
        // The header goes first, so that a folder left by a killed run is known as an export.
        AtomicFile.writeText(folder.resolve(MODEL_HEADER), requireNonNull(files.get(MODEL_HEADER)));
        files.forEach((name, text) -> AtomicFile.writeText(folder.resolve(name), text));
        if (earlierExport) {
            removeStale(folder);
        }
    }

    /** What an earlier export left would run the earlier model. */
    private void removeStale(Path folder) {
        for (String name : Stream.of(PIPELINE, BARE, List.of("evobeat-host", "libevobeat.a"))
                .flatMap(List::stream)
                .toList()) {
            try {
                if (!files.containsKey(name)) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            } catch (IOException e) {
                throw BadInputException.writing(folder.resolve(name), e);
            }
        }
    }
}
