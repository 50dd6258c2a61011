package org.evobeat.core.viewer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Recording;

/**
 * The viewer of a workflow's tables.
 *
 * @param others the same records at another step, which go by their names; or none
 */
public record TableViewer(List<Recording> recordings, List<Recording> others, Optional<PredictedBeats> predictions) {
    private static final int NAMES_LISTED = 8;

    /** With no names, it shows all records that the predictions cover, and opens on one that is easy to read. */
    public void write(List<String> names, ViewerOptions options, Path file, Monitor monitor) {
        Map<String, Recording> othersByName = new HashMap<>();
        others.forEach(other -> othersByName.putIfAbsent(other.name(), other));
        List<Entry> entries = (names.isEmpty() ? covered(monitor) : named(names, monitor))
                .stream()
                        .map(recording -> new Entry(
                                recording,
                                Optional.ofNullable(othersByName.get(recording.name())),
                                predictions.map(beats -> beats.of(recording))))
                        .toList();
        List<String> alone = entries.stream()
                .filter(entry -> entry.other().isEmpty())
                .map(entry -> entry.recording().name())
                .toList();
        if (!others.isEmpty() && !alone.isEmpty()) {
            monitor.warn("The other recordings lack these records: " + listed(alone));
        }
        int opening = IntStream.range(0, entries.size())
                .filter(index -> names.isEmpty()
                        && predictions.isPresent()
                        && predictions.get().hasContrast(entries.get(index).recording()))
                .findFirst()
                .orElse(0);
        new Page(options, predictions.flatMap(PredictedBeats::model), predictions.flatMap(PredictedBeats::measure))
                .write(entries, opening, file, monitor);
    }

    private List<Recording> covered(Monitor monitor) {
        List<Recording> covered = recordings.stream()
                .filter(recording ->
                        predictions.map(beats -> beats.covers(recording)).orElse(true))
                .toList();
        if (covered.isEmpty()) {
            monitor.warn("The predictions have no beat of these recordings");
            return recordings;
        }
        return covered;
    }

    private List<Recording> named(List<String> names, Monitor monitor) {
        List<String> present = recordings.stream().map(Recording::name).toList();
        List<String> absent =
                names.stream().filter(name -> !present.contains(name)).toList();
        String lack = "The recordings have no record " + listed(absent) + ". They have " + listed(present);
        if (absent.size() == names.size()) {
            throw new BadInputException(lack);
        }
        if (!absent.isEmpty()) {
            monitor.warn(lack);
        }
        return names.stream()
                .filter(present::contains)
                .map(name -> recordings.get(present.indexOf(name)))
                .toList();
    }

    private static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), NAMES_LISTED)))
                + (names.size() > NAMES_LISTED ? ", ..." : "");
    }
}
