package org.evobeat.core.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/**
 * What one record's labels add up to. No interval and no run spans a gap in the signal.
 *
 * @param heartRate beats a minute over the whole record; the slowest and fastest are over eight intervals
 */
public record RhythmSummary(
        Recording.Source source,
        double minutes,
        double noisyPercent,
        Map<Aami, Long> beats,
        double heartRate,
        double slowest,
        double fastest,
        Runs ventricular,
        Runs supraventricular) {
    private static final int INTERVALS_AVERAGED = 8;
    private static final Runs NO_RUNS = new Runs(0, 0, 0);

    /** Beats of one class in a row: two are a couplet, and three or more a run. */
    public record Runs(long couplets, long runs, int longest) {
        private Runs with(int length) {
            return new Runs(couplets + (length == 2 ? 1 : 0), runs + (length > 2 ? 1 : 0), Math.max(longest, length));
        }
    }

    /** Takes sorted beats, which count samples as the record's file does. */
    public static RhythmSummary of(Recording recording, List<Mark> beats) {
        double perMinute = 60 * recording.original().rate();
        Map<Aami, Long> counts = new EnumMap<>(Aami.class);
        Map<Aami, Runs> runs = new EnumMap<>(Aami.class);
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        long intervals = 0;
        long samples = 0;
        for (List<Mark> stretch : betweenGaps(recording, beats)) {
            count(stretch, counts, runs);
            intervals += stretch.size() - 1;
            samples += stretch.get(stretch.size() - 1).sample() - stretch.get(0).sample();
            for (int i = INTERVALS_AVERAGED; i < stretch.size(); i++) {
                long span = stretch.get(i).sample()
                        - stretch.get(i - INTERVALS_AVERAGED).sample();
                rates.accept(perMinute * INTERVALS_AVERAGED / span);
            }
        }
        return new RhythmSummary(
                recording.source(),
                recording.seconds() / 60,
                Outcomes.percent(
                        recording.detections().map(Detections::noisySamples).orElse(0L),
                        recording.signal().length()),
                counts,
                perMinute * intervals / samples,
                rates.getCount() == 0 ? Double.NaN : rates.getMin(),
                rates.getCount() == 0 ? Double.NaN : rates.getMax(),
                runs.getOrDefault(Aami.V, NO_RUNS),
                runs.getOrDefault(Aami.S, NO_RUNS));
    }

    private static void count(List<Mark> stretch, Map<Aami, Long> counts, Map<Aami, Runs> runs) {
        List<Aami> groups = stretch.stream().map(beat -> Aami.of(beat.symbol())).toList();
        int start = 0;
        for (int end = 1; end <= groups.size(); end++) {
            Aami group = groups.get(start);
            if (end == groups.size() || groups.get(end) != group) {
                counts.merge(group, (long) end - start, Long::sum);
                runs.put(group, runs.getOrDefault(group, NO_RUNS).with(end - start));
                start = end;
            }
        }
    }

    /** A gap is missing signal long enough to hide a beat. */
    private static List<List<Mark>> betweenGaps(Recording recording, List<Mark> beats) {
        Signal.Cursor signal = recording.signal().cursor();
        List<List<Mark>> stretches = new ArrayList<>();
        int start = 0;
        long at = 0;
        for (int beat = 0; beat < beats.size(); beat++) {
            double place = beats.get(beat).sample()
                    * recording.rate()
                    / recording.original().rate();
            long missing = 0;
            for (long end = Math.min(recording.signal().length(), (long) Math.ceil(place)); at < end; at++) {
                missing += Float.isNaN(signal.at(at)) ? 1 : 0;
            }
            if (beat > 0 && missing > 0.05 * recording.rate()) {
                stretches.add(beats.subList(start, beat));
                start = beat;
            }
        }
        if (!beats.isEmpty()) {
            stretches.add(beats.subList(start, beats.size()));
        }
        return stretches;
    }

    public long total() {
        return beats.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The percentage of the beats that have a class. */
    public double burden(Aami group) {
        return Outcomes.percent(beats.getOrDefault(group, 0L), total());
    }

    public String inOneLine() {
        if (total() == 0) {
            return "no beats in lead " + source.lead();
        }
        String rate = Double.isNaN(heartRate) ? "" : ", " + Numbers.fixed(heartRate, 0) + " a minute";
        String burdens = Arrays.stream(Aami.values())
                .filter(beats::containsKey)
                .map(group -> group + " " + Numbers.fixed(burden(group), 1) + "%")
                .collect(Collectors.joining(", "));
        return Numbers.grouped(total()) + " beats in lead " + source.lead() + rate + "; " + burdens + "; V couplets "
                + ventricular.couplets() + ", runs " + ventricular.runs() + "; S couplets "
                + supraventricular.couplets() + ", runs " + supraventricular.runs();
    }
}
