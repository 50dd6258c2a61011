package org.evobeat.core.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.GapBridge;
import org.evobeat.core.signal.Ring;
import org.evobeat.core.signal.Section;
import org.jspecify.annotations.Nullable;

/**
 * Pan and Tompkins's detector (IEEE Trans. Biomed. Eng. 32, 1985), one sample at a time: band-pass, derivative, square,
 * a moving window, adaptive thresholds, a T wave test and search-back. Departures: Butterworth sections replace its
 * 200 Hz integer filters, only the integrated signal has thresholds, and one running mean stands for its two of RR.
 * No decision waits for more than 3 s.
 */
final class PanTompkins {
    private static final float FLAT = 1e-14f;

    /** A peak of the integrated signal, with the deflection and the steepest slope beneath it. */
    private record Peak(long mark, float height, float slope) {}

    private final PanTompkinsPlan plan;
    private final LongConsumer beats;
    private final GapBridge bridge = new GapBridge();
    private final Section highPass;
    private final Section lowPass;
    private final Ring signal;
    private final Ring slopes;
    private final List<Peak> learning = new ArrayList<>();
    private long now;
    private float lastFiltered;
    private float sum;
    private float freshSum;
    private @Nullable Peak rising;
    private long risingSince;
    private @Nullable Peak last;
    private @Nullable Peak passedOver;
    private float signalLevel = Float.NaN;
    private float noiseLevel;
    private float interval;

    private PanTompkins(PanTompkinsPlan plan, LongConsumer beats) {
        this.plan = plan;
        this.beats = beats;
        highPass = new Section(plan.highPass);
        lowPass = new Section(plan.lowPass);
        signal = new Ring(plan.memory());
        slopes = new Ring(plan.memory());
        interval = plan.second;
    }

    static long[] detect(Signal signal, double rate) {
        LongStream.Builder beats = LongStream.builder();
        PanTompkins detector = new PanTompkins(new PanTompkinsPlan(rate), beats);
        for (float[] block : signal.blocks()) {
            for (float sample : block) {
                detector.push(sample);
            }
        }
        for (int i = detector.plan.tail; i > 0; i--) {
            detector.push(Float.NaN);
        }
        detector.endLearning();
        return beats.build().filter(mark -> mark >= 0 && mark < signal.length()).toArray();
    }

    private void integrate(float sample) {
        signal.set(now, bridge.push(sample));
        float filtered = lowPass.push(highPass.push(signal.get(now)));
        float slope = filtered - lastFiltered;
        lastFiltered = filtered;
        slopes.set(now, slope * slope);
        sum += slopes.get(now) - slopes.get(now - plan.window);
        freshSum += slopes.get(now);
        if ((now + 1) % plan.window == 0) {
            // Starting over keeps rounding errors from piling up.
            sum = freshSum;
            freshSum = 0;
        }
    }

    private void push(float sample) {
        float before = sum;
        integrate(sample);
        if (sum < before
                && before > FLAT
                && (rising == null || before > rising.height())
                && (rising != null || now - risingSince > plan.rest)) {
            rising = locate(before);
            risingSince = now;
        }
        if (rising != null && now - risingSince >= plan.refractory) {
            found(rising);
            rising = null;
        }
        if (!learning.isEmpty() && now - learning.get(0).mark() > plan.longestWait) {
            endLearning();
        }
        if (passedOver != null
                && last != null
                && Ring.elapsed(now - plan.settling - last.mark())
                        > Math.min(1.66f * interval, (float) plan.longestWait)) {
            accept(passedOver, 0.25f);
        }
        now++;
    }

    private Peak locate(float height) {
        long first = now - plan.window - plan.delay;
        float level = (signal.get(first - plan.baseline) + signal.get(now)) / 2;
        long mark = first;
        float slope = 0;
        for (long at = first; at <= now; at++) {
            mark = Math.abs(signal.get(at) - level) > Math.abs(signal.get(mark) - level) ? at : mark;
            slope = Math.max(slope, slopes.get(at));
        }
        return new Peak(mark, height, slope);
    }

    private void found(Peak peak) {
        if (!Float.isNaN(signalLevel)) {
            judge(peak);
            return;
        }
        learning.add(peak);
        if (peak.mark() - learning.get(0).mark() > plan.learning) {
            endLearning();
        }
    }

    private void endLearning() {
        if (Float.isNaN(signalLevel)) {
            signalLevel =
                    (float) learning.stream().mapToDouble(Peak::height).max().orElse(0) / 2;
            learning.forEach(this::judge);
            learning.clear();
        }
    }

    private void judge(Peak peak) {
        long since = last == null ? Long.MAX_VALUE : peak.mark() - last.mark();
        if (since < plan.refractory) {
            return;
        }
        float threshold = noiseLevel + 0.25f * (signalLevel - noiseLevel);
        // The slopes are squared, so a quarter stands for the paper's half.
        boolean tWave = last != null && since < plan.tWave && peak.slope() < last.slope() / 4;
        if (peak.height() > threshold && !tWave) {
            accept(peak, 0.125f);
            return;
        }
        noiseLevel += (peak.height() - noiseLevel) * 0.125f;
        if (!tWave && peak.height() > threshold / 2 && (passedOver == null || peak.height() > passedOver.height())) {
            passedOver = peak;
        }
    }

    private void accept(Peak peak, float pace) {
        signalLevel += (peak.height() - signalLevel) * pace;
        if (last != null) {
            interval += (Math.min(Ring.elapsed(peak.mark() - last.mark()), 2 * interval) - interval) * 0.125f;
        }
        last = peak;
        passedOver = null;
        beats.accept(peak.mark());
    }
}
