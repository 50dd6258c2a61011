package org.evobeat.core.evaluate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.model.Model;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/**
 * What a reader must know to judge a score.
 *
 * @param patients the patients that the test rows come from
 * @param seenPatients those of them that were in training, if that is known
 */
public record Conditions(Set<String> patients, Optional<Set<String>> seenPatients, Optional<Segment.Anchor> beats) {
    private static final String UNKNOWN = "unknown";

    public static Conditions of(Table scored, Optional<Model> model) {
        Set<String> patients = scored.find(Beats.PATIENT)
                .<Set<String>>map(TextColumn::distinct)
                .orElse(Set.of());
        Optional<Segment.Anchor> beats =
                Fingerprint.claimedPath(scored.spec()).flatMap(Measure::of).map(Measure::anchor);
        return new Conditions(patients, patients.isEmpty() ? Optional.empty() : seen(scored, patients, model), beats);
    }

    /** The predictor's column comes first, since the rows may be from the several models of a loop. */
    private static Optional<Set<String>> seen(Table scored, Set<String> patients, Optional<Model> model) {
        Optional<Column> seen = scored.find(Predictor.SEEN)
                .filter(column -> IntStream.range(0, column.size()).noneMatch(column::isMissing));
        if (seen.isPresent()) {
            Table rows = scored.keep(List.of(Beats.PATIENT))
                    .where(row -> Predictor.YES.equals(seen.get().text(row)));
            return Optional.of(TextColumn.distinct(rows.column(Beats.PATIENT)));
        }
        return model.map(known -> known.provenance().patients())
                .filter(trained -> !trained.isEmpty())
                .map(trained -> trained.stream().filter(patients::contains).collect(Collectors.toSet()));
    }

    public boolean isSynthetic() {
        return patients.stream().anyMatch(patient -> patient.startsWith(Simulator.PREFIX));
    }

    public boolean flatters() {
        return seenPatients.filter(seen -> !seen.isEmpty()).isPresent();
    }

    /** A word or two for a table's cell. */
    public String patientsInBrief() {
        return seenPatients
                .map(seen -> seen.isEmpty() ? "unseen" : seen.equals(patients) ? "seen" : "partly seen")
                .orElse(UNKNOWN);
    }

    public String patientInBrief(String patient) {
        return seenPatients
                .map(seen -> seen.contains(patient) ? "seen" : "unseen")
                .orElse(UNKNOWN);
    }

    public String beatsInBrief() {
        return beats.map(anchor -> anchor.name().toLowerCase(Locale.ROOT)).orElse(UNKNOWN);
    }

    public String aboutPatients() {
        if (seenPatients.isEmpty()) {
            return "It is not known whether the test patients were in training";
        }
        return flatters()
                ? seenPatients.get().size() + " of the " + patients.size()
                        + " test patients were also in training, so these scores are higher than new patients would get"
                : "None of the " + patients.size() + " test patients was in training";
    }

    public String aboutBeats() {
        if (beats.isEmpty()) {
            return "It is not known whether the beats were detected or taken from the reference";
        }
        return beats.get() == Segment.Anchor.DETECTED
                ? "The beats were detected. Missed beats and false detections are not in the class scores"
                : "The beats were taken from the reference, so a detector's mistakes are not counted";
    }
}
