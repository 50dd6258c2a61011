package org.evobeat.cli.workflow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A {@code config} element of KNIME's XML files: entries and further configs, each under a key. */
final class Config {
    private static final int MAX_BYTES = 16 << 20;
    /** KNIME writes control characters as %%00010 and the like. */
    private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

    private final Element element;

    private Config(Element element) {
        this.element = element;
    }

    static Config read(Path file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new Config(builder.parse(new ByteArrayInputStream(TextFile.readBytes(file, MAX_BYTES)))
                    .getDocumentElement());
        } catch (SAXException | IOException e) {
            throw new BadInputException(file + " is cut off, or is not one of KNIME's files: " + e.getMessage(), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's parser has these features", e);
        }
    }

    String key() {
        return element.getAttribute("key");
    }

    List<Config> children() {
        return elements("config").map(Config::new).toList();
    }

    Optional<Config> child(String key) {
        return children().stream().filter(child -> child.key().equals(key)).findFirst();
    }

    /** Empty where the entry is absent or null. */
    Optional<String> text(String key) {
        return elements("entry")
                .filter(entry -> entry.getAttribute("key").equals(key)
                        && !entry.getAttribute("isnull").equals("true"))
                .findFirst()
                .map(entry -> ESCAPE.matcher(entry.getAttribute("value"))
                        .replaceAll(
                                code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1))))));
    }

    String requireText(String key) {
        return text(key).orElseThrow(() -> new BadInputException("\"" + key() + "\" has no entry \"" + key + "\""));
    }

    int integer(String key) {
        try {
            return Integer.parseInt(requireText(key));
        } catch (NumberFormatException e) {
            throw new BadInputException("\"" + key + "\" in \"" + key() + "\" is not a whole number", e);
        }
    }

    /** This config and all that lie within it. */
    Stream<Config> descendants() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Config::descendants));
    }

    private Stream<Element> elements(String tag) {
        return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(node -> node.getNodeName().equals(tag))
                .map(Element.class::cast);
    }
}
