package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.describe.BeatDescriber;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.feature.HrvFeatures;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.WaveletFeatures;
import org.evobeat.core.hrv.HrvWindows;
import org.evobeat.core.hrv.Transform;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.WaveletDenoiser;
import org.jspecify.annotations.Nullable;

/**
 * A signal path that a device can run.
 *
 * @param stagesBeforeDetector how many of the stages the detector's input has been through
 */
record DevicePath(double inputRate, List<Stage> stages, int stagesBeforeDetector, PathStep detector, Measure measure) {
    /** A causal filter, a median baseline remover, or else a resampler, with the rates that enter and leave it. */
    record Stage(@Nullable Butterworth filter, @Nullable BaselineRemover baseline, double fromRate, double toRate) {}

    /** Refuses a path that cannot stream, by the node and the setting to change. */
    static DevicePath of(SignalPath path, double inputRate) {
        Measure measure = Measure.of(path).orElseThrow(() -> refuse("its signal path makes no features"));
        if (measure.anchor() == Segment.Anchor.REFERENCE) {
            throw refuse(
                    "the " + measure.toStep().node()
                            + " works at reference beats, which a device does not have. Set its \"Cut at\" (beats) to DETECTED");
        }
        List<Stage> stages = new ArrayList<>();
        addResampler(stages, inputRate, path.rate());
        PathStep detector = null;
        int beforeDetector = 0;
        for (PathStep step : path.steps()) {
            double rate = rateAfter(stages, inputRate);
            switch (step.node()) {
                case Butterworth.NODE -> stages.add(new Stage(causal(Butterworth.from(step)), null, rate, rate));
                case BaselineRemover.NODE ->
                    stages.add(new Stage(null, median(BaselineRemover.from(step)), rate, rate));
                case WaveletDenoiser.NODE ->
                    throw refuse("the " + WaveletDenoiser.NODE + " needs the whole record at any setting. Put a causal "
                            + Butterworth.NODE + " in its place");
                case Resampling.NODE -> addResampler(stages, rate, step.number("rate"));
                case Sdd.NODE, Qrs.NODE -> {
                    detector = step;
                    beforeDetector = stages.size();
                }
                case Segment.NODE, BeatDescriber.NODE, WaveletFeatures.NODE -> {}
                case HrvWindows.NODE -> requireStreaming(HrvFeatures.from(step));
                default -> throw refuse("the " + step.node() + " cannot stream. Take it out of the workflow");
            }
        }
        if (detector == null) {
            throw refuse("it has no detector. Add one");
        }
        if (detector.node().equals(Sdd.NODE) && Sdd.from(detector).scope() == Sdd.Scope.WHOLE_RECORD) {
            throw refuse("the " + Sdd.NODE + " needs the whole record. Set its \"Scope\" (scope) to BLOCKS");
        }
        return new DevicePath(inputRate, stages, beforeDetector, detector, measure);
    }

    private static void addResampler(List<Stage> stages, double fromRate, double toRate) {
        if (fromRate != toRate) {
            stages.add(new Stage(null, null, fromRate, toRate));
        }
    }

    double detectorRate() {
        return rateAfter(stages.subList(0, stagesBeforeDetector), inputRate);
    }

    /** The rate at which beats are measured. */
    double finalRate() {
        return rateAfter(stages, inputRate);
    }

    private static double rateAfter(List<Stage> stages, double inputRate) {
        return stages.isEmpty() ? inputRate : stages.get(stages.size() - 1).toRate();
    }

    private static Butterworth causal(Butterworth filter) {
        if (filter.phase() == Butterworth.Phase.ZERO_PHASE) {
            throw refuse("the " + Butterworth.NODE
                    + " is zero-phase, which needs the whole record. Set its \"Phase\" (phase) to CAUSAL");
        }
        return filter;
    }

    private static void requireStreaming(HrvFeatures features) {
        if (features.spectrum() != Transform.STREAMING) {
            throw refuse("the " + HrvWindows.NODE
                    + " node uses an FFT that the C cannot repeat. Set its \"Spectrum\" (spectrum) to STREAMING, with at most "
                    + HrvFeatures.MAX_STREAMING_INTERVALS + " intervals");
        }
    }

    private static BaselineRemover median(BaselineRemover remover) {
        if (remover.method() != BaselineRemover.Method.MEDIAN) {
            throw refuse("the " + BaselineRemover.NODE
                    + " fits a polynomial, which needs the whole record. Set its \"Method\" (method) to MEDIAN");
        }
        return remover;
    }

    private static BadInputException refuse(String reason) {
        return new BadInputException("The model cannot run on a device: " + reason + ", and learn it again");
    }
}
