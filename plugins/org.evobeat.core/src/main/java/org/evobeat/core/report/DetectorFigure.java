package org.evobeat.core.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/** A signal with the beats that a detector found. Under it, the SDD Detector shows what it found them in. */
public final class DetectorFigure {
    private static final String SDD_TITLE = "The squared double difference (SDD) and its peaks";
    private static final double SECONDS = 10;
    private static final String DETECTED = "Detected beat";
    /** The share of an axis that keeps a ring on the highest peak inside the frame. */
    private static final double RING_ROOM = 0.04;

    private DetectorFigure() {}

    /** The detector must be the last step that the recording took. */
    public static Figure of(Recording detected) {
        Stretch stretch = Stretch.opening(detected, SECONDS);
        long[] beats = LongStream.of(detected.detected().orElseThrow())
                .filter(stretch::holds)
                .toArray();
        List<Mark> reference = detected.referenceBeats().stream()
                .filter(mark -> stretch.holds(mark.sample()))
                .toList();
        String note = stretch.source() + " Beats in this stretch: " + beats.length + " detected"
                + (reference.isEmpty() ? "." : ", " + reference.size() + " in the reference.");
        LineChart signal = signal(stretch, beats, reference);
        List<PathStep> steps = detected.path().steps();
        PathStep step = steps.get(steps.size() - 1);
        return step.node().equals(Sdd.NODE)
                ? Figure.stacked(SDD_TITLE, note, List.of(signal, differences(stretch, beats, Sdd.from(step))))
                : Figure.of("Beats found by the " + step.node(), note, signal);
    }

    static String reading(Figure figure) {
        return (figure.title().equals(SDD_TITLE)
                        ? "The SDD, below, is large where the signal bends sharply, and each peak that reaches the threshold becomes a beat. "
                        : "")
                + "On the signal, a ring is a detection, and an arrowhead is a reference beat under its symbol. An arrowhead with no ring is a missed beat, and a ring with no arrowhead is a false detection.";
    }

    private static LineChart signal(Stretch stretch, long[] beats, List<Mark> reference) {
        Series trace = stretch.signal("Signal");
        DoubleSummaryStatistics heights = Stretch.heights(trace);
        Axis range = Stretch.voltage(heights.getMin(), heights.getMax());
        double span = range.to() - range.from();
        Signal.Cursor samples = stretch.recording().signal().cursor();
        List<Series> series = new ArrayList<>(List.of(
                trace,
                Series.marks(
                        DETECTED,
                        stretch.seconds(beats),
                        LongStream.of(beats).mapToDouble(samples::at).toArray())));
        if (!reference.isEmpty()) {
            series.add(new Series(
                    "Reference beat",
                    Series.Look.FLAGS,
                    stretch.seconds(reference.stream().mapToLong(Mark::sample).toArray()),
                    reference.stream()
                            .mapToDouble(mark -> range.to() + 0.12 * span)
                            .toArray(),
                    reference.stream().map(Mark::symbol).toList()));
        }
        double headroom = (reference.isEmpty() ? RING_ROOM : 0.3) * span;
        return new LineChart(
                "", stretch.time(), Stretch.voltage(range.from() - RING_ROOM * span, range.to() + headroom), series);
    }

    private static LineChart differences(Stretch stretch, long[] beats, Sdd sdd) {
        Signal signal = stretch.recording().signal();
        Signal.Cursor samples = signal.cursor();
        LongToDoubleFunction difference = at -> at < 1 || at + 1 >= signal.length()
                ? Double.NaN
                : Sdd.at(samples.at(at - 1), samples.at(at), samples.at(at + 1));
        Sdd.Sizes sizes = sdd.sizes(stretch.recording().rate(), signal.length());
        long[] peaks = LongStream.of(beats)
                .map(beat -> highest(difference, beat - sizes.radius(), beat + sizes.radius()))
                .toArray();
        Series trace = stretch.trace("SDD", difference);
        Series threshold = threshold(stretch, sdd, sizes.block());
        return new LineChart(
                "",
                stretch.time(),
                Axis.between(
                        "SDD (mV\u00b2)",
                        0,
                        (1 + RING_ROOM) * Stretch.heights(trace, threshold).getMax()),
                List.of(
                        trace,
                        threshold,
                        Series.marks(
                                DETECTED,
                                stretch.seconds(peaks),
                                LongStream.of(peaks).mapToDouble(difference).toArray())));
    }

    /** A beat's mark has moved from its peak, by no more than the radius. */
    private static long highest(LongToDoubleFunction value, long from, long to) {
        return LongStream.rangeClosed(from, to)
                .filter(at -> Double.isFinite(value.applyAsDouble(at)))
                .reduce((best, at) -> value.applyAsDouble(at) > value.applyAsDouble(best) ? at : best)
                .orElse(from);
    }

    /** It steps where one block ends and the next begins. */
    private static Series threshold(Stretch stretch, Sdd sdd, int block) {
        Recording recording = stretch.recording();
        List<Double> levels = sdd.thresholds(recording.signal(), recording.rate(), stretch.end() - 1);
        LongStream.Builder edges = LongStream.builder();
        DoubleStream.Builder heights = DoubleStream.builder();
        for (long index = stretch.first() / block; index < levels.size(); index++) {
            edges.add(Math.max(stretch.first(), index * block)).add(Math.min(stretch.end(), (index + 1) * block));
            heights.add(levels.get((int) index)).add(levels.get((int) index));
        }
        return Series.line(
                "Threshold",
                stretch.seconds(edges.build().toArray()),
                heights.build().toArray());
    }
}
