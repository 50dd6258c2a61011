package org.evobeat.core.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.DetectionRates;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.WaveletDenoiser;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/**
 * A report's figures of the signal. A table of beats holds no signal, so recordings from some point of the beats' path
 * take the rest of it again.
 */
public final class SignalSections {
    private static final Set<String> FILTERS = Set.of(Butterworth.NODE, BaselineRemover.NODE, WaveletDenoiser.NODE);
    private static final Set<String> DETECTORS = Set.of(Sdd.NODE, Qrs.NODE);
    /** All of MIT-BIH fits. Of more, only the start of each record is taken, so that a report stays quick. */
    private static final long MAX_SAMPLES = 1L << 25;

    private final List<Recording> recordings;
    private final SignalPath path;
    /** How many of the path's steps the recordings have behind them. */
    private final int taken;
    /** How much of each record takes the path again. */
    private final double seconds;

    private SignalSections(List<Recording> recordings, SignalPath path) {
        this.recordings = recordings;
        this.path = path;
        this.taken = recordings.get(0).path().steps().size();
        double rate = recordings.stream().mapToDouble(Recording::rate).max().orElseThrow();
        long samples = Math.min(Signal.MAX_IN_MEMORY, MAX_SAMPLES / recordings.size());
        this.seconds = Math.max(1, Math.floor(samples / rate));
    }

    /** Empty, with a warning, unless the beats came from these recordings. */
    public static Optional<SignalSections> of(List<Recording> recordings, Table beats, Monitor monitor) {
        Optional<SignalPath> path = Fingerprint.claimedPath(beats.spec());
        Optional<String> obstacle = path.isEmpty()
                ? Optional.of("the predictions have no signal path")
                : mismatch(recordings, beats, path.get());
        obstacle.ifPresent(reason -> monitor.warn("The report has no figures of the signal, because " + reason));
        return path.filter(known -> obstacle.isEmpty()).map(known -> new SignalSections(recordings, known));
    }

    private static Optional<String> mismatch(List<Recording> recordings, Table beats, SignalPath path) {
        Optional<Set<String>> names = beats.find(Beats.RECORD).map(TextColumn::distinct);
        if (recordings.stream()
                .noneMatch(recording -> names.isEmpty() || names.get().contains(recording.name()))) {
            return Optional.of("none of the predictions' records is among the recordings");
        }
        int taken =
                Math.min(recordings.get(0).path().steps().size(), path.steps().size());
        SignalPath start = new SignalPath(path.rate(), path.steps().subList(0, taken));
        // A raw recording may have any rate, since a Resampler that comes first leaves no step.
        return recordings.stream()
                .filter(recording -> taken > 0 || !recording.path().steps().isEmpty())
                .filter(recording -> !recording.path().equals(start))
                .findFirst()
                .map(recording -> "record " + recording.name() + " took another path than the predictions: "
                        + recording.path().differenceFrom(start));
    }

    /** Of the filters that the recordings still have before them. */
    Optional<Figure> filtering(Monitor monitor) {
        List<PathStep> steps = stepsThrough(last(FILTERS));
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        String names = steps.stream()
                .map(PathStep::node)
                .filter(FILTERS::contains)
                .distinct()
                .collect(joining(" and the "));
        Recording before = recordings.get(0);
        return Optional.of(
                Figure.attempt(() -> FilterFigure.of(names, start(before), after(steps, before, monitor)), monitor));
    }

    /** It is lost if the recordings have gone on past the detector, since they no longer hold what it saw. */
    Optional<Figure> detector(Monitor monitor) {
        int detector = last(DETECTORS);
        return detector < 0 || taken > detector + 1
                ? Optional.empty()
                : Optional.of(Figure.attempt(
                        () -> DetectorFigure.of(after(stepsThrough(detector), recordings.get(0), monitor)), monitor));
    }

    /** Where filters come before the detector, it also runs without them, to show what they are worth. */
    Optional<DetectionRadar> radar(Monitor monitor) {
        if (!hasDetector()) {
            return Optional.empty();
        }
        List<PathStep> steps = stepsThrough(last(DETECTORS));
        List<PathStep> unfiltered =
                steps.stream().filter(step -> !FILTERS.contains(step.node())).toList();
        List<Recording> referenced = DetectionRadar.withReference(recordings);
        // Once the recordings have been through a filter, there is no signal without filtering.
        boolean compared = !unfiltered.equals(steps)
                && path.steps().stream().limit(taken).noneMatch(step -> FILTERS.contains(step.node()));
        List<DetectionRadar.Entry> entries = new ArrayList<>();
        try {
            entries.add(new DetectionRadar.Entry(
                    compared ? "After filtering" : DetectionRadar.ONLY_NAME, rates(steps, referenced, monitor)));
            if (compared) {
                entries.add(new DetectionRadar.Entry("Without filtering", rates(unfiltered, referenced, monitor)));
            }
        } catch (BadInputException e) {
            monitor.warn("The report has no detection rates: " + e.getMessage());
            return Optional.empty();
        }
        String scope = referenced.stream().anyMatch(this::isCut)
                ? "the first " + Numbers.plain(seconds) + " s of each record"
                : DetectionRadar.wholeRecords(
                        referenced.stream().map(Recording::name).toList());
        return Optional.of(new DetectionRadar(entries, scope, DetectionRates.USUAL_TOLERANCE_SECONDS));
    }

    private DetectionRates rates(List<PathStep> steps, List<Recording> referenced, Monitor monitor) {
        return DetectionRates.sum(Parallel.map(
                referenced,
                recording -> DetectionRates.of(after(steps, recording, monitor)),
                Recording::name,
                monitor.withoutProgress()));
    }

    /** The place in the path of the last of these nodes, or -1. */
    private int last(Set<String> nodes) {
        return IntStream.range(0, path.steps().size())
                .filter(index -> nodes.contains(path.steps().get(index).node()))
                .max()
                .orElse(-1);
    }

    private List<PathStep> stepsThrough(int last) {
        return last < taken ? List.of() : path.steps().subList(taken, last + 1);
    }

    private boolean isCut(Recording recording) {
        return recording.seconds() > seconds;
    }

    private Recording start(Recording recording) {
        return isCut(recording)
                ? recording.withSignal(
                        Signal.of(recording.signal().range(0, (long) (seconds * recording.rate()))),
                        recording.rate(),
                        recording.path())
                : recording;
    }

    private Recording after(List<PathStep> steps, Recording before, Monitor monitor) {
        Recording recording = taken == 0 ? Resampling.apply(start(before), path.rate()) : start(before);
        for (PathStep step : steps) {
            recording = Pipeline.replay(step).apply(recording.watchedBy(monitor.withoutProgress()));
        }
        return recording;
    }

    /** A step that needs the whole record gives a slightly different result on its start alone. */
    private String aboutFirstRecord() {
        return isCut(recordings.get(0))
                ? " For this figure, the steps were repeated on the record's first " + Numbers.plain(seconds) + " s."
                : "";
    }

    void addFiltering(HtmlPage page, Monitor monitor) {
        filtering(monitor)
                .ifPresent(figure ->
                        page.heading("Filtering").figure(figure, FilterFigure.READING + aboutFirstRecord(), monitor));
    }

    boolean hasDetector() {
        return last(DETECTORS) >= 0;
    }

    void addDetection(HtmlPage page, Monitor monitor) {
        detector(monitor)
                .ifPresent(figure -> page.figure(figure, DetectorFigure.reading(figure) + aboutFirstRecord(), monitor));
        radar(monitor).ifPresent(radar -> radar.addTo(page, monitor));
    }
}
