package org.evobeat.core.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.record.Clock;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;

/** Writes what the page says when a labelled beat is clicked, a few hundred beats to a block. */
final class Details {
    static final int CHUNK = 512;

    private final Blocks blocks;
    private final String id;
    private final Optional<Explainer> explainer;
    private final Signal.Cursor signal;
    private final Clock toSignal;
    private final List<Call> waiting = new ArrayList<>();
    private int chunks;

    Details(Blocks blocks, String id, Optional<Explainer> explainer, Recording recording) {
        this.blocks = blocks;
        this.id = id;
        this.explainer = explainer;
        signal = recording.signal().cursor();
        toSignal = Clock.between(recording.original().rate(), recording.rate());
    }

    void add(Call call) {
        waiting.add(call);
        if (waiting.size() == CHUNK) {
            flush();
        }
    }

    void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        blocks.json(id + "-" + chunks++, out -> {
            out.writeStartArray();
            for (Call call : waiting) {
                write(call, out);
            }
            out.writeEndArray();
        });
        waiting.clear();
    }

    private void write(Call call, JsonGenerator out) throws IOException {
        out.writeStartObject();
        if (Double.isFinite(call.confidence())) {
            out.writeNumberField("confidence", Math.round(1000 * call.confidence()) / 1000.0);
        }
        if (explainer.isEmpty() || !explainer.get().explain(call, signal, toSignal.at(call.sample()), out)) {
            out.writeStringField("ruleText", call.rule());
            out.writeStringField("reason", call.reason());
        }
        out.writeEndObject();
    }
}
