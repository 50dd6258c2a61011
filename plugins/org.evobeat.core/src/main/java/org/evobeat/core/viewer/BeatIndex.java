package org.evobeat.core.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.evobeat.core.detect.BeatMatcher;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.io.Json;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Marks;
import org.evobeat.core.record.Recording;

/** A record's predictions, detections and reference beats, paired up and judged, for {@code beats.js}. */
final class BeatIndex {
    static final String NORMAL = "N";

    private static final double MATCH_SECONDS = 0.15;
    private static final int NO_LABEL = -1;
    private static final List<Verdict> VERDICTS = List.of(Verdict.values());

    /** How a beat's two marks compare. */
    private enum Verdict {
        /** It has no label, or the record has no reference. */
        UNJUDGED,
        RIGHT,
        WRONG_CLASS,
        FALSE_DETECTION,
        MISSED,
        /** A reference beat that no detector can be blamed for. */
        REFERENCE_ONLY
    }

    /** Labels go by their number. {@code actual} is what the reference counts as among the model's classes. */
    private record Beat(long sample, int predicted, int actual, int reference, int referenceShift, Verdict verdict) {}

    private final Optional<Cascade> cascade;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final List<Beat> beats = new ArrayList<>();

    BeatIndex(Optional<Cascade> cascade) {
        this.cascade = cascade;
    }

    /** Calls come in order of time. */
    void add(Call call) {
        int actual = call.actual()
                .map(label -> number(cascade.map(known -> known.expected(label)).orElse(label)))
                .orElse(NO_LABEL);
        beats.add(new Beat(call.sample(), number(call.label()), actual, NO_LABEL, 0, Verdict.UNJUDGED));
    }

    private int number(String label) {
        return numbers.computeIfAbsent(label, first -> {
            labels.add(first);
            return labels.size() - 1;
        });
    }

    /**
     * Adds the recording's own marks that lie before a sample of its file.
     *
     * @param withDetections false where the calls were made at reference beats, and a detector had no part in them
     */
    void complete(Recording recording, long end, boolean withDetections) {
        long tolerance = Math.round(MATCH_SECONDS * recording.original().rate());
        Optional<long[]> detected = recording.detected().filter(any -> withDetections);
        detected.ifPresent(found -> addUnlabelled(
                Arrays.stream(found)
                        .map(recording::originalSample)
                        .filter(sample -> sample < end)
                        .toArray(),
                tolerance));
        List<Mark> reference = Marks.from(recording.original().reference().stream()
                        .filter(mark -> mark.isBeat() && mark.sample() >= 0 && mark.sample() < end))
                .sorted();
        int[] partners = BeatMatcher.match(
                samples(), reference.stream().mapToLong(Mark::sample).toArray(), tolerance);
        BitSet found = new BitSet();
        for (int index = 0; index < partners.length; index++) {
            Beat beat = beats.get(index);
            if (partners[index] != BeatMatcher.UNMATCHED) {
                found.set(partners[index]);
                beats.set(index, judge(beat, reference.get(partners[index])));
            } else if (beat.actual != NO_LABEL) {
                beats.set(index, judge(beat, new Mark(beat.sample, labels.get(beat.actual))));
            } else if (!reference.isEmpty()) {
                beats.set(index, new Beat(beat.sample, beat.predicted, NO_LABEL, NO_LABEL, 0, Verdict.FALSE_DETECTION));
            }
        }
        Verdict alone = detected.isPresent() ? Verdict.MISSED : Verdict.REFERENCE_ONLY;
        IntStream.range(0, reference.size())
                .filter(index -> !found.get(index))
                .mapToObj(reference::get)
                .forEach(mark ->
                        beats.add(new Beat(mark.sample(), NO_LABEL, NO_LABEL, number(mark.symbol()), 0, alone)));
        beats.sort(Comparator.comparingLong(Beat::sample));
    }

    /** Such as the beats of a record that went into training. */
    private void addUnlabelled(long[] detected, long tolerance) {
        int[] calls = BeatMatcher.match(detected, samples(), tolerance);
        for (int index = 0; index < detected.length; index++) {
            if (calls[index] == BeatMatcher.UNMATCHED) {
                beats.add(new Beat(detected[index], NO_LABEL, NO_LABEL, NO_LABEL, 0, Verdict.UNJUDGED));
            }
        }
        beats.sort(Comparator.comparingLong(Beat::sample));
    }

    private long[] samples() {
        return beats.stream().mapToLong(Beat::sample).toArray();
    }

    private Beat judge(Beat beat, Mark reference) {
        int actual = beat.actual == NO_LABEL && beat.predicted != NO_LABEL
                ? number(classOf(reference.symbol(), labels.get(beat.predicted)))
                : beat.actual;
        Verdict verdict = beat.predicted == actual ? Verdict.RIGHT : Verdict.WRONG_CLASS;
        return new Beat(
                beat.sample,
                beat.predicted,
                actual,
                number(reference.symbol()),
                (int) (reference.sample() - beat.sample),
                beat.predicted == NO_LABEL ? Verdict.UNJUDGED : verdict);
    }

    /** Where no table gives the true class, a label is right within the reference's AAMI class, as in the EC57 Scorer. */
    private static String classOf(String symbol, String predicted) {
        if (predicted.equals(Cascade.OTHER)) {
            return symbol.equals(NORMAL) ? NORMAL : Cascade.OTHER;
        }
        boolean alike = BeatNames.of(predicted).isPresent() && Aami.of(predicted) == Aami.of(symbol);
        return alike ? predicted : Aami.of(symbol).name();
    }

    void writeTo(JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeStringField("normal", cascade.map(Cascade::normal).orElse(NORMAL));
        Json.writeTexts(out, "labels", labels);
        Json.writeTexts(out, "meanings", labels.stream().map(BeatIndex::meaning).toList());
        Json.writeTexts(out, "verdictNames", VERDICTS.stream().map(Enum::name).toList());
        long[] samples = samples();
        out.writeArrayFieldStart("gaps");
        for (int index = 0; index < samples.length; index++) {
            out.writeNumber(samples[index] - (index == 0 ? 0 : samples[index - 1]));
        }
        out.writeEndArray();
        writeColumn(out, "predicted", Beat::predicted);
        writeColumn(out, "actual", Beat::actual);
        writeColumn(out, "reference", Beat::reference);
        writeColumn(out, "referenceShifts", Beat::referenceShift);
        writeColumn(out, "verdicts", beat -> VERDICTS.indexOf(beat.verdict));
        out.writeEndObject();
    }

    private void writeColumn(JsonGenerator out, String name, ToLongFunction<Beat> value) throws IOException {
        out.writeArrayFieldStart(name);
        for (Beat beat : beats) {
            out.writeNumber(value.applyAsLong(beat));
        }
        out.writeEndArray();
    }

    private static String meaning(String label) {
        return switch (label) {
            case Cascade.OTHER -> "abnormal, of no named class";
            case Rejection.LABEL -> "the model was not sure enough";
            default -> BeatNames.ofClass(label).orElse("");
        };
    }
}
