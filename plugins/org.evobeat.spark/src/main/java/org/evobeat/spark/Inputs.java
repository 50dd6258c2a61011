package org.evobeat.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.evobeat.core.BadInputException;

/** The records and folders that the command line names, with their full addresses. */
record Inputs(List<Path> files, List<Path> folders) {
    /** Refuses an input that does not exist, as a slip should not cost a whole run. */
    static Inputs resolve(List<Path> given, Configuration hadoop) {
        Inputs inputs = new Inputs(new ArrayList<>(), new ArrayList<>());
        for (Path input : given) {
            try {
                FileSystem system = input.getFileSystem(hadoop);
                for (Path match : matches(system.makeQualified(input), system)) {
                    if (system.getFileStatus(match).isDirectory()) {
                        inputs.folders.add(match);
                    } else {
                        inputs.files.add(mainFile(match, system));
                    }
                }
            } catch (IOException | IllegalArgumentException e) {
                throw new BadInputException("Cannot read " + input + ": " + e.getMessage(), e);
            }
        }
        return inputs;
    }

    private static List<Path> matches(Path input, FileSystem system) throws IOException {
        if (input.isRoot() || system.exists(input)) {
            return List.of(input);
        }
        Path header = LocalFolder.child(input.getParent(), input.getName() + ".hea");
        if (system.exists(header)) {
            return List.of(header);
        }
        FileStatus[] matches = system.globStatus(input);
        if (matches == null || matches.length == 0) {
            throw new BadInputException("There is no record or folder " + input);
        }
        return Arrays.stream(matches).map(FileStatus::getPath).toList();
    }

    /** A WFDB record's other files stand for its header. */
    private static Path mainFile(Path file, FileSystem system) throws IOException {
        Path header = LocalFolder.child(file.getParent(), file.getName().replaceFirst("(?i)\\.(dat|atr|mat)$", ".hea"));
        return system.exists(header) ? header : file;
    }

    /** The start that all their addresses share, up to a slash. Empty if they are on several file systems. */
    String commonFolder() {
        List<Path> all = Stream.concat(files.stream().map(Path::getParent), folders.stream())
                .toList();
        for (Path folder = all.get(0); folder != null; folder = folder.getParent()) {
            String start = withSlash(folder);
            if (all.stream().allMatch(other -> withSlash(other).startsWith(start))) {
                return start;
            }
        }
        return "";
    }

    private static String withSlash(Path folder) {
        return folder.toString().replaceFirst("/?$", "/");
    }
}
