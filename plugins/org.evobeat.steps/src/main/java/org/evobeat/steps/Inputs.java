package org.evobeat.steps;

import java.util.Map;
import java.util.Optional;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Table;

/** The values at a step's connected input ports, by port index. */
public record Inputs(Map<Integer, PortData> connected) {
    public Inputs {
        connected = Map.copyOf(connected);
    }

    public Table table(int port) {
        return optionalTable(port).orElseThrow();
    }

    public Model model(int port) {
        return optionalModel(port).orElseThrow();
    }

    public Optional<Table> optionalTable(int port) {
        return connected.get(port) instanceof PortData.OfTable data ? Optional.of(data.table()) : Optional.empty();
    }

    public Optional<Model> optionalModel(int port) {
        return connected.get(port) instanceof PortData.OfModel data ? Optional.of(data.model()) : Optional.empty();
    }
}
