package org.evobeat.core.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a model was made.
 *
 * @param version the version of EvoBeat
 * @param settings the learner's settings, the seed among them
 * @param patients the training patients; none if the table did not name them
 * @param dataHash SHA-256 of the training values and labels
 */
public record Provenance(
        String version,
        String learner,
        Map<String, String> settings,
        int rows,
        List<String> patients,
        String dataHash) {
    public Provenance {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        patients = List.copyOf(patients);
    }
}
