package org.evobeat.cli.workflow;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Folders;
import org.evobeat.core.io.Numbers;

/** Unpacks what a run needs of a {@code .knwf}. Its listing is checked first, and each entry is then held to it. */
final class Archive {
    private static final long MAX_BYTES = 8L << 30;
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_NAME = 1000;
    private static final int MAX_LEVELS = 32;
    /** A small archive may unpack to this much, however well it is packed. */
    private static final long ALWAYS_ALLOWED_BYTES = 64 << 20;

    private static final int MAX_RATIO = 100;
    /** The tables that an executed node saved. The run makes its own. */
    private static final Pattern NODE_DATA = Pattern.compile("[^/]*\\(#\\d+\\)/(?!settings\\.xml$).*");

    private Archive() {}

    /** The workflow's own folder in the archive becomes this one. */
    static void unpack(Path archive, Path folder) {
        try (ZipFile zip = open(archive)) {
            if (zip.size() > MAX_ENTRIES) {
                throw new BadInputException(
                        "it has more than the limit of " + Numbers.grouped(MAX_ENTRIES) + " entries");
            }
            zip.stream().map(Archive::name).forEach(Archive::checkName);
            String top = workflowFolder(zip);
            List<? extends ZipEntry> needed = zip.stream()
                    .filter(entry -> name(entry).startsWith(top) && !name(entry).endsWith("/"))
                    .filter(entry -> !NODE_DATA
                            .matcher(name(entry).substring(top.length()))
                            .matches())
                    .toList();
            checkSize(needed, Files.size(archive));
            for (ZipEntry entry : needed) {
                copy(zip, entry, Folders.inside(folder, name(entry).substring(top.length())));
            }
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException("it has two entries for " + folder.relativize(Path.of(e.getFile())), e);
        } catch (FileSystemException e) {
            throw new BadInputException("it cannot be unpacked: " + e.getMessage(), e);
        } catch (IOException | IllegalArgumentException e) {
            // ZipFile throws the latter for a name or a comment that is not in its character set.
            throw new BadInputException("it is cut off, or is not a .knwf archive: " + e.getMessage(), e);
        }
    }

    private static ZipFile open(Path archive) throws IOException {
        if (Files.size(archive) > MAX_BYTES) {
            throw new BadInputException("it is larger than the limit of " + (MAX_BYTES >> 30) + " GB");
        }
        try {
            return new ZipFile(archive.toFile());
        } catch (ZipException e) {
            // Windows packs names in the code page of DOS.
            return new ZipFile(archive.toFile(), Charset.forName("IBM437"));
        }
    }

    /** Some Windows programs write backslashes. */
    private static String name(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static int level(String name) {
        return (int) name.chars().filter(next -> next == '/').count();
    }

    private static void checkName(String name) {
        if (name.length() > MAX_NAME || level(name) > MAX_LEVELS) {
            throw new BadInputException("the name of an entry is past the limit of " + MAX_NAME + " characters or "
                    + MAX_LEVELS + " folders");
        }
        if (Folders.leadsOut(name)) {
            throw new BadInputException("its entry " + name + " lies outside the workflow's folder");
        }
    }

    /** Components have a main file too, further down. */
    private static String workflowFolder(ZipFile zip) {
        List<String> found = zip.stream()
                .map(Archive::name)
                .filter(name -> ("/" + name).endsWith("/" + WorkflowSource.MAIN_FILE))
                .sorted(Comparator.comparingInt(Archive::level))
                .toList();
        long outermost = found.stream()
                .filter(name -> level(name) == level(found.get(0)))
                .count();
        if (outermost != 1) {
            throw new BadInputException("it must hold one workflow, but holds " + outermost);
        }
        return found.get(0).substring(0, found.get(0).length() - WorkflowSource.MAIN_FILE.length());
    }

    private static void checkSize(List<? extends ZipEntry> entries, long packedBytes) {
        long limit = Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * packedBytes));
        long left = limit;
        for (ZipEntry entry : entries) {
            if (entry.getSize() < 0 || entry.getSize() > left) {
                throw new BadInputException("it unpacks to more than " + (limit >> 20)
                        + " MB, the limit for an archive of its size. If you trust it, unpack it and run the folder");
            }
            left -= entry.getSize();
        }
    }

    private static void copy(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        CRC32 crc = new CRC32();
        long left = entry.getSize();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), crc);
                OutputStream out = Files.newOutputStream(file, CREATE_NEW)) {
            byte[] buffer = new byte[1 << 13];
            for (int size = in.read(buffer); size >= 0 && left >= 0; size = in.read(buffer)) {
                out.write(buffer, 0, size);
                left -= size;
            }
        }
        if (left != 0 || crc.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " is not what the archive's listing says");
        }
    }
}
