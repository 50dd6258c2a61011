package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import org.evobeat.core.describe.DescriberPlan;
import org.evobeat.core.feature.HrvFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.WaveletFeatures;
import org.evobeat.core.hrv.HrvPlan;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Clock;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.signal.WaveletTransform;

/** The numbers of a device's signal path as C, with the room that its parts need between them. */
final class PathSource {
    private final DevicePath path;
    private final Definitions c;
    /** How many samples the stages can hold back, and then release at once, counted at the final rate. */
    private int slack = 1;

    private PathSource(DevicePath path, Definitions c) {
        this.path = path;
        this.c = c;
    }

    static void add(DevicePath path, Definitions c) {
        c.real("RATE_HZ", (float) path.inputRate())
                .whole("RATE_TEN_THOUSANDTHS", Math.round(path.inputRate() * 10_000));
        PathSource source = new PathSource(path, c);
        source.addStages();
        source.addMeasure(DetectorSource.add(path.detector(), path.detectorRate(), c));
    }

    private void addStages() {
        List<String> rows = new ArrayList<>();
        int sections = 0;
        int taps = 0;
        int medianValues = 0;
        for (DevicePath.Stage stage : path.stages()) {
            String name = "stage_" + rows.size();
            Butterworth filter = stage.filter();
            BaselineRemover baseline = stage.baseline();
            if (filter != null) {
                List<Biquad> biquads = filter.sections(stage.fromRate());
                c.sections(name, biquads);
                rows.add(CText.comment(filter.toStep().toString()) + "\n    {.sections = evobeat_" + name
                        + ", .section_count = " + biquads.size() + ", .up = 1, .down = 1, .memory = " + sections + "}");
                sections += biquads.size();
            } else if (baseline != null) {
                BaselineRemover.Reach reach = baseline.reach(stage.fromRate());
                rows.add(CText.comment(baseline.toStep().toString()) + "\n    {.up = 1, .down = 1, .reach = "
                        + reach.delay() + ", .median_reach = " + reach.first() + ", .memory = "
                        + (3 * taps + medianValues) + "}");
                medianValues += 2 * (2 * reach.first() + 1) + 2 * (2 * reach.second() + 1) + reach.delay();
                slack += atFinalRate(reach.delay(), stage.fromRate());
            } else {
                Resampling numbers = Resampling.between(stage.fromRate(), stage.toRate());
                c.floats(name, List.of(numbers.weights()));
                rows.add(CText.comment(Numbers.plain(stage.fromRate()) + " to " + Numbers.plain(stage.toRate()) + " Hz")
                        + "\n    {.weights = evobeat_" + name + ", .up = " + numbers.up() + ", .down = "
                        + numbers.down() + ", .reach = " + numbers.reach() + ", .phases = " + numbers.weights().length
                        + ", .memory = " + (3 * taps + medianValues) + "}");
                taps += 2 * numbers.reach();
                slack += atFinalRate(numbers.reach() + 2, stage.fromRate());
            }
        }
        Clock toInput = Clock.between(path.finalRate(), path.inputRate());
        c.heading("Filters and resamplers")
                .whole("STAGES", rows.size())
                .whole("STAGES_BEFORE_DETECTOR", path.stagesBeforeDetector())
                .whole("STAGE_SECTIONS", sections)
                .whole("STAGE_TAPS", taps)
                .whole("STAGE_MEDIAN_VALUES", medianValues)
                .whole("INPUT_TICKS", toInput.up())
                .whole("MARK_TICKS", toInput.down())
                .table("evobeat_stage", "stage_table", rows.isEmpty() ? List.of("{.up = 1, .down = 1}") : rows);
    }

    private void addMeasure(DetectorSource.Timing timing) {
        c.heading(path.measure().toStep().toString());
        if (path.measure() instanceof Segment segment) {
            SegmentSource.add(segment, path.finalRate(), c);
            addRoom(segment.before(), segment.after() - 1, timing);
            return;
        }
        if (path.measure() instanceof HrvFeatures features) {
            HrvPlan windows = new HrvPlan(features.intervals(), path.finalRate());
            HrvSource.add(windows, c);
            addRoom(windows.longestInterval(), 0, timing);
            return;
        }
        if (path.measure() instanceof WaveletFeatures features) {
            addWavelets(features);
            addRoom(features.before(), features.after() - 1, timing);
            return;
        }
        DescriberPlan plan = DescriberPlan.at(path.finalRate());
        c.modules("describer", "waves", "rhythm", "templates", "patient")
                .header("features")
                .macro("MEASURE_HEADER", "\"evobeat_describer.h\"")
                .real("BEAT_RATE", plan.rate())
                .real("GRID_STEP", plan.gridStep())
                .sections("beat_filter", List.of(plan.highPass(), plan.lowPass()));
        addRoom(plan.before(), plan.after(), timing);
    }

    private void addWavelets(WaveletFeatures features) {
        Wavelet wavelet = features.wavelet();
        int taps = wavelet.lowPass().length;
        // The bands of a window that is shorter than the wavelet grow towards the wavelet's length.
        int values = Math.max(features.before() + features.after(), taps);
        c.modules("wavelets")
                .macro("MEASURE_HEADER", "\"evobeat_wavelets.h\"")
                .whole("WAVELET_TAPS", taps)
                .whole("WAVELET_LEVELS", features.levels())
                .whole("WAVELET_VALUES", values)
                .whole("WAVELET_BAND", new WaveletTransform(wavelet).halved(values))
                .floats("wavelet", List.of(wavelet.lowPass(), wavelet.highPass()));
    }

    /** A mark waits for the detector and for the samples after it, and all that time those before it must be kept. */
    private void addRoom(int before, int after, DetectorSource.Timing timing) {
        int wait = Math.max(atFinalRate(timing.longestDelay(), path.detectorRate()), after + 1) + slack;
        c.whole("BEFORE", before)
                .whole("AFTER", after)
                .whole("HISTORY", before + wait)
                .whole("MARKS", (int) (wait * path.detectorRate() / path.finalRate() / timing.closest()) + 2);
    }

    private int atFinalRate(int samples, double rate) {
        return (int) Math.ceil(samples * path.finalRate() / rate);
    }
}
