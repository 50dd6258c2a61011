package org.evobeat.core.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;

/** Keeps names from other people's files inside a folder. */
public final class Folders {
    private Folders() {}

    /** Whether a path with either kind of slash could start anywhere but in its folder, or climb out, on any system. */
    public static boolean leadsOut(String relative) {
        // Windows drops the dots and spaces at the end of a name.
        return relative.startsWith("/")
                || relative.startsWith("\\")
                || relative.contains(":")
                || Stream.of(relative.split("[/\\\\]")).anyMatch(name -> name.matches("\\.[. ]++"));
    }

    /** The place of a relative path, which need not exist. The folder may be a link, but none in it may lead out. */
    public static Path inside(Path folder, String relative) {
        if (leadsOut(relative)) {
            throw new BadInputException(relative + " lies outside " + folder);
        }
        try {
            Path path = folder.resolve(relative.replace('\\', '/'));
            if (Files.exists(folder) && !realStart(path).startsWith(folder.toRealPath())) {
                throw new BadInputException(path + " leads out of " + folder + " through a link");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new BadInputException(relative + " is not a path on this system", e);
        } catch (IOException e) {
            throw new BadInputException(
                    relative + " in " + folder + " leads through a link that cannot be followed", e);
        }
    }

    /** Where the part of a path that exists really is. */
    private static Path realStart(Path path) throws IOException {
        Path start = path.toAbsolutePath();
        while (start.getParent() != null && !Files.exists(start, NOFOLLOW_LINKS)) {
            start = start.getParent();
        }
        return start.toRealPath();
    }

    /** Removes a scratch folder with all that it holds, and follows no link. */
    public static void remove(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
