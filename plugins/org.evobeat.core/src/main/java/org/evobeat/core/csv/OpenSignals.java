package org.evobeat.core.csv;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evobeat.core.BadInputException;

/**
 * The header that PLUX's OpenSignals writes for BITalino and biosignalsplux: a line of JSON with an entry for each
 * device.
 *
 * @param ignored the columns of sequence numbers and digital ports
 * @param rate 0 if it is not given
 */
record OpenSignals(List<ColumnName> names, Set<Integer> ignored, double rate) {
    static Optional<OpenSignals> of(List<Line> above) {
        if (above.size() < 2
                || !above.get(0).raw().startsWith("# OpenSignals")
                || !above.get(1).raw().startsWith("# {")) {
            return Optional.empty();
        }
        List<ColumnName> names = new ArrayList<>();
        Set<Integer> ignored = new HashSet<>();
        double rate = 0;
        for (JsonNode device : parse(above.get(1))) {
            rate = device.path("sampling rate").asDouble();
            JsonNode columns = device.path("column");
            JsonNode sensors = device.path("sensor");
            // The analogue channels come last, each with its sensor.
            int firstChannel = sensors.isEmpty() ? 1 : columns.size() - sensors.size();
            for (int i = 0; i < columns.size(); i++) {
                if (i < firstChannel) {
                    ignored.add(names.size());
                }
                String sensor = sensors.path(i - firstChannel).asText();
                boolean isEcg = sensor.startsWith("ECG");
                names.add(ColumnName.of(
                        (isEcg ? "ECG " : "") + columns.path(i).asText(),
                        isEcg && device.path("convertedValues").asInt() == 1 ? "mV" : ""));
            }
        }
        return names.isEmpty() ? Optional.empty() : Optional.of(new OpenSignals(names, ignored, rate));
    }

    private static JsonNode parse(Line line) {
        try {
            return new ObjectMapper().readTree(line.raw().substring(1));
        } catch (JsonProcessingException e) {
            throw new BadInputException("line " + line.number() + " is not the JSON that OpenSignals writes", e);
        }
    }
}
