package org.evobeat.core.path;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.Numbers;

/**
 * The steps that a signal has been through.
 *
 * @param rate the samples per second that enter the first step
 */
public record SignalPath(double rate, List<PathStep> steps) {
    private static final int MAX_STEPS = 32;

    public SignalPath {
        steps = List.copyOf(steps);
        if (steps.size() > MAX_STEPS) {
            throw new BadInputException("A signal path can have " + MAX_STEPS + " steps, and this one has more");
        }
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new BadInputException("The sampling rate must be above 0, but is " + Numbers.plain(rate));
        }
    }

    public static SignalPath raw(double rate) {
        return new SignalPath(rate, List.of());
    }

    public SignalPath then(PathStep step) {
        return new SignalPath(
                rate, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    public Optional<PathStep> last(String node) {
        return steps.stream().filter(step -> step.node().equals(node)).reduce((earlier, later) -> later);
    }

    /** Names the first thing in which another path departs from this one. */
    public String differenceFrom(SignalPath other) {
        if (rate != other.rate) {
            return Numbers.plain(rate) + " Hz against " + Numbers.plain(other.rate) + " Hz";
        }
        int at = 0;
        while (at < steps.size() && at < other.steps.size() && steps.get(at).equals(other.steps.get(at))) {
            at++;
        }
        return describeStep(at) + " against " + other.describeStep(at);
    }

    private String describeStep(int index) {
        return index < steps.size() ? steps.get(index).toString() : "no further step";
    }

    public String toJson() {
        return Json.write(false, this::writeTo);
    }

    public void writeTo(JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeFieldName("rate");
        out.writeNumber(Numbers.plain(rate));
        out.writeArrayFieldStart("steps");
        for (PathStep step : steps) {
            out.writeStartObject();
            out.writeStringField("node", step.node());
            Json.writeTextMap(out, "settings", step.settings());
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    public static SignalPath from(Json json) {
        return new SignalPath(
                json.get("rate").number(),
                json.get("steps")
                        .list(step -> new PathStep(
                                step.get("node").text(), step.get("settings").textMap())));
    }
}
