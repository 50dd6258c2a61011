package org.evobeat.core.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.hrv.Transform;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunSplitTest {
    private static Table windows(int intervals) {
        return new Segmenter(new HrvFeatures(Segment.Anchor.REFERENCE, intervals, Transform.FFT), 0.15, false)
                .cut(Fixtures.patients(6), Monitor.SILENT)
                .beats();
    }

    /** The rows of the whole table whose beats lie in one of a side's windows. */
    private static Set<Integer> beatsIn(Table side, Table all, int intervals) {
        List<String> records = Fixtures.texts(all, Beats.RECORD);
        List<String> own = Fixtures.texts(side, Beats.FINGERPRINT);
        Set<Integer> beats = new HashSet<>();
        IntStream.range(0, all.rowCount())
                .filter(row -> own.contains(all.column(Beats.FINGERPRINT).text(row)))
                .forEach(middle -> IntStream.rangeClosed(middle - (intervals + 1) / 2, middle + intervals / 2)
                        .filter(row -> row >= 0
                                && row < records.size()
                                && records.get(row).equals(records.get(middle)))
                        .forEach(beats::add));
        return beats;
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 8})
    void noBeatIsOnBothSidesAndNoneIsLost(int intervals) {
        Table all = windows(intervals);
        Partitioner.Split split = RunSplit.of(all, 20, 0.3, 1, Monitor.SILENT);
        Set<Integer> train = beatsIn(split.train(), all, intervals);
        Set<Integer> test = beatsIn(split.test(), all, intervals);
        assertThat(train).doesNotContainAnyElementsOf(test);
        assertThat(train.size() + test.size()).isGreaterThan(all.rowCount() * 95 / 100);
        assertThat(test.size() / (double) all.rowCount()).isBetween(0.22, 0.38);
    }

    @Test
    void rowsThatAreOutOfOrderOrAbsentShareNoBeatEither() {
        Table all = windows(8);
        int[] backwards = IntStream.iterate(all.rowCount() - 1, row -> row >= 0, row -> row - 1)
                .filter(row -> row % 7 != 0)
                .toArray();
        Partitioner.Split split = RunSplit.of(all.select(backwards), 20, 0.3, 2, Monitor.SILENT);
        assertThat(beatsIn(split.train(), all, 8)).doesNotContainAnyElementsOf(beatsIn(split.test(), all, 8));
    }

    @Test
    void saysWhenNothingIsLeftOrTheOverlapIsUnknown() {
        assertThatThrownBy(() -> RunSplit.of(windows(60), 2, 0.2, 1, Monitor.SILENT))
                .hasMessageContaining("runLength");
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        RunSplit.of(windows(8).keep(List.of(Beats.RECORD, Beats.SAMPLE)), 20, 0.2, 1, warnings);
        assertThat(warnings.all).singleElement().asString().contains("no signal path");
    }
}
