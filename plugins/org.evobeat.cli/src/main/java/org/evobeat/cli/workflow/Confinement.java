package org.evobeat.cli.workflow;

import java.nio.file.Path;
import java.util.Optional;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Folders;
import org.evobeat.steps.Locations;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;

/** Bounds the places that a workflow's own files name. What the user sets afterwards is the user's choice. */
public final class Confinement {
    /** Marks a location that is refused if it is used. A node may not use it, or the user may replace it. */
    private static final String OUTSIDE_ARCHIVE = "outside-archive:";

    private static final String USUAL_OUTPUT = Locations.DATA_AREA + "output/";

    private final WorkflowSource source;
    private final Optional<Path> output;

    private Confinement(WorkflowSource source, Optional<Path> output) {
        this.source = source;
        this.output = output;
    }

    /**
     * Sends all output to one folder, or else makes sure that it stays in the workflow's own data area. An archive may
     * also read only what it holds.
     */
    public static Workflow apply(Workflow workflow, WorkflowSource source, Optional<Path> asked) {
        return workflow.map(new Confinement(source, asked.or(source::outputOfArchive))::confine);
    }

    static void requireReachable(String location) {
        if (location.startsWith(OUTSIDE_ARCHIVE)) {
            throw new BadInputException("it reads " + location.substring(OUTSIDE_ARCHIVE.length())
                    + ", outside its archive. Name the place with --data or --set");
        }
    }

    private Settings confine(Workflow.Node node) {
        Settings settings = node.settings();
        for (Setting<?> setting : node.step().info().settings()) {
            String saved = String.valueOf(settings.get(setting));
            if (!saved.isBlank()) {
                settings = switch (setting.kind()) {
                    case OUTPUT_FOLDER -> settings.with(setting.key(), outputLocation(saved));
                    case INPUT_FILE, INPUT_FOLDER -> settings.with(setting.key(), inputLocation(saved));
                    default -> settings;
                };
            }
        }
        return settings;
    }

    private String inputLocation(String saved) {
        return source.isArchive() && within(Locations.WORKFLOW, saved).isEmpty() ? OUTSIDE_ARCHIVE + saved : saved;
    }

    private String outputLocation(String saved) {
        // Writers that the workflow keeps apart in folders of their own stay apart.
        Path folder = output.map(asked ->
                        Folders.inside(asked, within(USUAL_OUTPUT, saved).orElse("")))
                .orElseGet(() -> inDataArea(saved));
        return folder.toAbsolutePath().toString();
    }

    private Path inDataArea(String saved) {
        String relative = within(Locations.DATA_AREA, saved)
                .orElseThrow(() -> new BadInputException(
                        "it writes to " + saved + ", outside the workflow's data folder. Choose a folder with --out"));
        try {
            return Folders.inside(Folders.inside(source.folder(), "data"), relative);
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ". Choose a folder with --out", e);
        }
    }

    /** The rest of a location that starts at a folder and stays in it. */
    private static Optional<String> within(String folder, String location) {
        return Optional.of(location + "/")
                .filter(whole -> whole.startsWith(folder))
                .map(whole -> whole.substring(folder.length()).replaceFirst("^/+", ""))
                .filter(rest -> !Folders.leadsOut(rest));
    }
}
