package org.evobeat.knime.settings;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.evobeat.core.table.ColumnType;
import org.evobeat.knime.table.TableSpecs;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The columns of an input table that a dialog offers. */
public abstract class ColumnChoices implements ColumnChoicesProvider {
    private final int port;
    private final Set<ColumnType> types;

    private ColumnChoices(int port, Set<ColumnType> types) {
        this.port = port;
        this.types = types;
    }

    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        return input.getInTableSpec(port).stream()
                .flatMap(DataTableSpec::stream)
                .filter(column -> types.contains(TableSpecs.typeOf(column)))
                .toList();
    }

    /** Columns that can hold a class or a name. */
    public abstract static class TextOrInteger extends ColumnChoices {
        protected TextOrInteger(int port) {
            super(port, EnumSet.of(ColumnType.TEXT, ColumnType.INTEGER));
        }
    }

    /** Every column. */
    public abstract static class Any extends ColumnChoices {
        protected Any(int port) {
            super(port, EnumSet.allOf(ColumnType.class));
        }
    }
}
