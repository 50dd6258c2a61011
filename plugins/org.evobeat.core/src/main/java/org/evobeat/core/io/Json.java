package org.evobeat.core.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;

/** A place in a JSON document, read strictly: what is absent or of the wrong type is named in the error. */
public final class Json {
    /** What goes into a document. */
    @FunctionalInterface
    public interface Content {
        void writeTo(JsonGenerator out) throws IOException;
    }

    public static final int MAX_BYTES = 64 << 20;
    /** A name may be repeated for each beat, or for each input of a network. */
    public static final int MAX_NAME = 1000;

    private static final int MAX_DEPTH = 32;
    private static final int MAX_TOKENS = 3_000_000;
    private static final int MAX_DIGITS = 1000;

    private final JsonNode node;
    private final String place;

    private Json(JsonNode node, String place) {
        this.node = node;
        this.place = place;
    }

    public static Json parse(String text) {
        if (text.isBlank()) {
            throw new BadInputException("it is empty");
        }
        try {
            ObjectMapper mapper = new ObjectMapper(strictFactory())
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
            return new Json(mapper.readTree(text), "");
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    "it is past a limit for JSON: " + MAX_DEPTH + " levels, " + Numbers.grouped(MAX_TOKENS)
                            + " tokens, or " + Numbers.grouped(MAX_DIGITS) + " digits in a number",
                    e);
        } catch (NumberFormatException e) {
            throw new BadInputException("it has a number that is out of range", e);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new BadInputException("it is cut off, repeats a field, or is not JSON" + line, e);
        }
    }

    private static JsonFactory strictFactory() {
        return JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxTokenCount(MAX_TOKENS)
                        .maxNumberLength(MAX_DIGITS)
                        .maxStringLength(MAX_BYTES)
                        .build())
                .build();
    }

    /** Writes through Jackson's streaming API, which starts far sooner than its object mapper. */
    public static String write(boolean indented, Content content) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            if (indented) {
                out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return indented ? text + "\n" : text.toString();
    }

    public static void writeTexts(JsonGenerator out, String field, Collection<String> texts) throws IOException {
        out.writeArrayFieldStart(field);
        for (String text : texts) {
            out.writeString(text);
        }
        out.writeEndArray();
    }

    /** With just the digits that give the same 32 bits back. */
    public static void writeFloat(JsonGenerator out, String field, float value) throws IOException {
        out.writeFieldName(field);
        out.writeNumber(Numbers.plainFloat(value));
    }

    public static void writeTextMap(JsonGenerator out, String field, Map<String, String> map) throws IOException {
        out.writeObjectFieldStart(field);
        for (Map.Entry<String, String> entry : new TreeMap<>(map).entrySet()) {
            out.writeStringField(entry.getKey(), entry.getValue());
        }
        out.writeEndObject();
    }

    public boolean has(String field) {
        return node.hasNonNull(field);
    }

    public Json get(String field) {
        String inner = place.isEmpty() ? field : place + "." + field;
        if (!has(field)) {
            throw new BadInputException("\"" + inner + "\" is missing");
        }
        return new Json(node.get(field), inner);
    }

    public String text() {
        require(node.isTextual(), "text");
        return node.textValue();
    }

    /** The name of a class, a feature or a value. */
    public String name() {
        require(text().length() <= MAX_NAME, "a name of at most " + MAX_NAME + " characters");
        return text();
    }

    public boolean flag() {
        require(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    public int integer() {
        require(node.isNumber() && node.doubleValue() == (int) node.doubleValue(), "a whole number");
        return (int) node.doubleValue();
    }

    public double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
        return node.doubleValue();
    }

    /** Rounds the digits straight to 32 bits: by way of a double, they could round twice. */
    public float floatNumber() {
        require(node.isNumber(), "a number");
        float value = Float.parseFloat(node.asText());
        require(Float.isFinite(value), "a 32-bit number");
        return value;
    }

    public <T> List<T> list(Function<Json, T> element) {
        require(node.isArray(), "a list");
        return IntStream.range(0, node.size())
                .mapToObj(i -> element.apply(new Json(node.get(i), place + "[" + i + "]")))
                .toList();
    }

    /** Such as the classes, which must all differ. */
    public List<String> names(int most) {
        List<String> names = list(Json::name);
        require(
                names.size() <= most && new HashSet<>(names).size() == names.size(),
                "a list of at most " + most + " different names");
        return names;
    }

    public Map<String, String> textMap() {
        require(node.isObject(), "an object");
        Map<String, String> map = new TreeMap<>();
        node.fieldNames().forEachRemaining(name -> map.put(name, get(name).text()));
        return map;
    }

    public void require(boolean holds, String expected) {
        if (!holds) {
            throw new BadInputException("\"" + place + "\" must be " + expected);
        }
    }
}
