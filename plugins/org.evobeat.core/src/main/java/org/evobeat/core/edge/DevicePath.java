package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.signal.Butterworth;

/**
 * A signal path that a device can run.
 *
 * @param filtersBeforeDetector how many of the filters the detector's input has been through
 */
record DevicePath(double rate, List<Butterworth> filters, int filtersBeforeDetector, Sdd detector, Segment segment) {
    /** Refuses a path that cannot stream, by the node and the setting to change. */
    static DevicePath of(SignalPath path) {
        for (PathStep step : path.steps()) {
            if (!List.of(Butterworth.NODE, Sdd.NODE, Segment.NODE).contains(step.node())) {
                throw new BadInputException("The model cannot be exported: the " + step.node()
                        + " has no form in C. The Butterworth Filter, the SDD Detector and the Beat Segmenter have");
            }
        }
        Segment segment = Segment.from(path.last(Segment.NODE).orElseThrow(() -> refuse("it has no " + Segment.NODE)));
        if (segment.anchor() == Segment.Anchor.REFERENCE) {
            throw refuse("the " + Segment.NODE
                    + " cuts at reference beats, which a device does not have. Set its \"Cut at\" (beats) to DETECTED");
        }
        Sdd detector = Sdd.from(path.last(Sdd.NODE).orElseThrow(() -> refuse("it has no detector")));
        if (detector.scope() == Sdd.Scope.WHOLE_RECORD) {
            throw refuse("the " + Sdd.NODE + " needs the whole record. Set its \"Scope\" (scope) to BLOCKS");
        }
        List<Butterworth> filters = new ArrayList<>();
        int beforeDetector = 0;
        for (PathStep step : path.steps()) {
            if (step.node().equals(Butterworth.NODE)) {
                filters.add(causal(Butterworth.from(step)));
            } else if (step.node().equals(Sdd.NODE)) {
                beforeDetector = filters.size();
            }
        }
        return new DevicePath(path.rate(), filters, beforeDetector, detector, segment);
    }

    private static Butterworth causal(Butterworth filter) {
        if (filter.phase() == Butterworth.Phase.ZERO_PHASE) {
            throw refuse("the " + Butterworth.NODE
                    + " is zero-phase, which needs the whole record. Set its \"Phase\" (phase) to CAUSAL");
        }
        return filter;
    }

    private static BadInputException refuse(String reason) {
        return new BadInputException("The model cannot run on a device: " + reason + ", and learn it again");
    }
}
