package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.table.TextColumn;
import org.evobeat.core.training.Shuffle;

/**
 * Learns what holds across patients. A single list depends much on which patients it happened to see, and the vote of
 * lists from many samples of them does not. That vote is too long to read, so one list is learned to imitate it.
 */
final class Committee {
    private static final double PATIENT_SHARE = 0.45;
    /** One patient's rows are much alike, so a member of a large table loses little by skipping some. */
    private static final int MEMBER_ROWS = 80_000;
    /** How far a made-up row lies from a real one, at most, towards another. */
    private static final double BLEND = 0.3;

    private final Examples examples;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final List<String> classes;
    private final int[] labelled;

    Committee(Examples examples, RuleSettings settings, SplittableRandom random, Monitor monitor) {
        this.examples = examples;
        this.settings = settings;
        this.random = random;
        this.monitor = monitor;
        classes = List.copyOf(TextColumn.distinct(examples.labels()));
        labelled = examples.labelledRows();
    }

    RuleListLearner.Result learn(String name) {
        List<SplittableRandom> randoms = Stream.generate(random::split)
                .limit(settings.count(Parameter.COMMITTEE))
                .toList();
        List<RuleList> members = Parallel.map(randoms, this::member, own -> "Committee", monitor.part(0, 0.6));
        String[] votes = vote(members, examples.columns(), labelled);
        String commonest =
                members.get(0).rules().get(members.get(0).rules().size() - 1).label();
        int[] disputed = IntStream.range(0, labelled.length)
                .filter(i -> !votes[i].equals(commonest)
                        || !commonest.equals(examples.labels().text(labelled[i])))
                .map(i -> labelled[i])
                .toArray();
        float[][] columns = withBlends(disputed);
        int size = labelled.length + disputed.length;
        Examples voted = new Examples(
                examples.features(),
                columns,
                TextColumn.of(vote(members, columns, IntStream.range(0, size).toArray())),
                new int[size]);
        return recount(new RuleListLearner(voted, settings.forImitation(), random, monitor.part(0.6, 1))
                .learn(name)
                .list());
    }

    private RuleList member(SplittableRandom own) {
        int[] patients = Arrays.stream(labelled)
                .map(row -> examples.patients()[row])
                .distinct()
                .toArray();
        Shuffle.inPlace(patients, own);
        BitSet drawn = new BitSet();
        Arrays.stream(patients)
                .limit((long) Math.ceil(PATIENT_SHARE * patients.length))
                .forEach(drawn::set);
        double kept = MEMBER_ROWS / (PATIENT_SHARE * labelled.length);
        Examples sample = examples.relabelled(row -> drawn.get(examples.patients()[row]) && own.nextDouble() < kept
                ? examples.labels().text(row)
                : null);
        return new RuleListLearner(sample, settings.with(Parameter.MAX_RULES, 0), own, monitor.withoutProgress())
                .learn("")
                .list();
    }

    private String[] vote(List<RuleList> members, float[][] columns, int[] rows) {
        return Arrays.stream(rows)
                .parallel()
                .mapToObj(row -> {
                    monitor.checkCancelled();
                    int[] votes = new int[classes.size()];
                    int winner = 0;
                    for (RuleList member : members) {
                        int label = classes.indexOf(
                                member.predict(feature -> columns[feature][row]).label());
                        winner = ++votes[label] > votes[winner] ? label : winner;
                    }
                    return classes.get(winner);
                })
                .toArray(String[]::new);
    }

    /** Adds a made-up row near each disputed one. The vote labels these too, which shows where its borders run. */
    private float[][] withBlends(int[] disputed) {
        int[] partners = IntStream.range(0, disputed.length)
                .map(i -> random.nextBoolean()
                        ? disputed[random.nextInt(disputed.length)]
                        : labelled[random.nextInt(labelled.length)])
                .toArray();
        float[][] columns = new float[examples.columns().length][labelled.length + disputed.length];
        for (int feature = 0; feature < columns.length; feature++) {
            float[] values = examples.columns()[feature];
            double reach = examples.features().get(feature).nominal() ? 0 : BLEND;
            for (int i = 0; i < labelled.length; i++) {
                columns[feature][i] = values[labelled[i]];
            }
            for (int i = 0; i < disputed.length; i++) {
                float shift = (float) (reach * random.nextDouble() * (values[partners[i]] - values[disputed[i]]));
                columns[feature][labelled.length + i] = values[disputed[i]] + (Float.isFinite(shift) ? shift : 0);
            }
        }
        return columns;
    }

    /** A rule's confidence must rest on real rows and their true classes, and not on the vote. */
    private RuleListLearner.Result recount(RuleList list) {
        int count = list.rules().size();
        String fallback = list.rules().get(count - 1).label();
        int[] covered = new int[count];
        int[] correct = new int[count];
        int[] ofFallback = new int[count];
        for (int row : labelled) {
            Prediction prediction = list.predict(feature -> examples.columns()[feature][row]);
            covered[prediction.ruleIndex()]++;
            correct[prediction.ruleIndex()] +=
                    prediction.label().equals(examples.labels().text(row)) ? 1 : 0;
            ofFallback[prediction.ruleIndex()] +=
                    fallback.equals(examples.labels().text(row)) ? 1 : 0;
        }
        List<Rule> rules = IntStream.range(0, count)
                .mapToObj(i -> new Rule(
                        list.rules().get(i).conditions(), list.rules().get(i).label(), covered[i], correct[i]))
                .toList();
        return new RuleListLearner.Result(
                new RuleList(list.name(), rules),
                IntStream.range(0, count)
                        .mapToObj(i -> new RuleListLearner.Point(
                                Arrays.stream(covered, i, count).sum(),
                                (Arrays.stream(correct, 0, i).sum()
                                                + Arrays.stream(ofFallback, i, count)
                                                        .sum())
                                        / (double) labelled.length))
                        .toList());
    }
}
