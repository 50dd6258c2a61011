package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.feature.Balancer;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Class Balancer. */
public final class ClassBalancerStep implements Step {
    enum Balance {
        ONE_AGAINST_REST,
        SMALLEST,
        AT_MOST
    }

    private static final Setting<Balance> BALANCE = Setting.choice(
                    "balance",
                    "Balance",
                    Balance.ONE_AGAINST_REST,
                    new Choice(
                            Balance.ONE_AGAINST_REST,
                            "Normal against the rest",
                            "As many normal rows as all others together, as in the two-phase method."),
                    new Choice(Balance.SMALLEST, "All equal", "Every class is cut down to the smallest."),
                    new Choice(Balance.AT_MOST, "At most", "Every class is cut down to a given size."))
            .described("Which classes are made even.");
    private static final Setting<String> NORMAL = Setting.text("normalClass", "Normal class", "N")
            .described("The class that is weighed against all the others.")
            .when(BALANCE, Balance.ONE_AGAINST_REST);
    private static final Setting<Integer> ROWS = Setting.integer(
                    "rowsPerClass", "Rows per class", 500, 1, Integer.MAX_VALUE)
            .described("A class with fewer rows keeps them all.")
            .when(BALANCE, Balance.AT_MOST);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "ClassBalancer",
                "Class Balancer",
                StepInfo.Group.BEATS,
                "Evens out the classes by dropping rows at random.",
                "Most beats are normal, so a learner gains by calling doubtful beats normal. Balanced rows make it miss fewer abnormal beats, at the price of more false alarms. Balance the training rows only: test rows should keep their real mix. Rows with no class are dropped.",
                List.of(Port.table("Beats", "The training rows.")),
                List.of(Port.table("Balanced beats", "The rows that are kept, in their first order.")),
                List.of(Common.CLASS_COLUMN, BALANCE, NORMAL, ROWS, Common.SEED));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.first(inputs).require(settings.get(Common.CLASS_COLUMN));
        return Map.of(0, Common.first(inputs));
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table beats = inputs.table(0).requireRows("balance");
        String classColumn = settings.get(Common.CLASS_COLUMN);
        int seed = settings.get(Common.SEED);
        return List.of(PortData.of(
                switch (settings.get(BALANCE)) {
                    case ONE_AGAINST_REST ->
                        Balancer.oneAgainstRest(
                                beats, classColumn, settings.get(NORMAL).strip(), seed);
                    case SMALLEST -> Balancer.toSmallest(beats, classColumn, seed);
                    case AT_MOST -> Balancer.toAtMost(beats, classColumn, settings.get(ROWS), seed);
                }));
    }
}
