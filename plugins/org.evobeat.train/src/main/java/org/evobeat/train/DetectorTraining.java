package org.evobeat.train;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.detect.Network;
import org.evobeat.core.detect.QrsDetector;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * Learns the QRS detector's network. Its evidence depends on its own earlier decisions, so it is trained in rounds: the
 * first follows the reference, and each later one adds the situations that the network so far gets itself into.
 */
final class DetectorTraining {
    private static final int ROUNDS = 4;
    private static final int STRIPS_PER_LEAD = 24;
    private static final float STRIP_WEIGHT = 0.3f;
    private static final double SAME_SECONDS = 0.13;
    /** Most candidates are beyond doubt. One in this many of them is kept, and counts for the rest. */
    private static final int EASY_KEPT = 12;

    private static final float EASY_LOG_ODDS = 6;

    /** A signal, and how much its mistakes matter. Spoiled strips must not outweigh real records. */
    private record Lesson(Recording recording, float weight, double astraySeconds) {}

    private record Question(float[] evidence, long sample, long nearestBeat, float logOdds) {}

    private DetectorTraining() {}

    static Network train(List<Recording> usualLeads, List<Recording> otherLeads, List<Recording> noise) {
        NetworkFit fit = new NetworkFit();
        List<NetworkFit.Example> examples = new ArrayList<>();
        Network network = null;
        for (int round = 0; round < ROUNDS; round++) {
            Network judge = network;
            List<Lesson> lessons = lessons(usualLeads, otherLeads, noise, round);
            List<NetworkFit.Example> seen = lessons.parallelStream()
                    .flatMap(lesson -> watch(lesson, judge).stream())
                    .toList();
            examples.addAll(seen);
            network = fit.train(examples, round == ROUNDS - 1 ? 40_000 : 8_000);
            if (round == 0) {
                // A judge who knows the answers leaves traces of them in the evidence.
                examples.clear();
            }
        }
        return requireNonNull(network);
    }

    private static List<Lesson> lessons(
            List<Recording> usualLeads, List<Recording> otherLeads, List<Recording> noise, int round) {
        List<Lesson> lessons = new ArrayList<>(
                usualLeads.stream().map(record -> new Lesson(record, 1, 0)).toList());
        Simulator simulator = new Simulator(120, 250, 0.002 + 0.01 * round, round);
        List<Recording> sources = Stream.of(
                        usualLeads,
                        otherLeads,
                        IntStream.rangeClosed(1, 12)
                                .mapToObj(simulator::patient)
                                .toList())
                .flatMap(List::stream)
                .toList();
        lessons.addAll(IntStream.range(0, sources.size())
                .parallel()
                .boxed()
                .flatMap(index -> {
                    Recording source = sources.get(index);
                    Strips strips = new Strips(noise, usualLeads, round * 1000L + index);
                    boolean other = otherLeads.contains(source);
                    // The noise stress records are 118 and 119 with noise, and are kept for testing.
                    boolean mayAddNoise = !other && !List.of("118", "119").contains(source.name());
                    return IntStream.range(0, other ? STRIPS_PER_LEAD / 3 : STRIPS_PER_LEAD)
                            .mapToObj(i -> new Lesson(
                                    i == 0 && !other ? strips.leadOff() : strips.from(source, mayAddNoise),
                                    STRIP_WEIGHT,
                                    i % 4 == 1 ? 6 : 0));
                })
                .toList());
        return lessons;
    }

    /** Runs the detector, with the reference as its judge if there is no network yet, and notes what it is asked. */
    private static List<NetworkFit.Example> watch(Lesson lesson, @Nullable Network network) {
        Recording recording = lesson.recording();
        TreeMap<Long, String> marks = new TreeMap<>();
        recording.original().reference().stream()
                .filter(mark -> mark.isBeat() || mark.symbol().equals("!"))
                .forEach(mark -> marks.put(mark.sample(), mark.symbol()));
        List<Question> questions = new ArrayList<>();
        QrsDetector.detect(recording.signal(), recording.rate(), (evidence, sample) -> {
            long beat = nearest(marks.navigableKeySet(), sample);
            float logOdds = network != null
                    ? network.logOdds(evidence, sample)
                    : Math.abs(beat - sample) <= SAME_SECONDS * recording.rate() ? 3 : -3;
            questions.add(new Question(evidence.clone(), sample, beat, logOdds));
            // Forced mistakes teach it to find its way back, where it would else follow its own errors.
            boolean astray = sample < lesson.astraySeconds() * recording.rate();
            return astray
                    ? (Math.abs(beat - sample) > SAME_SECONDS * recording.rate() ? 1 : -1) * (sample % 3 == 0 ? -2 : 4)
                    : logOdds;
        });
        Map<Long, Question> answers = new HashMap<>();
        // Of several candidates at one beat, the right one is the first that was taken, else the tallest.
        questions.stream()
                .filter(question ->
                        Math.abs(question.nearestBeat() - question.sample()) <= SAME_SECONDS * recording.rate())
                .forEach(question -> answers.merge(
                        question.nearestBeat(),
                        question,
                        (one, other) -> one.logOdds() > 0 || one.evidence()[0] > other.evidence()[0] ? one : other));
        List<NetworkFit.Example> examples = new ArrayList<>();
        int easy = 0;
        for (Question question : questions) {
            boolean beat = question.equals(answers.get(question.nearestBeat()));
            boolean unclear = "!".equals(marks.get(question.nearestBeat()));
            boolean isEasy = (beat ? question.logOdds() : -question.logOdds()) > EASY_LOG_ODDS;
            if (!unclear && (!isEasy || ++easy % EASY_KEPT == 0)) {
                examples.add(
                        new NetworkFit.Example(question.evidence(), beat, lesson.weight() * (isEasy ? EASY_KEPT : 1)));
            }
        }
        return examples;
    }

    private static long nearest(NavigableSet<Long> samples, long sample) {
        long before = Objects.requireNonNullElse(samples.floor(sample), (long) Integer.MIN_VALUE);
        long after = Objects.requireNonNullElse(samples.ceiling(sample), (long) Integer.MAX_VALUE);
        return sample - before <= after - sample ? before : after;
    }
}
