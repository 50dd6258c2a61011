package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;

/** Finds the files that a header names, and keeps it from reaching outside its folder. */
final class RecordFolder {
    private RecordFolder() {}

    static Path locate(Path header, String name, Monitor monitor) {
        Path named = header.resolveSibling(relative(header, name));
        Path file = inAnyCase(named);
        if (!file.equals(named)) {
            monitor.warn(header + " names " + name + ", but the file is called " + file.getFileName());
        }
        try {
            // Where the header is itself a link, the files beside its target are the record's own too.
            Path real = file.toRealPath();
            if (!real.startsWith(header.toAbsolutePath().resolveSibling(".").toRealPath())
                    && !real.startsWith(header.toRealPath().resolveSibling(".").normalize())) {
                throw new BadInputException(header + " names " + name
                        + ", which is a link to outside its own folder. Put the file itself there");
            }
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
        return requireRegular(file);
    }

    /** Those of a header's files that {@link #locate} accepts. A lead needs only some, so the rest are no error yet. */
    static List<Path> present(Header header) {
        return header.fileNames().stream()
                .flatMap(name -> {
                    try {
                        return Stream.of(locate(header.file(), name, Monitor.SILENT));
                    } catch (BadInputException e) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    /** Asks for each file that a header names, in each spelling until one is there. Gives those that are. */
    static List<Path> fetch(Header header, Predicate<Path> fetch) {
        List<Path> fetched = new ArrayList<>();
        for (String name : header.fileNames()) {
            placeOf(header.file(), name)
                    .flatMap(file -> spellings(file).stream().filter(fetch).findFirst())
                    .ifPresent(fetched::add);
        }
        return fetched;
    }

    /** Empty for a name that {@link #locate} will refuse, if a lead needs it. */
    private static Optional<Path> placeOf(Path header, String name) {
        try {
            return Optional.of(relative(header, name))
                    .filter(inside -> !inside.isEmpty())
                    .map(header::resolveSibling);
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static String relative(Path header, String name) {
        if (name.equals("-")) {
            throw new BadInputException(header + " takes its samples from standard input. Name a signal file");
        }
        try {
            Path path = header.getFileSystem().getPath(name).normalize();
            if (path.getRoot() == null && !path.startsWith("..") && !name.contains("\\")) {
                return path.toString();
            }
        } catch (InvalidPathException e) {
            throw new BadInputException(header + " names a file that cannot exist", e);
        }
        throw new BadInputException(header + " names a file outside its own folder: " + name);
    }

    /** Discs and Windows keep names in another letter case than their headers. Gives the file itself if none fits. */
    static Path inAnyCase(Path file) {
        return spellings(file).stream().filter(Files::exists).findFirst().orElse(file);
    }

    private static List<Path> spellings(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = Math.max(0, name.lastIndexOf('.'));
        return Stream.of(
                        name,
                        name.toLowerCase(Locale.ROOT),
                        name.toUpperCase(Locale.ROOT),
                        name.substring(0, dot) + name.substring(dot).toUpperCase(Locale.ROOT))
                .map(file::resolveSibling)
                .toList();
    }

    /** Reading a pipe or a device might never end. */
    static Path requireRegular(Path file) {
        if (!Files.isRegularFile(file) && Files.exists(file)) {
            throw new BadInputException("Cannot read " + file + ": it is no ordinary file");
        }
        return file;
    }
}
