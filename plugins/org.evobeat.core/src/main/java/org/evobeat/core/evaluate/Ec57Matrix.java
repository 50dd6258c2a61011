package org.evobeat.core.evaluate;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.evobeat.core.record.Aami;

/** Beats by their reference and their test class, with the missed and the false, counted as ANSI/AAMI EC57 asks. */
public final class Ec57Matrix {
    /** The row of the false detections, and the column of the missed beats. */
    public static final int NONE = 5;

    private static final List<Aami> CLASSES = List.of(Aami.values());

    private final long[][] counts = new long[NONE + 1][NONE + 1];

    public static int index(Aami group) {
        return CLASSES.indexOf(group);
    }

    void add(int reference, int test) {
        counts[reference][test]++;
    }

    public long count(int reference, int test) {
        return counts[reference][test];
    }

    public static Ec57Matrix sum(Collection<Ec57Matrix> matrices) {
        Ec57Matrix sum = new Ec57Matrix();
        for (Ec57Matrix matrix : matrices) {
            for (int reference = 0; reference <= NONE; reference++) {
                for (int test = 0; test <= NONE; test++) {
                    sum.counts[reference][test] += matrix.counts[reference][test];
                }
            }
        }
        return sum;
    }

    /** Beats found, whatever they were called. */
    public Outcomes detection() {
        long all = Arrays.stream(counts).flatMapToLong(Arrays::stream).sum();
        long invented = Arrays.stream(counts[NONE]).sum();
        long missed = Arrays.stream(counts).mapToLong(row -> row[NONE]).sum();
        return new Outcomes(all - invented - missed, invented, missed, 0);
    }

    /** F or Q called V, and Q called S, count neither way. */
    public Outcomes of(Aami group) {
        int own = index(group);
        Outcomes outcomes = Outcomes.NONE;
        for (int reference = 0; reference <= NONE; reference++) {
            boolean excused = (group == Aami.V && reference == index(Aami.F))
                    || ((group == Aami.V || group == Aami.S) && reference == index(Aami.Q));
            for (int test = 0; test <= NONE; test++) {
                outcomes = excused && test == own
                        ? outcomes
                        : outcomes.plus(reference == own, test == own, counts[reference][test]);
            }
        }
        return outcomes;
    }
}
