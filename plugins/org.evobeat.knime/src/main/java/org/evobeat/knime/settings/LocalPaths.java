package org.evobeat.knime.settings;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.steps.Locations;
import org.knime.core.util.FileUtil;

/** Finds the file that a location names. Call it on the node's own thread, where KNIME knows the workflow. */
public final class LocalPaths {
    private LocalPaths() {}

    public static Path resolve(String location) {
        try {
            if (!location.startsWith(Locations.KNIME_URL)) {
                return Path.of(location);
            }
            String[] hostAndPath =
                    location.substring(Locations.KNIME_URL.length()).split("/", 2);
            String path = hostAndPath.length == 2 ? "/" + hostAndPath[1] : "/";
            URI url = new URI("knime", hostAndPath[0], path, null, null);
            Path local = FileUtil.resolveToPath(URI.create(url.toASCIIString()).toURL());
            if (local == null) {
                throw outOfReach(location);
            }
            return local;
        } catch (IOException | URISyntaxException | InvalidPathException e) {
            throw new BadInputException("Cannot find " + location + ": " + e.getMessage(), e);
        }
    }

    static BadInputException outOfReach(String place) {
        return new BadInputException(
                "EvoBeat cannot open \"" + place + "\" there. Choose a local file or folder, or one"
                        + " in the workflow's data area; KNIME's Transfer Files node can copy it");
    }
}
