package org.evobeat.core.record;

import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;

/** Chooses among a record's leads. */
public final class Leads {
    private static final List<String> PREFERRED = List.of("MLII", "II");

    private Leads() {}

    /** The index of the lead with this name or number (from 1). With none asked for: MLII or II, else the first. */
    public static int choose(List<String> names, String wanted, String record) {
        String asked = wanted.strip();
        if (asked.isEmpty()) {
            return PREFERRED.stream()
                    .mapToInt(name -> indexOf(names, name))
                    .filter(i -> i >= 0)
                    .findFirst()
                    .orElse(0);
        }
        int index = indexOf(names, asked);
        if (index < 0 && asked.matches("\\d{1,6}") && Integer.parseInt(asked) <= names.size()) {
            index = Integer.parseInt(asked) - 1;
        }
        if (index < 0) {
            throw new BadInputException(
                    record + " has no lead \"" + asked + "\". Its leads are " + String.join(", ", names));
        }
        return index;
    }

    private static int indexOf(List<String> names, String name) {
        // An exact match comes first: "aVR" and "AVR" may both be there.
        if (names.contains(name)) {
            return names.indexOf(name);
        }
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
