package org.evobeat.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;

/** Writes a file whole or not at all, so that a failed run leaves the earlier file as it was. */
public final class AtomicFile {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final Pattern UNFINISHED = Pattern.compile("\\.(.+)\\.[0-9a-f-]{36}\\.part");

    private AtomicFile() {}

    public static void write(Path file, Content<OutputStream> content) {
        try {
            replace(file, content);
        } catch (IOException e) {
            throw BadInputException.writing(file, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.writing(file, requireNonNull(e.getCause()));
        }
    }

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** As {@link #write}, for callers that retry and so need the original failure. */
    public static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path target = file.toAbsolutePath();
        Files.createDirectories(requireNonNull(target.getParent()));
        // Files.createTempFile would make the result private to its owner.
        Path partial = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Deletes what a process that was killed left of these files. Nobody may be writing them now. */
    public static void clearUnfinished(Collection<Path> files) {
        files.stream()
                .map(Path::toAbsolutePath)
                .collect(Collectors.groupingBy(
                        file -> requireNonNull(file.getParent()),
                        Collectors.mapping(file -> String.valueOf(file.getFileName()), Collectors.toSet())))
                .forEach(AtomicFile::clearUnfinished);
    }

    private static void clearUnfinished(Path folder, Set<String> names) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Matcher unfinished = UNFINISHED.matcher(String.valueOf(entry.getFileName()));
                if (unfinished.matches() && names.contains(unfinished.group(1))) {
                    Files.deleteIfExists(entry);
                }
            }
        } catch (IOException e) {
            throw BadInputException.writing(folder, e);
        }
    }
}
