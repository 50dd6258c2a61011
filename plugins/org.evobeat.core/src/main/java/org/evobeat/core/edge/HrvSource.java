package org.evobeat.core.edge;

import org.evobeat.core.hrv.HrvPlan;

/** The numbers of the HRV features, as C. */
final class HrvSource {
    private HrvSource() {}

    static void add(HrvPlan plan, Definitions c) {
        c.modules("hrv", "variability", "complexity", "elementary")
                .macro("MEASURE_HEADER", "\"evobeat_hrv.h\"")
                .whole("HRV_INTERVALS", plan.intervals())
                .whole("HRV_AHEAD", plan.ahead())
                .real("HRV_MILLISECONDS", plan.millisecondsPerSample())
                .whole("HRV_50_MS", plan.samplesWithin(50))
                .whole("HRV_10_MS", plan.samplesWithin(10))
                .whole("HRV_5_MS", plan.samplesWithin(5))
                .real("HRV_GRID_STEP", plan.gridStep())
                .whole("HRV_GRID_POINTS", plan.mostGridPoints())
                .real("HRV_TACHOGRAM_STEP", plan.tachogramStep())
                .whole("HRV_TACHOGRAM_POINTS", plan.mostTachogramPoints())
                .whole("HRV_TRANSFORM", plan.transformSize())
                .whole("HRV_FIRST_LF_BIN", plan.firstLfBin())
                .whole("HRV_FIRST_HF_BIN", plan.firstHfBin())
                .whole("HRV_LAST_BIN", plan.lastBin());
    }
}
