package org.evobeat.core.evaluate;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.record.Recording;

/** For each symbol, how many of its reference beats a detector found and missed. */
public record DetectionRates(Map<String, Outcomes> bySymbol) {
    /** The match of EC57, and of the two-phase method. */
    public static final double USUAL_TOLERANCE_SECONDS = 0.15;

    public DetectionRates {
        bySymbol = Map.copyOf(bySymbol);
    }

    public static DetectionRates of(DetectionScore score) {
        Map<String, Outcomes> bySymbol = new HashMap<>();
        for (DetectionScore.Beat beat : score.beats()) {
            bySymbol.merge(beat.symbol(), Outcomes.NONE.plus(true, beat.found(), 1), Outcomes::plus);
        }
        return new DetectionRates(bySymbol);
    }

    /** Within the usual tolerance. Empty for a record with no reference. */
    public static DetectionRates of(Recording recording) {
        return recording.referenceBeats().isEmpty()
                ? new DetectionRates(Map.of())
                : of(DetectionScore.of(List.of(recording), USUAL_TOLERANCE_SECONDS, Double.POSITIVE_INFINITY));
    }

    public static DetectionRates sum(Collection<DetectionRates> parts) {
        Map<String, Outcomes> bySymbol = new HashMap<>();
        parts.forEach(part -> part.bySymbol().forEach((symbol, own) -> bySymbol.merge(symbol, own, Outcomes::plus)));
        return new DetectionRates(bySymbol);
    }

    public Outcomes outcomes(String symbol) {
        return bySymbol.getOrDefault(symbol, Outcomes.NONE);
    }

    /** The commonest comes first. */
    public List<String> symbols() {
        return bySymbol.keySet().stream()
                .sorted(Comparator.<String>comparingLong(
                                symbol -> -outcomes(symbol).positives())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
