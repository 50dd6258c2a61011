package org.evobeat.core.evaluate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Marks;
import org.evobeat.core.record.Recording;
import org.jspecify.annotations.Nullable;

/**
 * The beat-by-beat comparison of ANSI/AAMI EC57. It gives the counts of PhysioNet's {@code bxb}, except that a flutter wave outside a marked episode is no beat here.
 *
 * @param fromSeconds the end of the learning period, which the standard sets at five minutes
 * @param escapesAsS whether e and j count as S, as in {@code bxb}, and not as N
 */
public record Ec57(double fromSeconds, boolean escapesAsS) {
    public static final Ec57 STANDARD = new Ec57(300, false);

    private static final double WINDOW_SECONDS = 0.15;
    /** Stands for the time of a beat beyond the last, and leaves room for subtraction. */
    private static final long NEVER = Long.MAX_VALUE / 4;

    /** A reference beat and the test beat that matches it; one of them may be absent. */
    public record Pair(@Nullable Mark reference, @Nullable Mark test) {}

    /** Compares marks that count samples at one rate, in a record of this many samples. */
    public Ec57Matrix compare(List<Mark> reference, List<Mark> test, double rate, long length) {
        Ec57Matrix matrix = new Ec57Matrix();
        pair(reference, test, rate, length, pair -> matrix.add(classOf(pair.reference()), classOf(pair.test())));
        return matrix;
    }

    /** Compares test marks, which count samples as the record's file does, with its reference. */
    public Ec57Matrix compare(Recording recording, List<Mark> test) {
        return compare(
                recording.original().reference(),
                test,
                recording.original().rate(),
                recording.originalSample(recording.signal().length()));
    }

    private int classOf(@Nullable Mark mark) {
        if (mark == null) {
            return Ec57Matrix.NONE;
        }
        return Ec57Matrix.index(
                escapesAsS && List.of("e", "j").contains(mark.symbol()) ? Aami.S : Aami.of(mark.symbol()));
    }

    /** Gives the pairs in order of time. */
    public void pair(List<Mark> referenceMarks, List<Mark> testMarks, double rate, long length, Consumer<Pair> pairs) {
        Beats reference = new Beats(referenceMarks);
        Beats test = new Beats(testMarks);
        long start = Math.round(fromSeconds * rate);
        long window = Math.round(WINDOW_SECONDS * rate);
        reference.skipTo(start);
        test.skipTo(start);
        alignAtStart(reference, test, start, window);
        while (reference.time(0) <= length || test.time(0) <= length) {
            boolean testFirst = test.time(0) < reference.time(0);
            if (testFirst ? belongTogether(test, reference, window) : belongTogether(reference, test, window)) {
                pairs.accept(new Pair(reference.take(), test.take()));
            } else if (!testFirst) {
                pairs.accept(new Pair(reference.take(), null));
            } else {
                Mark extra = test.take();
                if (!reference.isFibrillating(extra.sample())) {
                    pairs.accept(new Pair(null, extra));
                }
            }
        }
    }

    /** The start may fall between the two beats of a pair, and must not make either an error. */
    private static void alignAtStart(Beats reference, Beats test, long start, long window) {
        long first = reference.time(0);
        long gapToEarlier = first - test.time(-1);
        if (gapToEarlier <= window && gapToEarlier < Math.abs(first - test.time(0))) {
            test.next--;
        } else if (test.time(0) - start <= window && Math.abs(first - test.time(1)) < Math.abs(first - test.time(0))) {
            test.next++;
        }
    }

    /** The earlier beat gives way if its own successor suits the later beat better, and has no better match itself. */
    private static boolean belongTogether(Beats earlier, Beats later, long window) {
        long gap = later.time(0) - earlier.time(0);
        long rivalGap = Math.abs(later.time(0) - earlier.time(1));
        return gap <= window && (gap < rivalGap || Math.abs(later.time(1) - earlier.time(1)) < rivalGap);
    }

    /** A cursor over one annotator's beats, less those within its own episodes of ventricular fibrillation. */
    private static final class Beats {
        private final List<Mark> beats;
        private final TreeMap<Long, Long> episodes = new TreeMap<>();
        private int next;

        Beats(List<Mark> marks) {
            long onset = -1;
            Marks.Builder outside = new Marks.Builder(marks.size());
            for (Mark mark : Marks.from(marks).sorted()) {
                if (onset < 0 && mark.symbol().equals("[")) {
                    onset = mark.sample();
                    episodes.put(onset, NEVER);
                } else if (onset >= 0 && mark.symbol().equals("]")) {
                    episodes.put(onset, mark.sample());
                    onset = -1;
                } else if (onset < 0 && mark.isBeat()) {
                    outside.add(mark);
                }
            }
            beats = outside.build();
        }

        long time(int ahead) {
            int at = next + ahead;
            return at < 0 ? -NEVER : at < beats.size() ? beats.get(at).sample() : NEVER;
        }

        Mark take() {
            return beats.get(next++);
        }

        void skipTo(long sample) {
            while (time(0) < sample) {
                next++;
            }
        }

        boolean isFibrillating(long sample) {
            Map.Entry<Long, Long> episode = episodes.floorEntry(sample);
            return episode != null && sample <= episode.getValue();
        }
    }
}
