package org.evobeat.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.learn.CascadePlan;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;

/** Small inputs that many tests share. */
public final class Fixtures {
    public static final Butterworth BAND =
            new Butterworth(Butterworth.Kind.BAND_PASS, 2, 0.5, 45, Butterworth.Phase.CAUSAL);
    public static final Segment SEGMENT = new Segment(Segment.Anchor.DETECTED, 135, 135);

    /** Keeps its warnings. */
    public static final class Warnings implements Monitor {
        public final List<String> all = new CopyOnWriteArrayList<>();

        @Override
        public void progress(double fraction, String message) {}

        @Override
        public void warn(String message) {
            all.add(message);
        }
    }

    private Fixtures() {}

    public static List<Recording> patients(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(new Simulator(60, 360, 0.015, 1)::patient)
                .toList();
    }

    public static Table beats(UnaryOperator<Recording> path, Segment segment) {
        return new Segmenter(segment, 0.15, false)
                .cut(patients(6).stream().map(path).toList(), Monitor.SILENT)
                .beats();
    }

    public static Table beats() {
        return beats(raw -> Sdd.standard().apply(BAND.apply(raw)), SEGMENT);
    }

    public static List<Row> rows(Measure measure, Recording recording, long... marks) {
        List<Row> rows = new ArrayList<>();
        measure.rows(recording, marks, rows::add);
        return rows;
    }

    public static RuleLearner learner(Table table, RuleSettings settings) {
        return new RuleLearner(
                table, "label", Beats.featureColumns(table.spec(), "label", List.of()), settings, Monitor.SILENT);
    }

    public static Model cascade(Table table) {
        return learner(table, RuleSettings.of(Preset.STANDARD))
                .learnCascade(new CascadePlan("N", List.of()))
                .model();
    }

    public static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    /** What KNIME's Normalizer does: other values under the same properties. */
    public static Table rescaled(Table table, String column) {
        float[] values = table.column(column).floats().clone();
        for (int row = 0; row < values.length; row++) {
            values[row] *= 2;
        }
        return table.replace(table.spec().require(column), NumberColumn.of(values));
    }
}
