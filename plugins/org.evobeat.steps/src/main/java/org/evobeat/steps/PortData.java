package org.evobeat.steps;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Table;

/** The value at a port. */
public sealed interface PortData {
    /** At a table port. */
    record OfTable(Table table) implements PortData {}

    /** At a model port. */
    record OfModel(Model model) implements PortData {}

    /** At a figure port. It is made only for a host that shows it, which must ask before it frees any signal. */
    record OfFigure(Supplier<Figure> maker) implements PortData {
        public Figure figure() {
            return maker.get();
        }
    }

    static PortData of(Table table) {
        return new OfTable(table);
    }

    static PortData of(Model model) {
        return new OfModel(model);
    }

    static PortData of(Supplier<Figure> figure) {
        return new OfFigure(figure);
    }

    static List<Table> tables(Collection<PortData> values) {
        return values.stream()
                .filter(OfTable.class::isInstance)
                .map(value -> ((OfTable) value).table())
                .toList();
    }
}
