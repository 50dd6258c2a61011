package org.evobeat.core.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Model;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Recording;

/** Writes one viewer's file in a stream. Only the marks of one record are in memory at a time. */
final class Page {
    /** In the order in which they need each other. */
    private static final List<String> SCRIPTS = List.of(
            "blocks",
            "words",
            "signal",
            "beats",
            "record",
            "viewport",
            "paper",
            "lanes",
            "strip",
            "overview",
            "close-up",
            "explanation",
            "toolbar",
            "gestures",
            "main");

    private static final int SECONDS_AN_HOUR = 3600;
    private static final double SIGNAL_SHARE = 0.25;

    private final ViewerOptions options;
    private final Optional<Explainer> explainer;
    private final Optional<Cascade> cascade;
    private final List<String> cautions = new ArrayList<>();

    /** The measure is the one that made the features of the calls, if that is known. */
    Page(ViewerOptions options, Optional<Model> model, Optional<Measure> measure) {
        this.options = options;
        Optional<Segment> segment = measure.filter(Segment.class::isInstance).map(Segment.class::cast);
        explainer = model.map(known -> new Explainer(known, segment));
        cascade = model.map(Model::classifier).filter(Cascade.class::isInstance).map(Cascade.class::cast);
    }

    /** {@code opening} is the index of the record that is shown first. */
    void write(List<Entry> all, int opening, Path file, Monitor monitor) {
        List<Entry> entries = withinLimit(all);
        cautions.forEach(monitor::warn);
        String[] frame = resource("viewer.html")
                .replace("<!--style-->", "<style>\n" + resource("viewer.css") + "</style>")
                .replace("<!--scripts-->", "<script>\n'use strict';\n" + scripts() + "</script>")
                .split("<!--data-->", -1);
        AtomicFile.write(file, out -> {
            out.write(frame[0].getBytes(UTF_8));
            Blocks blocks = new Blocks(out);
            for (int index = 0; index < entries.size(); index++) {
                Monitor part = monitor.part(index / (double) entries.size(), (index + 1.0) / entries.size());
                writeRecord(entries.get(index), blocks, "r" + index, part);
            }
            blocks.json("page", json -> writeContents(entries, opening, json));
            out.write(frame[1].getBytes(UTF_8));
        });
        explainer.ifPresent(used -> used.warn(monitor));
    }

    private static String scripts() {
        return SCRIPTS.stream().map(name -> resource(name + ".js")).collect(Collectors.joining("\n"));
    }

    private static String resource(String name) {
        return Resources.text(Page.class, name);
    }

    /** Whole records while they fit. Only the first may be cut. */
    private List<Entry> withinLimit(List<Entry> all) {
        String limit = "The viewer holds " + Numbers.plain(options.maxHours()) + " hours of ECG, so ";
        Recording first = all.get(0).recording();
        if (shownSamples(first) < first.signal().length()) {
            cautions.add(limit + "it shows only the start of record " + first.name());
        }
        int count = 1;
        double seconds = first.seconds();
        while (count < all.size()
                && seconds + all.get(count).recording().seconds() <= options.maxHours() * SECONDS_AN_HOUR) {
            seconds += all.get(count++).recording().seconds();
        }
        if (count < all.size()) {
            cautions.add(limit + "it leaves out " + (all.size() - count) + " of " + all.size() + " records, from "
                    + all.get(count).recording().name() + " on");
        }
        return all.subList(0, count);
    }

    private long shownSamples(Recording recording) {
        return Math.min(
                recording.signal().length(), (long) Math.ceil(options.maxHours() * SECONDS_AN_HOUR * recording.rate()));
    }

    private void writeRecord(Entry entry, Blocks blocks, String id, Monitor monitor) {
        Recording recording = entry.recording();
        writeSignal(recording.watchedBy(monitor.part(0, SIGNAL_SHARE)), blocks, id + "-signal");
        entry.other()
                .ifPresent(other -> writeSignal(
                        other.watchedBy(monitor.part(SIGNAL_SHARE, 2 * SIGNAL_SHARE)), blocks, id + "-other"));

        long end = recording.originalSample(shownSamples(recording));
        BeatIndex index = new BeatIndex(cascade);
        Details details = new Details(blocks, id + "-details", explainer, recording);
        Monitor explaining = monitor.part(2 * SIGNAL_SHARE, 1);
        entry.labelling()
                .ifPresent(labelling -> labelling.calls().accept(call -> {
                    if (call.sample() < end) {
                        explaining.progress(call.sample() / (double) end, recording.name());
                        index.add(call);
                        details.add(call);
                    }
                }));
        details.flush();
        index.complete(recording, end, !entry.isAtReference());
        blocks.json(id + "-beats", index::writeTo);
        blocks.json(id, out -> describe(entry, out));
    }

    private void writeSignal(Recording recording, Blocks blocks, String id) {
        Pyramid.write(recording.signal(), shownSamples(recording), blocks, id);
    }

    private void describe(Entry entry, JsonGenerator out) throws IOException {
        Recording recording = entry.recording();
        out.writeStartObject();
        Json.writeTexts(out, "facts", entry.facts());
        out.writeNumberField("fileRate", recording.original().rate());
        describeSignal("signal", recording, out);
        if (entry.other().isPresent()) {
            describeSignal("other", entry.other().get(), out);
        }
        long[] noise = recording.detections().map(Detections::noiseEdges).orElse(new long[0]);
        out.writeFieldName("noiseEdges");
        out.writeArray(noise, 0, noise.length);
        out.writeEndObject();
    }

    private void describeSignal(String field, Recording recording, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart(field);
        out.writeNumberField("rate", recording.rate());
        out.writeNumberField("length", shownSamples(recording));
        out.writeEndObject();
    }

    private void writeContents(List<Entry> entries, int opening, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeStringField("title", options.title());
        out.writeStringField("signalName", options.signalName());
        out.writeStringField("otherName", options.otherName());
        out.writeStringField("version", Resources.version());
        Json.writeTexts(out, "cautions", cautions);
        Json.writeTexts(
                out,
                "records",
                entries.stream().map(entry -> entry.recording().name()).toList());
        out.writeNumberField("opening", opening < entries.size() ? opening : 0);
        out.writeNumberField("valuesInChunk", Track.CHUNK);
        out.writeNumberField("beatsInChunk", Details.CHUNK);
        out.writeNumberField("levelFactor", Pyramid.FACTOR);
        if (explainer.isPresent()) {
            explainer.get().writeModel(out);
        }
        out.writeEndObject();
    }
}
