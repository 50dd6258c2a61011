package org.evobeat.core.edge;

import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.detect.AdaptivePlan;
import org.evobeat.core.detect.Network;
import org.evobeat.core.detect.PanTompkinsPlan;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.QrsPlan;
import org.evobeat.core.detect.RmsPlan;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.Ring;

/** The numbers of a device's detector, as C. */
final class DetectorSource {
    /**
     * What the rest of the path must make room for, in the detector's samples.
     *
     * @param longestDelay from a beat to the news of it
     * @param closest how close two beats can be
     */
    record Timing(int longestDelay, int closest) {}

    private DetectorSource() {}

    static Timing add(PathStep step, double rate, Definitions c) {
        c.heading(step.toString());
        if (step.node().equals(Sdd.NODE)) {
            return sdd(Sdd.from(step).sizes(rate, 0), List.of(), c);
        }
        Resampling.requireBeatRate(Qrs.NODE, rate);
        return switch (Qrs.from(step).method()) {
            case EVOBEAT -> evobeat(new QrsPlan(rate), c);
            case PAN_TOMPKINS -> panTompkins(new PanTompkinsPlan(rate), c);
            case SDD -> sdd(Sdd.standard().sizes(rate, 0), Qrs.SDD_FILTER.sections(rate), c);
            case RMS -> rms(new RmsPlan(rate), c);
            case ADAPTIVE -> adaptive(new AdaptivePlan(rate), c);
        };
    }

    private static Definitions choose(String name, Definitions c) {
        return c.modules(name).macro("DETECTOR_HEADER", "\"evobeat_" + name + ".h\"");
    }

    private static Timing sdd(Sdd.Sizes sizes, List<Biquad> filter, Definitions c) {
        choose("sdd", c)
                .whole("SDD_BLOCK", sizes.block())
                .whole("SDD_KEEP", sizes.keep())
                .whole("SDD_RADIUS", sizes.radius())
                .whole("SDD_WINDOW", sizes.window())
                .whole("SDD_PEAKS", sizes.maxPeaks())
                .whole("SDD_SECTIONS", filter.size());
        if (!filter.isEmpty()) {
            c.sections("sdd_filter", filter);
        }
        return new Timing(sizes.block() + 2 * sizes.radius() + 2, sizes.radius() + 1);
    }

    private static Timing evobeat(QrsPlan plan, Definitions c) {
        // A unit that training has switched off adds nothing to the output.
        List<float[]> units = Stream.of(Network.shipped().units())
                .filter(unit -> unit[Network.INPUTS + 1] != 0)
                .toList();
        choose("qrs", c)
                .modules("finder", "evidence", "shape_memory")
                .whole("QRS_DECIMATION", plan.decimation)
                .whole("QRS_RING", Ring.roomFor(plan.memory()))
                .whole("QRS_SPIKE", plan.spike)
                .whole("QRS_DELAY", plan.delay)
                .whole("QRS_FLANK", plan.flank)
                .whole("QRS_SEARCH", plan.search)
                .whole("QRS_ARM", plan.arm)
                .whole("QRS_WARM_UP", plan.warmUp)
                .whole("QRS_WAIT", plan.wait)
                .whole("QRS_SAME_WAVE", plan.sameWave)
                .whole("QRS_REFRACTORY", plan.refractory)
                .real("QRS_PLACE_SECONDS", plan.placeSeconds)
                .real("QRS_BACKGROUND_PACE", plan.backgroundPace)
                .real("QRS_SLOPE_SCALE", plan.slopeScale)
                .whole("NETWORK_UNITS", units.size())
                .real("NETWORK_BIAS", Network.shipped().bias())
                .sections("qrs_filter", List.of(plan.highPass, plan.lowPass, plan.smoother))
                .bytes("shape_offsets", plan.shapeOffsets())
                .floats("network", units);
        return new Timing(plan.longestDelay(), plan.refractory * plan.decimation);
    }

    private static Timing panTompkins(PanTompkinsPlan plan, Definitions c) {
        choose("pan_tompkins", c)
                .whole("PT_RING", Ring.roomFor(plan.memory()))
                .whole("PT_WINDOW", plan.window)
                .whole("PT_DELAY", plan.delay)
                .whole("PT_BASELINE", plan.baseline)
                .whole("PT_REFRACTORY", plan.refractory)
                .whole("PT_REST", plan.rest)
                .whole("PT_SETTLING", plan.settling)
                .whole("PT_T_WAVE", plan.tWave)
                .whole("PT_LEARNING", plan.learning)
                .whole("PT_LONGEST_WAIT", plan.longestWait)
                .whole("PT_TAIL", plan.tail)
                .real("PT_SECOND", plan.second)
                .sections("pt_filter", List.of(plan.highPass, plan.lowPass));
        return new Timing(plan.longestDelay(), plan.refractory);
    }

    private static Timing rms(RmsPlan plan, Definitions c) {
        choose("rms", c)
                .header("peaks")
                .whole("RMS_RING", Ring.roomFor(plan.memory()))
                .whole("RMS_HALF_WINDOW", plan.halfWindow)
                .whole("RMS_RADIUS", plan.radius)
                .real("RMS_BASELINE_PACE", plan.baselinePace);
        return new Timing(plan.halfWindow + 1, plan.radius + 1);
    }

    private static Timing adaptive(AdaptivePlan plan, Definitions c) {
        choose("adaptive", c)
                .header("peaks")
                .whole("ADAPTIVE_RING", Ring.roomFor(plan.memory()))
                .real("ADAPTIVE_SMOOTHING", plan.smoothing)
                .whole("ADAPTIVE_DELAY", plan.delay)
                .whole("ADAPTIVE_HALF_MEDIAN", plan.halfMedian)
                .whole("ADAPTIVE_SLOPE_SPAN", plan.slopeSpan)
                .real("ADAPTIVE_DECAY", plan.decay)
                .whole("ADAPTIVE_AVERAGED", plan.averaged)
                .whole("ADAPTIVE_WAIT", plan.wait)
                .whole("ADAPTIVE_RADIUS", plan.radius)
                .whole("ADAPTIVE_SEARCH", plan.search)
                .whole("ADAPTIVE_TAIL", plan.longestDelay());
        return new Timing(plan.longestDelay(), plan.closest());
    }
}
