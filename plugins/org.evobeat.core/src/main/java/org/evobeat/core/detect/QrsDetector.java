package org.evobeat.core.detect;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Signal;
import org.jspecify.annotations.Nullable;

/**
 * EvoBeat's own detector, one sample at a time. Each peak of the QRS band's envelope waits a moment, to be seen beside
 * what follows it, and a small network then judges it by its size, timing and shape against the recent beats.
 */
public final class QrsDetector {
    /** Candidates are more than one wave apart, so this holds all of the warm-up's. */
    private static final int QUEUE = 16;

    private static final float NOISY_ABOVE = 0.3f;
    private static final float CLEAN_BELOW = 0.15f;

    /** Hears of beats, in order, and of the edges of noisy stretches. Samples count as the input's do. */
    public interface Listener {
        void beat(long sample);

        void noise(long sample, boolean starts);
    }

    private final QrsPlan plan;
    private final CandidateFinder finder;
    private final Evidence evidence;
    private final ShapeMemory shapes = new ShapeMemory();
    private final Judge judge;
    private final Listener listener;
    private final Candidate[] queue = new Candidate[QUEUE];
    private int first;
    private int waiting;
    private boolean warm;
    private boolean noisy;
    private long inputs;

    public QrsDetector(double rate, Judge judge, Listener listener) {
        this.judge = judge;
        this.listener = listener;
        plan = new QrsPlan(rate);
        finder = new CandidateFinder(plan);
        evidence = new Evidence(plan.placeSeconds);
        Arrays.setAll(queue, i -> new Candidate());
    }

    public void push(float sample) {
        inputs++;
        advance(sample);
    }

    /** Ends the record, and decides on the candidates that still wait. */
    public void flush() {
        for (int i = finder.lag(); i > 0; i--) {
            advance(Float.NaN);
        }
        while (waiting > 0) {
            decide();
        }
        if (noisy) {
            listener.noise(inputs, false);
        }
    }

    private void advance(float sample) {
        if (!finder.push(sample)) {
            return;
        }
        float height = finder.peakHeight();
        if (height > 0 && height > evidence.floor(finder.horizon())) {
            enqueue(height);
        }
        while (waiting > 0 && finder.horizon() - queued(0).place >= (warm ? plan.wait : plan.warmUp)) {
            decide();
        }
    }

    /** Peaks that lie close together are parts of one wave, and the taller stands for it. */
    private void enqueue(float height) {
        if (waiting > 0 && finder.horizon() - queued(waiting - 1).place <= plan.sameWave) {
            if (height <= queued(waiting - 1).height) {
                return;
            }
            waiting--;
        }
        Candidate candidate = queued(waiting++);
        finder.describe(candidate);
        shapes.compare(candidate);
    }

    private Candidate queued(int index) {
        return queue[(first + index) & (QUEUE - 1)];
    }

    private void decide() {
        if (!warm) {
            evidence.start(requireNonNull(tallest(0, Long.MAX_VALUE)));
            warm = true;
        }
        Candidate candidate = queued(0);
        Candidate rival = tallest(1, candidate.place + plan.wait);
        long sample = finder.inputSample(candidate.mark);
        evidence.forgetLastBeatBefore(finder.lastGap(), candidate);
        if (evidence.secondsSinceBeat(candidate) >= QrsPlan.REFRACTORY_SECONDS
                && sample >= 0
                && sample < inputs
                && !isDwarfed(candidate, rival)) {
            shapes.compare(candidate);
            float logOdds = judge.logOdds(evidence.of(candidate, rival, finder.background()), sample);
            evidence.decided(candidate, confidence(logOdds));
            if (noisy ? evidence.doubt() < CLEAN_BELOW : evidence.doubt() > NOISY_ABOVE) {
                noisy = !noisy;
                listener.noise(sample, noisy);
            }
            if (logOdds > 0) {
                shapes.learn(candidate);
                listener.beat(sample);
            }
        }
        first++;
        waiting--;
    }

    /** A P wave that was taken for a beat would hide its own QRS complex in the refractory period, beat after beat. */
    private boolean isDwarfed(Candidate candidate, @Nullable Candidate rival) {
        return rival != null && rival.height > 3 * candidate.height && rival.mark - candidate.mark <= plan.refractory;
    }

    /** From -1 to 1, much as twice the probability less one, but with no exponential. */
    private static float confidence(float logOdds) {
        return Math.max(-1, Math.min(1, logOdds / 5));
    }

    private @Nullable Candidate tallest(int from, long lastPlace) {
        Candidate tallest = null;
        for (int i = from; i < waiting && queued(i).place <= lastPlace; i++) {
            tallest = tallest == null || queued(i).height > tallest.height ? queued(i) : tallest;
        }
        return tallest;
    }

    /** Runs over a whole record. */
    public static Detections detect(Signal signal, double rate, Judge judge) {
        LongStream.Builder beats = LongStream.builder();
        LongStream.Builder edges = LongStream.builder();
        QrsDetector detector = new QrsDetector(rate, judge, new Listener() {
            @Override
            public void beat(long sample) {
                beats.add(sample);
            }

            @Override
            public void noise(long sample, boolean starts) {
                edges.add(sample);
            }
        });
        for (float[] block : signal.blocks()) {
            for (float sample : block) {
                detector.push(sample);
            }
        }
        detector.flush();
        return new Detections(beats.build().toArray(), edges.build().sorted().toArray());
    }
}
