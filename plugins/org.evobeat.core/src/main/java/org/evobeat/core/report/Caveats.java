package org.evobeat.core.report;

import java.util.List;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.simulate.Simulator;

/** What every report and figure says of how its scores came about. */
final class Caveats {
    static final String SYNTHETIC = "These patients are synthetic. The scores say nothing about real ECGs.";

    private Caveats() {}

    /** Takes the names of records or of patients. */
    static boolean areSynthetic(List<String> names) {
        return names.stream().anyMatch(name -> name.startsWith(Simulator.PREFIX));
    }

    /** For a figure's note, since a picture may be shown far from its report. */
    static String inBrief(Conditions conditions) {
        return "Patients: " + (conditions.isSynthetic() ? "synthetic, " : "") + conditions.patientsInBrief()
                + ". Beats: " + conditions.beatsInBrief() + ".";
    }
}
