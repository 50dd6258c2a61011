package org.evobeat.core.evaluate;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.record.Recording;

/** For each symbol, how many of its reference beats a detector found and missed; and how many beats it invented. */
public record DetectionRates(Map<String, Outcomes> bySymbol, long falseDetections) {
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
        return new DetectionRates(bySymbol, score.falseDetections());
    }

    /** Within the usual tolerance. Empty for a record with no reference. */
    public static DetectionRates of(Recording recording) {
        return recording.referenceBeats().isEmpty()
                ? new DetectionRates(Map.of(), 0)
                : of(DetectionScore.of(List.of(recording), USUAL_TOLERANCE_SECONDS, recording.seconds()));
    }

    public static DetectionRates sum(Collection<DetectionRates> parts) {
        Map<String, Outcomes> bySymbol = new HashMap<>();
        parts.forEach(part -> part.bySymbol().forEach((symbol, own) -> bySymbol.merge(symbol, own, Outcomes::plus)));
        return new DetectionRates(
                bySymbol,
                parts.stream().mapToLong(DetectionRates::falseDetections).sum());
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
