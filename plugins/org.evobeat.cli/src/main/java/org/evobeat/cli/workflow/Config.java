package org.evobeat.cli.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.io.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A {@code config} element of KNIME's XML files: entries and further configs, each under a key. */
final class Config {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ELEMENTS = 200_000;
    /** KNIME writes control characters as %%00010 and the like. */
    private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

    private final String key;
    private final List<Config> children = new ArrayList<>();
    private final Map<String, String> entries = new HashMap<>();

    private Config(String key) {
        this.key = key;
    }

    static Config parse(byte[] xml) {
        // An editor that saves as UTF-16 leaves the declaration of UTF-8 as it was.
        InputSource source = TextFile.isUtf16(xml)
                ? new InputSource(new StringReader(TextFile.decode(xml)))
                : new InputSource(new ByteArrayInputStream(xml));
        try {
            Builder builder = new Builder();
            parser().parse(source, builder);
            return builder.document.children.stream()
                    .findFirst()
                    .orElseThrow(() -> new SAXException("It does not start with a config element"));
        } catch (SAXException | IOException e) {
            throw new BadInputException("it is cut off, or is not one of KNIME's files: " + e.getMessage(), e);
        }
    }

    /** With no DOCTYPE, a file can declare no entity, and so can neither load another nor grow. */
    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's parser has these features", e);
        }
    }

    private static final class Builder extends DefaultHandler {
        private final Config document = new Config("");
        private final Deque<Config> open = new ArrayDeque<>(List.of(document));
        private int elements;

        @Override
        public void startElement(String namespace, String localName, String tag, Attributes attributes) {
            if (open.size() > MAX_DEPTH || ++elements > MAX_ELEMENTS) {
                throw new BadInputException("it is past a limit for XML: " + MAX_DEPTH + " levels, or "
                        + Numbers.grouped(MAX_ELEMENTS) + " elements");
            }
            Config element = new Config(requireNonNullElse(attributes.getValue("key"), ""));
            if (tag.equals("config")) {
                open.element().children.add(element);
            } else if (tag.equals("entry") && !"true".equals(attributes.getValue("isnull"))) {
                open.element().entries.putIfAbsent(element.key, requireNonNullElse(attributes.getValue("value"), ""));
            }
            open.push(element);
        }

        @Override
        public void endElement(String namespace, String localName, String tag) {
            open.pop();
        }
    }

    String key() {
        return key;
    }

    List<Config> children() {
        return children;
    }

    Optional<Config> child(String wanted) {
        return children.stream().filter(child -> child.key.equals(wanted)).findFirst();
    }

    /** Empty where the entry is absent or null. */
    Optional<String> text(String entry) {
        return Optional.ofNullable(entries.get(entry))
                .map(value -> ESCAPE.matcher(value)
                        .replaceAll(
                                code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1))))));
    }

    String requireText(String entry) {
        return text(entry).orElseThrow(() -> new BadInputException("\"" + key + "\" has no entry \"" + entry + "\""));
    }

    int integer(String entry) {
        try {
            return Integer.parseInt(requireText(entry).strip());
        } catch (NumberFormatException e) {
            throw new BadInputException("\"" + entry + "\" in \"" + key + "\" is not a whole number", e);
        }
    }

    /** This config and all that lie within it. */
    Stream<Config> descendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Config::descendants));
    }
}
