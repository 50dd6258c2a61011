package org.evobeat.knime.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.steps.Locations;
import org.jspecify.annotations.Nullable;

/** A file or folder as KNIME's chooser holds it. Steps know it as a string in the forms of {@link Locations}. */
public record ChosenLocation(String fileSystem, @Nullable String specifier, String path) {
    static final String KNIME_URL = "knime://";

    private static final String LOCAL = "LOCAL";
    private static final String RELATIVE = "RELATIVE";
    private static final String WORKFLOW = "knime.workflow";
    private static final String DATA_AREA = "knime.workflow.data";

    public static ChosenLocation of(String location) {
        if (location.startsWith(Locations.DATA_AREA)) {
            return new ChosenLocation(RELATIVE, DATA_AREA, location.substring(Locations.DATA_AREA.length()));
        }
        if (location.startsWith(Locations.WORKFLOW)) {
            return new ChosenLocation(RELATIVE, WORKFLOW, location.substring(Locations.WORKFLOW.length()));
        }
        return new ChosenLocation(LOCAL, null, location);
    }

    /** The string that a step gets. Steps open files themselves, so it refuses remote places and other mountpoints. */
    String location() {
        if (path.isEmpty()) {
            return "";
        }
        return switch (fileSystem) {
            case LOCAL -> path;
            case RELATIVE ->
                (DATA_AREA.equals(specifier) ? Locations.DATA_AREA : KNIME_URL + specifier + "/")
                        + path.replace('\\', '/').replaceFirst("^/+", "");
            case "CUSTOM_URL" -> fromUrl();
            default -> throw outOfReach(path);
        };
    }

    private String fromUrl() {
        try {
            // People type spaces into URLs, and KNIME's own nodes take them.
            URI url = new URI(path.replace(" ", "%20"));
            if (path.startsWith(KNIME_URL)) {
                return KNIME_URL + url.getAuthority() + url.getPath();
            }
            if (path.startsWith("file:")) {
                return Path.of(url).toString();
            }
            throw outOfReach(path);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new BadInputException("\"" + path + "\" is not the URL of a file: " + e.getMessage(), e);
        }
    }

    static BadInputException outOfReach(String place) {
        return new BadInputException(
                "EvoBeat cannot open \"" + place + "\" there. Choose a local file or folder, or one"
                        + " in the workflow's data area; KNIME's Transfer Files node can copy it");
    }
}
