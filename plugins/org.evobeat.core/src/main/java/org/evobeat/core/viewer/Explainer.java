package org.evobeat.core.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Reasons;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Signal;

/** Asks the model again about each beat, and writes its grounds for {@code explanation.js}. */
final class Explainer {
    private static final MathContext DIGITS = new MathContext(3);
    private static final int SCORES_SHOWN = 6;
    private static final double LEAST_SCORE = 0.005;

    private final Model model;
    private final Reasons reasons;
    private final Optional<SamplePlaces> places;
    private final RuleBook rules;
    private long disagreements;
    private long unplaced;

    /** The segment is that of the Beat Segmenter, if one made the features. */
    Explainer(Model model, Optional<Segment> segment) {
        this.model = model;
        reasons = new Reasons(model);
        places = segment.flatMap(cut -> SamplePlaces.of(cut, model));
        rules = new RuleBook(model.features(), places);
    }

    /**
     * Writes fields of the beat's object.
     *
     * @param mark the beat's sample as the signal counts it
     * @return false, with nothing written, if this model would not have made the call
     */
    boolean explain(Call call, Signal.Cursor signal, long mark, JsonGenerator out) throws IOException {
        Row row = call.features().orElseThrow();
        Prediction prediction = model.classifier().predict(row);
        if (call.label().equals(Rejection.LABEL)) {
            out.writeStringField("guess", prediction.label());
        } else if (!call.label().equals(prediction.label())) {
            disagreements++;
            return false;
        }
        if (reasons.hasWords()) {
            out.writeStringField("reason", reasons.of(prediction, row));
        }
        out.writeArrayFieldStart("findings");
        for (Finding finding : Finding.of(model.classifier(), row)) {
            write(finding, row, out);
        }
        out.writeEndArray();
        writeScores(prediction, out);
        if (places.isPresent()) {
            writeFrame(places.get().find(signal, mark, row), out);
        }
        return true;
    }

    private void write(Finding finding, Row row, JsonGenerator out) throws IOException {
        List<Condition> conditions = finding.firing().rule().conditions();
        out.writeStartObject();
        out.writeNumberField("rule", rules.number(finding.firing()));
        out.writeStringField("note", finding.note());
        out.writeArrayFieldStart("holds");
        for (Condition condition : conditions) {
            out.writeBoolean(condition.holds(row.value(condition.feature())));
        }
        out.writeEndArray();
        out.writeArrayFieldStart("values");
        for (Condition condition : conditions) {
            writeValue(condition, row.value(condition.feature()), out);
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private void writeValue(Condition condition, float value, JsonGenerator out) throws IOException {
        Feature feature = model.features().get(condition.feature());
        if (!Float.isFinite(value)) {
            out.writeNull();
        } else if (feature.nominal()) {
            out.writeString(feature.values().get((int) value));
        } else {
            // Rounding must not carry a value across the bound that it is shown beside.
            float rounded = new BigDecimal(Numbers.plainFloat(value), DIGITS).floatValue();
            boolean harmless = Float.isFinite(rounded) && condition.holds(rounded) == condition.holds(value);
            out.writeNumber(Numbers.plainFloat(harmless ? rounded : value));
        }
    }

    private static void writeScores(Prediction prediction, JsonGenerator out) throws IOException {
        List<Map.Entry<String, Double>> best = prediction.scores().entrySet().stream()
                .filter(score -> Double.isFinite(score.getValue()) && Math.abs(score.getValue()) >= LEAST_SCORE)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(SCORES_SHOWN)
                .toList();
        out.writeArrayFieldStart("scores");
        for (Map.Entry<String, Double> score : best) {
            out.writeStartObject();
            out.writeStringField("label", score.getKey());
            out.writeNumberField("score", Math.round(100 * score.getValue()) / 100.0);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void writeFrame(Optional<SamplePlaces.Frame> frame, JsonGenerator out) throws IOException {
        if (frame.isEmpty()) {
            unplaced++;
            return;
        }
        out.writeObjectFieldStart("frame");
        out.writeNumberField("mark", frame.get().mark());
        out.writeNumberField("before", places.orElseThrow().segment().before());
        out.writeNumberField("after", places.orElseThrow().segment().after());
        out.writeNumberField("zero", frame.get().zero());
        out.writeNumberField("scale", frame.get().scale());
        out.writeEndObject();
    }

    /** Writes fields of the page's object, once all beats are explained. */
    void writeModel(JsonGenerator out) throws IOException {
        out.writeStringField("model", model.summary());
        rules.writeTo(out);
    }

    void warn(Monitor monitor) {
        if (disagreements > 0) {
            monitor.warn("The model gives " + Numbers.grouped(disagreements)
                    + " beats another label than the predictions do, so it cannot explain them."
                    + " Connect the model that made the predictions");
        }
        if (unplaced > 0) {
            monitor.warn("The values of " + Numbers.grouped(unplaced)
                    + " beats are not samples of these recordings, so no bounds are drawn over their waveforms."
                    + " Connect the recordings that go into the Beat Segmenter");
        }
    }
}
