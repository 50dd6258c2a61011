package org.evobeat.spark;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;

/**
 * All the records under the inputs, each once and in the order of their addresses.
 *
 * @param failures the folders that could not be listed
 */
record Archive(List<Source> records, List<Outcome.Failed> failures, List<String> warnings) {
    /** Goes down a level at a time, so that the folders of a level can be listed at once. */
    static Archive find(Inputs inputs, Function<List<Path>, List<Listing>> list) {
        String common = inputs.commonFolder();
        SortedMap<String, Path> files = new TreeMap<>();
        inputs.files().forEach(file -> files.put(below(common, file), file));
        List<Outcome.Failed> failures = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<Path> level = unseen(inputs.folders(), seen);
        while (!level.isEmpty()) {
            List<Path> next = new ArrayList<>();
            for (Listing listing : list.apply(level)) {
                Path folder = listing.folder();
                listing.records().stream()
                        .map(name -> LocalFolder.child(folder, name))
                        .forEach(file -> files.put(below(common, file), file));
                listing.folders().forEach(name -> next.add(LocalFolder.child(folder, name)));
                warnings.addAll(listing.warnings());
                if (listing.error() != null) {
                    failures.add(new Outcome.Failed(new Source(below(common, folder), folder), listing.error()));
                }
            }
            level = unseen(next, seen);
        }
        return new Archive(named(files), failures, warnings);
    }

    private static List<Path> unseen(List<Path> folders, Set<String> seen) {
        return folders.stream().filter(folder -> seen.add(identity(folder))).toList();
    }

    /** Local links may lead in a circle. */
    private static String identity(Path folder) {
        try {
            return LocalFolder.isLocal(folder)
                    ? LocalFolder.pathOf(folder).toRealPath().toString()
                    : folder.toString();
        } catch (IOException reportedWhenListed) {
            return folder.toString();
        }
    }

    private static String below(String common, Path path) {
        String address = path.toString();
        return address.startsWith(common) ? address.substring(common.length()) : ".";
    }

    /** A name keeps its ending only where nothing else tells two records apart. */
    private static List<Source> named(SortedMap<String, Path> files) {
        Map<String, Long> uses = files.keySet().stream().collect(groupingBy(Archive::withoutEnding, counting()));
        List<Source> records = new ArrayList<>();
        files.forEach((whole, file) -> {
            String name = withoutEnding(whole);
            records.add(new Source(uses.getOrDefault(name, 0L) > 1 || files.containsKey(name) ? whole : name, file));
        });
        return records;
    }

    private static String withoutEnding(String file) {
        return file.replaceFirst("(?<=[^/])\\.[^./]*$", "");
    }
}
