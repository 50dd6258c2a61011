package org.evobeat.core.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.genetic.TreeScores;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** The Tree Scorer's table in a report, alone or beside what the hrv-genetic-programming paper claims. */
final class TreesReport {
    private static final String CLAIM = "paper's accuracy %";
    private static final Map<String, Double> CLAIMS =
            Map.of("N", 98.75, "L", 98.93, "R", 99.10, "V", 99.46, "F", 99.82, "A", 99.46, "/", 99.82);

    private TreesReport() {}

    static void addAlone(HtmlPage page, Table trees) {
        addTable(page.heading("Each tree alone"), trees);
    }

    static void addBesidePaper(HtmlPage page, Optional<Table> scored) {
        page.heading(Paper.HEADING);
        if (scored.isEmpty()) {
            page.caution(
                    "The paper scores each tree alone. Connect a Tree Scorer to set our trees beside its figures.");
            return;
        }
        Table trees = scored.get();
        TableBuilder builder = new TableBuilder(TableSpec.of(ColumnSpec.number(CLAIM)));
        for (int row = 0; row < trees.rowCount(); row++) {
            builder.add(CLAIMS.getOrDefault(
                    String.valueOf(trees.column(TreeScores.CLASS).text(row)), Double.NaN));
        }
        Table claims = builder.build();
        addTable(page, trees.append(claims));
        Column claimed = claims.column(CLAIM);
        page.paragraph("The paper does not say which windows it chose, or how it kept training and test windows apart. "
                + reached("Our trees", trees.column(TreeScores.TREE), claimed)
                + reached(" The forests", trees.column(TreeScores.FOREST), claimed));
    }

    private static String reached(String who, Column ours, Column claimed) {
        List<Boolean> met = IntStream.range(0, ours.size())
                .filter(row -> !ours.isMissing(row) && !claimed.isMissing(row))
                .mapToObj(row -> ours.number(row) >= claimed.number(row))
                .toList();
        return met.isEmpty()
                ? ""
                : who + " reach its figure for "
                        + met.stream().filter(yes -> yes).count() + " of " + met.size() + " classes.";
    }

    private static void addTable(HtmlPage page, Table trees) {
        int marked = trees.spec().indexOf(TreeScores.TREE);
        page.paragraph(
                        "Each tree is asked whether a test row is of its class, whatever the other trees say. Balanced accuracy is the mean of Se and specificity. Each random forest learned from the same balanced rows as the tree beside it.")
                .table(trees, (row, column) -> column == marked);
    }
}
