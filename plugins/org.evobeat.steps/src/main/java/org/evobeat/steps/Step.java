package org.evobeat.steps;

import java.util.List;
import java.util.Map;
import org.evobeat.core.table.TableSpec;

/**
 * A node's whole behaviour. KNIME and the command line both run it: {@link #configure} first, then {@link #execute}.
 * A step holds no state, and reports what the user can mend as a {@link org.evobeat.core.BadInputException}.
 */
public interface Step {
    StepInfo info();

    /**
     * Checks the settings against the input tables' columns, and gives the columns of each output table. Both maps go
     * by port index; other kinds of port and unconnected ports have no entry. Nor has an output whose columns depend on
     * the data: the nodes after it are checked once it has run.
     */
    Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs);

    /** Gives a value for each output port. A table has the columns that {@link #configure} promised. */
    List<PortData> execute(Settings settings, Inputs inputs, Context context);
}
