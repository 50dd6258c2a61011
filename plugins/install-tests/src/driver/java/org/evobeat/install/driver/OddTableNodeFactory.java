package org.evobeat.install.driver;

import java.util.List;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.MissingCell;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A source of the cells that are easiest to lose on the way through a step. */
public final class OddTableNodeFactory extends DefaultNodeFactory {
    private static final int ROWS = 24;
    private static final DataCell MISSING = DataType.getMissingCell();
    private static final DataCell FAILED = new MissingCell("the sensor fell off");

    private record Cycle(String name, DataType type, DataCell... cells) {
        DataColumnSpec spec() {
            DataColumnSpecCreator creator = new DataColumnSpecCreator(name, type);
            creator.setProperties(new DataColumnProperties(Map.of("owner", "the " + name + " column")));
            return creator.createSpec();
        }
    }

    private static final List<Cycle> COLUMNS = List.of(
            new Cycle("label", StringCell.TYPE, new StringCell("N"), new StringCell("V")),
            new Cycle("x", DoubleCell.TYPE, new DoubleCell(0.1), new DoubleCell(7.3)),
            new Cycle(
                    "double",
                    DoubleCell.TYPE,
                    new DoubleCell(-0.0),
                    new DoubleCell(Math.PI),
                    new DoubleCell(Double.NaN),
                    new DoubleCell(Double.MAX_VALUE),
                    new DoubleCell(Double.MIN_VALUE),
                    new DoubleCell(Double.NEGATIVE_INFINITY),
                    new IntCell(3),
                    new LongCell(Long.MAX_VALUE - 1),
                    MISSING,
                    FAILED),
            new Cycle("int", IntCell.TYPE, new IntCell(Integer.MIN_VALUE), BooleanCell.TRUE, MISSING, FAILED),
            new Cycle("long", LongCell.TYPE, new LongCell(Long.MAX_VALUE - 1), new IntCell(1), MISSING),
            new Cycle("text", StringCell.TYPE, new StringCell(""), new StringCell("\u00b5V\n?"), MISSING, FAILED),
            new Cycle("flag", BooleanCell.TYPE, BooleanCell.TRUE, BooleanCell.FALSE, FAILED),
            new Cycle(
                    "list",
                    ListCell.getCollectionType(IntCell.TYPE),
                    CollectionCellFactory.createListCell(List.of(new IntCell(1), new IntCell(2))),
                    MISSING));
    private static final DataTableSpec SPEC =
            new DataTableSpec(COLUMNS.stream().map(Cycle::spec).toArray(DataColumnSpec[]::new));

    public OddTableNodeFactory() {
        super(DefaultNode.create()
                .name("Odd Table")
                .icon("")
                .shortDescription("Odd cells.")
                .fullDescription("Odd cells.")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable("Table", "Odd cells."))
                .model(model -> model.withoutParameters()
                        .configure((in, out) -> out.setOutSpecs(SPEC))
                        .execute((in, out) -> out.setOutData(table(in.getExecutionContext())))));
    }

    private static BufferedDataTable table(ExecutionContext execution) {
        BufferedDataContainer container = execution.createDataContainer(SPEC);
        for (int index = 0; index < ROWS; index++) {
            int row = index;
            container.addRowToTable(new DefaultRow(
                    "beat " + (ROWS - row),
                    COLUMNS.stream()
                            .map(column -> column.cells()[row % column.cells().length])
                            .toList()));
        }
        container.close();
        return container.getTable();
    }
}
