package org.evobeat.core.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;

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

    /** Beats of one class in a row: two are a couplet, and three or more a run. */
    public record Runs(long couplets, long runs, int longest) {
        static Runs of(List<List<Mark>> stretches, Aami group) {
            List<Integer> lengths = new ArrayList<>();
            for (List<Mark> stretch : stretches) {
                int length = 0;
                for (Mark beat : stretch) {
                    if (Aami.of(beat.symbol()) == group) {
                        length++;
                    } else if (length > 0) {
                        lengths.add(length);
                        length = 0;
                    }
                }
                lengths.add(length);
            }
            return new Runs(
                    lengths.stream().filter(length -> length == 2).count(),
                    lengths.stream().filter(length -> length > 2).count(),
                    lengths.stream().max(Integer::compare).orElse(0));
        }
    }

    /** Takes sorted beats, which count samples as the record's file does. */
    public static RhythmSummary of(Recording recording, List<Mark> beats) {
        List<List<Mark>> stretches = betweenGaps(recording, beats);
        double perMinute = 60 * recording.original().rate();
        double intervals =
                stretches.stream().mapToInt(stretch -> stretch.size() - 1).sum();
        double samples = (double) stretches.stream()
                .mapToLong(stretch -> stretch.get(stretch.size() - 1).sample()
                        - stretch.get(0).sample())
                .sum();
        double[] rates = stretches.stream()
                .flatMapToDouble(stretch -> IntStream.range(INTERVALS_AVERAGED, stretch.size())
                        .mapToDouble(i -> perMinute
                                * INTERVALS_AVERAGED
                                / (stretch.get(i).sample()
                                        - stretch.get(i - INTERVALS_AVERAGED).sample())))
                .toArray();
        return new RhythmSummary(
                recording.source(),
                recording.seconds() / 60,
                Outcomes.percent(
                        recording.detections().map(Detections::noisySamples).orElse(0L), recording.millivolts().length),
                beats.stream().collect(Collectors.groupingBy(beat -> Aami.of(beat.symbol()), Collectors.counting())),
                perMinute * intervals / samples,
                Arrays.stream(rates).min().orElse(Double.NaN),
                Arrays.stream(rates).max().orElse(Double.NaN),
                Runs.of(stretches, Aami.V),
                Runs.of(stretches, Aami.S));
    }

    /** A gap is missing signal long enough to hide a beat. */
    private static List<List<Mark>> betweenGaps(Recording recording, List<Mark> beats) {
        float[] signal = recording.millivolts();
        List<List<Mark>> stretches = new ArrayList<>();
        int at = 0;
        for (Mark beat : beats) {
            int missing = 0;
            for (;
                    at < signal.length
                            && at
                                    < beat.sample()
                                            * recording.rate()
                                            / recording.original().rate();
                    at++) {
                missing += Float.isNaN(signal[at]) ? 1 : 0;
            }
            if (stretches.isEmpty() || missing > 0.05 * recording.rate()) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(beat);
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
