package org.evobeat.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.Png;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;

/** Builds a page. Everything that it is given is text, so no name from a file can become markup. */
public final class HtmlPage {
    /** With fewer sections than this, a page needs no list of them. */
    private static final int SECTIONS_TO_LIST = 5;
    /** A cell with more letters than this may take several lines. */
    private static final int LONGEST_UNWRAPPED = 24;

    private final String title;
    private final List<String> sections = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    /** What stands before the first heading is the summary, and the list of sections follows it. */
    private int summaryEnd;

    private boolean lacksFigure;

    public HtmlPage(String title) {
        this.title = title;
    }

    public HtmlPage heading(String text) {
        summaryEnd = sections.isEmpty() ? body.length() : summaryEnd;
        sections.add(text);
        body.append("<h2 id=\"section-" + sections.size() + "\">" + escape(text) + "</h2>\n");
        return this;
    }

    public HtmlPage paragraph(String text) {
        return element("p", text);
    }

    /** Text whose lines and spaces are kept. */
    public HtmlPage preformatted(String text) {
        return element("pre", text);
    }

    /** A paragraph that the reader must not miss. */
    public HtmlPage caution(String text) {
        body.append("<p class=\"caution\">").append(escape(text)).append("</p>\n");
        return this;
    }

    public HtmlPage list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
        return this;
    }

    /** Content that is closed until the reader opens it. */
    public HtmlPage folded(String summary, Consumer<HtmlPage> content) {
        body.append("<details>\n");
        element("summary", summary);
        content.accept(this);
        body.append("</details>\n");
        return this;
    }

    /** The picture goes into the page itself. Where it cannot be drawn, the page says so. */
    public HtmlPage figure(Figure figure, String howToRead, Monitor monitor) {
        // A machine that cannot draw one figure can draw none, and one warning says why.
        Optional<byte[]> png = Png.of(figure, lacksFigure ? Monitor.SILENT : monitor);
        if (png.isEmpty()) {
            lacksFigure = true;
            return caution(
                    "The figure \"" + figure.title() + "\" could not be drawn on the machine that wrote this page.");
        }
        body.append("<figure><img width=\"" + Png.WIDTH + "\" alt=\"")
                .append(escape((figure.title() + ". " + figure.note()).strip()))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png.get()))
                .append("\">\n");
        element("figcaption", howToRead);
        body.append("</figure>\n");
        return this;
    }

    /** Numbers get two decimals, and what is missing gets a dash. */
    public HtmlPage table(Table table) {
        return table(table, (row, column) -> false);
    }

    /** Says which cells stand out. */
    @FunctionalInterface
    public interface Emphasis {
        boolean marks(int row, int column);
    }

    public HtmlPage table(Table table, Emphasis emphasis) {
        body.append("<div class=\"scroll\"><table>\n<thead><tr>");
        List<ColumnSpec> specs = table.spec().columns();
        specs.forEach(column -> cell("th", column, column.name().replace(" %", "\u00a0%"), false));
        body.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < table.rowCount(); row++) {
            body.append("<tr>");
            for (int column = 0; column < specs.size(); column++) {
                cell("td", specs.get(column), text(table.columns().get(column), row), emphasis.marks(row, column));
            }
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
        return this;
    }

    private static String text(Column column, int row) {
        if (column.isMissing(row)) {
            return "\u2013";
        }
        if (column instanceof IntegerColumn integers) {
            return Numbers.grouped(integers.get(row));
        }
        return column instanceof NumberColumn ? Numbers.fixed(column.number(row), 2) : String.valueOf(column.text(row));
    }

    private void cell(String tag, ColumnSpec column, String text, boolean marked) {
        String kind = column.type().isNumeric() ? "number" : text.length() > LONGEST_UNWRAPPED ? "prose" : "";
        String classes = (kind + (marked ? " marked" : "")).strip();
        body.append('<')
                .append(tag)
                .append(classes.isEmpty() ? ">" : " class=\"" + classes + "\">")
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private HtmlPage element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private String contents() {
        return sections.size() < SECTIONS_TO_LIST
                ? ""
                : IntStream.range(0, sections.size())
                        .mapToObj(index ->
                                "<a href=\"#section-" + (index + 1) + "\">" + escape(sections.get(index)) + "</a>")
                        .collect(Collectors.joining("\n", "<nav aria-label=\"Sections\">\n", "\n</nav>\n"));
    }

    /** The whole page, which needs no other file. Its empty icon keeps a browser from asking for one. */
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + "<title>" + escape(title) + "</title>\n<style>\n"
                + Resources.text(HtmlPage.class, "report.css") + "</style>\n</head>\n<body>\n"
                + "<h1>" + escape(title) + "</h1>\n" + body.substring(0, summaryEnd) + contents()
                + body.substring(summaryEnd) + "<footer>EvoBeat " + Resources.version()
                + ". For research and teaching, not diagnosis.</footer>\n</body>\n</html>\n";
    }

    public void write(Path file) {
        AtomicFile.writeText(file, html());
    }
}
