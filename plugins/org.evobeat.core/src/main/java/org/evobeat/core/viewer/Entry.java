package org.evobeat.core.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;

/**
 * One record of the page.
 *
 * @param other the same record at another step
 * @param labelling absent where no model has labelled its beats
 */
record Entry(Recording recording, Optional<Recording> other, Optional<Labelling> labelling) {
    /**
     * A record's predictions.
     *
     * @param anchor the marks that they were made at, if that is known
     * @param seen whether the patient was in training, if that is known
     * @param calls gives them in order of time
     */
    record Labelling(Optional<Segment.Anchor> anchor, Optional<Boolean> seen, Consumer<Consumer<Call>> calls) {}

    boolean isAtReference() {
        return labelling.flatMap(Labelling::anchor).equals(Optional.of(Segment.Anchor.REFERENCE));
    }

    /** What a reader must know to judge the marks. */
    List<String> facts() {
        List<String> facts = new ArrayList<>();
        facts.add("Lead " + recording.source().lead() + ", "
                + Numbers.plain(recording.original().rate()) + " Hz");
        if (recording.source().patient().startsWith(Simulator.PREFIX)) {
            facts.add("Simulated patient");
        }
        facts.add(aboutBeats());
        labelling
                .flatMap(Labelling::seen)
                .ifPresent(seen -> facts.add((seen ? "A" : "No") + " patient of this name was in training"));
        return facts;
    }

    private String aboutBeats() {
        if (labelling.isEmpty()) {
            return recording.detected().isPresent() ? "Beats were detected" : "No detector has run";
        }
        if (labelling.get().anchor().isEmpty()) {
            return "It is not known whether beats were detected or taken from the reference";
        }
        return isAtReference() ? "Beats were taken from the reference, not detected" : "Beats were detected";
    }
}
