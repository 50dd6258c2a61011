package org.evobeat.steps;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file or folder as KNIME's chooser saves it. Steps know it as a string in the forms of {@link Locations}. */
public record ChosenLocation(String fileSystem, @Nullable String specifier, String path) {
    public static final String LOCAL = "LOCAL";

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

    /** The string that a step gets. Steps open files themselves, so remote places and other mountpoints have none. */
    public Optional<String> location() {
        if (path.isEmpty()) {
            return Optional.of("");
        }
        // A workflow that was saved on Windows may have backslashes.
        String slashed = path.replace('\\', '/');
        return switch (fileSystem) {
            case LOCAL -> Optional.of(path);
            case RELATIVE -> Optional.of(relative(String.valueOf(specifier), slashed));
            case "CUSTOM_URL" -> fromUrl(slashed);
            default -> Optional.empty();
        };
    }

    private static String relative(String base, String path) {
        return (base.equals(DATA_AREA) ? Locations.DATA_AREA : Locations.KNIME_URL + base + "/")
                + path.replaceFirst("^/+", "");
    }

    private static Optional<String> fromUrl(String text) {
        try {
            // People type spaces into URLs, and KNIME's own nodes take them.
            URI url = new URI(text.replace(" ", "%20"));
            if ("knime".equals(url.getScheme()) && url.getAuthority() != null) {
                return Optional.of(relative(url.getAuthority(), url.getPath()));
            }
            return "file".equals(url.getScheme()) ? Optional.of(Path.of(url).toString()) : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException notOfAFile) {
            return Optional.empty();
        }
    }
}
