package org.evobeat.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.wfdb.WfdbRecord;

/** Shows a folder of any file system to the readers, which need local files. One that is local is read in place. */
final class LocalFolder {
    /** A remote file takes far longer to open than its start takes to read. */
    private static final int COPIES_AT_ONCE = 16;
    /** More than the readers allow a header. */
    private static final int MAX_START_BYTES = 8 << 20;

    private final org.apache.hadoop.fs.Path folder;
    private final Configuration hadoop;
    private final Path local;

    LocalFolder(org.apache.hadoop.fs.Path folder, Scratch scratch, Configuration hadoop) {
        this.folder = folder;
        this.hadoop = hadoop;
        this.local = isLocal(folder) ? pathOf(folder) : scratch.resolve("input");
    }

    static boolean isLocal(org.apache.hadoop.fs.Path path) {
        return "file".equals(path.toUri().getScheme());
    }

    static Path pathOf(org.apache.hadoop.fs.Path localPath) {
        return new File(localPath.toUri().getPath()).toPath();
    }

    /** Hadoop's own way would take a name with a colon for an address. */
    static org.apache.hadoop.fs.Path child(org.apache.hadoop.fs.Path folder, String name) {
        URI address = folder.toUri();
        return new org.apache.hadoop.fs.Path(
                address.getScheme(), address.getAuthority(), address.getPath() + "/" + name);
    }

    /** Tells the records among these files of the folder as {@code classify} does, and gives their files' names. */
    List<String> records(List<String> files, Monitor monitor) throws IOException {
        if (!isLocal(folder)) {
            Files.createDirectories(local);
            Parallel.withThreads(
                    COPIES_AT_ONCE, () -> Parallel.map(files, name -> copyStart(name, monitor), name -> name, monitor));
        }
        return EcgFiles.recordsIn(local, monitor).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
    }

    private Path copyStart(String name, Monitor monitor) {
        Path file = local.resolve(name);
        OptionalInt bytes = EcgFiles.tellingBytes(file);
        if (bytes.isPresent()) {
            try {
                Files.write(file, start(child(folder, name), Math.min(bytes.getAsInt(), MAX_START_BYTES), monitor));
            } catch (IOException e) {
                throw BadInputException.writing(file, e);
            }
        }
        return file;
    }

    private byte[] start(org.apache.hadoop.fs.Path remote, int bytes, Monitor monitor) {
        if (bytes == 0) {
            return new byte[0];
        }
        try (InputStream in = remote.getFileSystem(hadoop).open(remote)) {
            return in.readNBytes(bytes);
        } catch (IOException e) {
            // One file must not cost the whole folder. Its own task tries again.
            monitor.warn("Cannot look into " + remote + ", so it counts as a record of its own: " + e.getMessage());
            return new byte[0];
        }
    }

    /** One file, which must exist. */
    Path file(String name) {
        Path file = local.resolve(name);
        if (!fetch(file)) {
            throw new BadInputException("Cannot read " + child(folder, name) + ": there is no such file");
        }
        return file;
    }

    /** A record's main file, with all the others that its samples depend on. */
    Path record(String name) {
        Path file = file(name);
        if (!isLocal(folder) && WfdbRecord.isHeader(file)) {
            WfdbRecord.open(file).fetchParts(this::fetch);
        }
        return file;
    }

    private boolean fetch(Path file) {
        if (isLocal(folder) || Files.exists(file)) {
            return Files.exists(file);
        }
        org.apache.hadoop.fs.Path remote =
                child(folder, local.relativize(file).toString().replace(File.separatorChar, '/'));
        try {
            FileSystem files = remote.getFileSystem(hadoop);
            if (!files.exists(remote) || !files.getFileStatus(remote).isFile()) {
                return false;
            }
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try (InputStream in = files.open(remote)) {
                Files.copy(in, file);
            }
            return true;
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot copy " + remote + " to " + System.getProperty("java.io.tmpdir") + ": " + e.getMessage(), e);
        }
    }

    /** Makes a reader's message name the files themselves, and not their copies. */
    String withAddresses(String message) {
        return isLocal(folder)
                ? message
                : message.replace(local.toString(), folder.toString().replaceFirst("/$", ""));
    }
}
