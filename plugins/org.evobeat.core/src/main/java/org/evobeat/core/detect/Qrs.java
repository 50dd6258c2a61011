package org.evobeat.core.detect;

import java.util.Map;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;

/** The settings of the QRS Detector: a method, with nothing to tune. */
public record Qrs(Method method) {
    public static final String NODE = "QRS Detector";

    /** What the method SDD filters with. */
    public static final Butterworth SDD_FILTER =
            new Butterworth(Butterworth.Kind.BAND_PASS, 2, 0.5, 45, Butterworth.Phase.CAUSAL);

    /** Each takes the raw signal, and filters it as it needs. */
    public enum Method {
        EVOBEAT,
        PAN_TOMPKINS,
        SDD,
        RMS,
        ADAPTIVE
    }

    public static Qrs from(PathStep step) {
        return new Qrs(step.choice("method", Method.class));
    }

    public PathStep toStep() {
        return new PathStep(NODE, Map.of("method", method.name()));
    }

    public Detections detect(Signal signal, double rate) {
        Resampling.requireBeatRate(NODE, rate);
        return switch (method) {
            case EVOBEAT -> QrsDetector.detect(signal, rate, Network.shipped());
            case PAN_TOMPKINS -> new Detections(PanTompkins.detect(signal, rate));
            case SDD -> new Detections(filterAndSdd(signal, rate));
            case RMS -> new Detections(RmsDetector.detect(signal, rate));
            case ADAPTIVE -> new Detections(AdaptiveDetector.detect(signal, rate));
        };
    }

    private static long[] filterAndSdd(Signal signal, double rate) {
        Signal filtered = SDD_FILTER.apply(signal, rate);
        try {
            return Sdd.standard().detect(filtered, rate);
        } finally {
            filtered.release();
        }
    }

    public Recording apply(Recording recording) {
        return recording.withDetections(detect(recording.signal(), recording.rate()), toStep());
    }
}
