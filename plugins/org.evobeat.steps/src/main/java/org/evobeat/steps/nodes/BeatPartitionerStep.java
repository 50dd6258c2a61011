package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Partitioner;
import org.evobeat.core.feature.RunSplit;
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

/** The Beat Partitioner. */
public final class BeatPartitionerStep implements Step {
    enum Split {
        BY_PATIENT,
        BY_BEAT,
        DS1_DS2,
        PER_CLASS,
        BY_RUN
    }

    private static final Setting<Split> SPLIT = Setting.choice(
                    "split",
                    "Split",
                    Split.BY_PATIENT,
                    new Choice(
                            Split.BY_PATIENT,
                            "By patient",
                            "Whole patients are drawn for testing, so the score is one for new patients."),
                    new Choice(
                            Split.BY_BEAT,
                            "By beat",
                            "The same share of each class is drawn for testing. Every patient is on both sides, which flatters the score."),
                    new Choice(
                            Split.DS1_DS2,
                            "DS1/DS2",
                            "The standard split of MIT-BIH by record, without the four paced records. Records 201 and 202 are one man, and are kept apart all the same."),
                    new Choice(
                            Split.PER_CLASS,
                            "Rows per class",
                            "Trains on up to a number of rows of each class, but at most half of it, and tests on up to as many others. The rest are left out. Patients are on both sides, which flatters the score."),
                    new Choice(
                            Split.BY_RUN,
                            "By runs of beats",
                            "Each record is cut into runs of rows, and the same share of each record's runs is drawn for testing. Windows of HRV Features that straddle the two sides are left out, so that none shares a beat with the other side. Every patient is on both sides."))
            .described("How the test rows are chosen.");
    private static final Setting<Double> TEST_PERCENT = Setting.number("testPercent", "Test share (%)", 20, 0.1, 99.9)
            .described("The share of the patients, or of the beats, that is kept for testing.")
            .when(SPLIT, Split.BY_PATIENT, Split.BY_BEAT, Split.BY_RUN);
    private static final Setting<Integer> RUN_LENGTH = Setting.integer("runLength", "Rows in a run", 100, 1, 1_000_000)
            .described("Longer runs lose fewer windows at their borders, and spread a rare class less evenly.")
            .when(SPLIT, Split.BY_RUN);
    private static final Setting<Integer> ROWS_PER_CLASS = Setting.integer(
                    "rowsPerClass", "Rows per class", 500, 1, Integer.MAX_VALUE)
            .described("The most rows of one class on each side.")
            .when(SPLIT, Split.PER_CLASS);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatPartitioner",
                "Beat Partitioner",
                StepInfo.Group.BEATS,
                "Splits beats into training and test rows.",
                "Beats of one patient look much alike, so a model that has seen some of them scores far better than it would on someone new. Split by patient, unless you are reproducing a paper that did not.",
                List.of(Port.table(
                        "Beats", "Any table with the column that the split needs: patient, record or the class.")),
                List.of(
                        Port.table("Training beats", "The rows to learn from, in their first order."),
                        Port.table("Test beats", "The rows to score on, in their first order.")),
                List.of(
                        SPLIT,
                        TEST_PERCENT,
                        ROWS_PER_CLASS,
                        RUN_LENGTH,
                        Common.CLASS_COLUMN.when(SPLIT, Split.BY_BEAT, Split.PER_CLASS),
                        Common.SEED.when(SPLIT, Split.BY_PATIENT, Split.BY_BEAT, Split.PER_CLASS, Split.BY_RUN)));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        TableSpec spec = Common.first(inputs);
        spec.require(
                switch (settings.get(SPLIT)) {
                    case BY_PATIENT -> Beats.PATIENT;
                    case BY_BEAT, PER_CLASS -> settings.get(Common.CLASS_COLUMN);
                    case DS1_DS2, BY_RUN -> Beats.RECORD;
                });
        if (settings.get(SPLIT) == Split.BY_RUN) {
            spec.require(Beats.SAMPLE);
        }
        return Map.of(0, spec, 1, spec);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table beats = inputs.table(0).requireRows("split");
        double share = settings.get(TEST_PERCENT) / 100;
        int seed = settings.get(Common.SEED);
        Partitioner.Split split =
                switch (settings.get(SPLIT)) {
                    case BY_PATIENT -> Partitioner.byPatient(beats, share, seed);
                    case BY_BEAT -> Partitioner.byBeat(beats, settings.get(Common.CLASS_COLUMN), share, seed);
                    case DS1_DS2 -> Partitioner.ds1AndDs2(beats, context.monitor());
                    case BY_RUN -> RunSplit.of(beats, settings.get(RUN_LENGTH), share, seed, context.monitor());
                    case PER_CLASS ->
                        Partitioner.perClass(
                                beats, settings.get(Common.CLASS_COLUMN), settings.get(ROWS_PER_CLASS), seed);
                };
        if (List.of(Split.BY_BEAT, Split.PER_CLASS).contains(settings.get(SPLIT))
                && RunSplit.overlap(beats.spec()).orElse(0) > 0) {
            context.monitor()
                    .warn(
                            "These rows are overlapping windows, so test rows share beats with training rows. Split by runs instead");
        }
        return List.of(PortData.of(split.train()), PortData.of(split.test()));
    }
}
