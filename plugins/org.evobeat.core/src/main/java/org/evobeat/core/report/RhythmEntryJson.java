package org.evobeat.core.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.classify.RhythmSummary;
import org.evobeat.core.classify.RhythmSummary.Runs;
import org.evobeat.core.io.Json;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Recording;
import org.evobeat.core.report.RhythmReport.Entry;
import org.evobeat.core.report.RhythmReport.Example;

/** Keeps a record's part of the report from one run to the next. Only the version that wrote it reads it. */
public final class RhythmEntryJson {
    private RhythmEntryJson() {}

    public static String write(Entry entry) {
        RhythmSummary summary = entry.summary();
        return Json.write(false, out -> {
            out.writeStartObject();
            out.writeStringField("record", summary.source().record());
            out.writeStringField("patient", summary.source().patient());
            out.writeStringField("lead", summary.source().lead());
            writeNumber(out, "minutes", summary.minutes());
            writeNumber(out, "noisyPercent", summary.noisyPercent());
            for (Aami group : Aami.values()) {
                out.writeNumberField(group.name(), summary.beats().getOrDefault(group, 0L));
            }
            writeNumber(out, "heartRate", summary.heartRate());
            writeNumber(out, "slowest", summary.slowest());
            writeNumber(out, "fastest", summary.fastest());
            writeRuns(out, "ventricular", summary.ventricular());
            writeRuns(out, "supraventricular", summary.supraventricular());
            out.writeArrayFieldStart("examples");
            for (Example example : entry.examples()) {
                out.writeStartObject();
                writeNumber(out, "seconds", example.seconds());
                out.writeStringField("label", example.label());
                writeNumber(out, "confidence", example.confidence());
                out.writeStringField("reason", example.reason());
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeStringField("rejections", entry.rejections().orElse(null));
            out.writeEndObject();
        });
    }

    public static Entry read(String text) {
        Json json = Json.parse(text);
        Map<Aami, Long> beats = new EnumMap<>(Aami.class);
        for (Aami group : Aami.values()) {
            beats.put(group, (long) json.get(group.name()).number());
        }
        beats.values().removeIf(count -> count == 0);
        return new Entry(
                new RhythmSummary(
                        new Recording.Source(
                                json.get("record").text(),
                                json.get("patient").text(),
                                json.get("lead").text()),
                        number(json, "minutes"),
                        number(json, "noisyPercent"),
                        beats,
                        number(json, "heartRate"),
                        number(json, "slowest"),
                        number(json, "fastest"),
                        runs(json.get("ventricular")),
                        runs(json.get("supraventricular"))),
                json.get("examples")
                        .list(example -> new Example(
                                number(example, "seconds"),
                                example.get("label").text(),
                                number(example, "confidence"),
                                optionalText(example, "reason").orElse(null))),
                optionalText(json, "rejections"));
    }

    /** As text, since JSON has no number for NaN. */
    private static void writeNumber(JsonGenerator out, String field, double value) throws IOException {
        out.writeStringField(field, Double.toString(value));
    }

    private static double number(Json json, String field) {
        return Double.parseDouble(json.get(field).text());
    }

    private static Optional<String> optionalText(Json json, String field) {
        return json.has(field) ? Optional.of(json.get(field).text()) : Optional.empty();
    }

    private static void writeRuns(JsonGenerator out, String field, Runs runs) throws IOException {
        out.writeObjectFieldStart(field);
        out.writeNumberField("couplets", runs.couplets());
        out.writeNumberField("runs", runs.runs());
        out.writeNumberField("longest", runs.longest());
        out.writeEndObject();
    }

    private static Runs runs(Json json) {
        return new Runs(
                json.get("couplets").integer(),
                json.get("runs").integer(),
                json.get("longest").integer());
    }
}
