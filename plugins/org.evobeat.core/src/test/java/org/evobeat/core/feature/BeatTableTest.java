package org.evobeat.core.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.junit.jupiter.api.Test;

class BeatTableTest {
    private static final Table BEATS = Fixtures.beats();

    @Test
    void theSimulatorMakesAllEightTypesAndRepeats() {
        assertThat(TextColumn.distinct(BEATS.column("label")))
                .containsExactlyInAnyOrder("N", "L", "R", "V", "/", "A", "f", "F");
        assertThat(Fixtures.texts(Fixtures.beats(), "fingerprint")).isEqualTo(Fixtures.texts(BEATS, "fingerprint"));
    }

    @Test
    void cutsAroundMarksAndCountsTheDetectorsMistakes() {
        Recording ramp = Recording.raw(
                        new Recording.Source("r", "p", "II"),
                        10,
                        new float[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
                        List.of(new Mark(1, "V"), new Mark(2, "+"), new Mark(5, "N")))
                .withDetections(
                        new Detections(new long[] {0, 9}), Sdd.standard().toStep());
        Segment segment = new Segment(Segment.Anchor.DETECTED, 1, 2);
        Segmenter.Result all = new Segmenter(segment, 0.15, true).cut(List.of(ramp), Monitor.SILENT);
        assertThat(Fixtures.texts(all.beats(), "label")).containsExactly("V", null);
        assertThat(all.beats().column("before1").floats()).containsExactly(0, 8);
        assertThat(all.beats().column("after1").floats()).containsExactly(1, 9);
        assertThat(all.counts().columns())
                .extracting(column -> column.text(0))
                .containsExactly("r", "2", "2", "1", "1");
        assertThat(new Segmenter(segment, 0.15, false)
                        .cut(List.of(ramp), Monitor.SILENT)
                        .beats()
                        .rowCount())
                .isOne();
    }

    @Test
    void thePathSurvivesFilteringAndSorting() {
        Lineage lineage = Fingerprint.verify(BEATS.select(new int[] {40, 7, 19}), List.of("peak"));
        assertThat(((Lineage.Known) lineage).path().steps())
                .extracting(PathStep::node)
                .containsExactly("Butterworth Filter", "SDD Detector", "Beat Segmenter");
    }

    @Test
    void thePathIsLostWithChangedOrForeignValues() {
        assertThat(Fingerprint.verify(Fixtures.rescaled(BEATS, "after7"), List.of("peak"))
                        .toString())
                .contains("changed the values");
        assertThat(Fingerprint.verify(BEATS, List.of("age")).toString()).contains("\"age\" is not made by");
    }

    @Test
    void choosingColumnsKeepsThePathButDoesNotClearChangedValues() {
        List<String> kept = List.of("label", "fingerprint", "peak", "after7");
        assertThat(Fingerprint.verify(Fingerprint.keepColumns(BEATS, kept), List.of("peak")))
                .isEqualTo(Fingerprint.verify(BEATS, List.of("peak")));
        Table changed = Fingerprint.keepColumns(Fixtures.rescaled(BEATS, "after7"), kept);
        assertThat(Fingerprint.verify(changed, List.of("peak")).toString()).contains("changed the values");
        Table cut = Fingerprint.keepColumns(BEATS.keep(kept), kept);
        assertThat(Fingerprint.verify(cut, List.of("peak")).toString()).contains("was removed");
    }

    @Test
    void splitsByBeatWithEveryRowOnOneSide() {
        Partitioner.Split split = Partitioner.byBeat(BEATS, "label", 0.2, 1);
        assertThat(split.test().rowCount()).isEqualTo(Math.round(BEATS.rowCount() * 0.2));
        assertThat(Stream.of(split.train(), split.test()).flatMap(side -> Fixtures.texts(side, "fingerprint").stream()))
                .containsExactlyInAnyOrderElementsOf(Fixtures.texts(BEATS, "fingerprint"));
        assertThat(Fixtures.texts(Partitioner.byBeat(BEATS, "label", 0.2, 2).test(), "sample"))
                .isNotEqualTo(Fixtures.texts(split.test(), "sample"));
    }

    @Test
    void trainsOnAtMostHalfOfAClassAndTestsOnOthers() {
        String labels = "N".repeat(30) + "V".repeat(7) + "F" + "?";
        Table table = new Table(
                TableSpec.of(ColumnSpec.text("label"), ColumnSpec.text("row")),
                List.of(
                        TextColumn.generate(
                                labels.length(),
                                row -> labels.charAt(row) == '?' ? null : labels.substring(row, row + 1)),
                        TextColumn.generate(labels.length(), Integer::toString)));
        Partitioner.Split split = Partitioner.perClass(table, "label", 5, 1);
        assertThat(String.join("", Fixtures.texts(split.train(), "label"))).isEqualTo("NNNNNVVV");
        assertThat(String.join("", Fixtures.texts(split.test(), "label"))).isEqualTo("NNNNNVVVVF");
        assertThat(Fixtures.texts(split.test(), "row"))
                .doesNotContainAnyElementsOf(Fixtures.texts(split.train(), "row"))
                .isNotEqualTo(Fixtures.texts(
                        Partitioner.perClass(table, "label", 5, 2).test(), "row"));
        assertThatThrownBy(() -> Partitioner.perClass(table, "row", 5, 1)).hasMessageContaining("has two rows");
    }

    @Test
    void splitsByPatientWithNobodyOnBothSides() {
        Partitioner.Split split = Partitioner.byPatient(BEATS, 0.3, 1);
        assertThat(TextColumn.distinct(split.test().column("patient")))
                .hasSize(2)
                .doesNotContainAnyElementsOf(TextColumn.distinct(split.train().column("patient")));
    }

    @Test
    void theStandardSplitLeavesOutOtherRecordsAndSaysSo() {
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        Partitioner.Split split = Partitioner.ds1AndDs2(
                new Table(TableSpec.of(ColumnSpec.text("record")), List.of(TextColumn.of("100", "101", "102"))),
                warnings);
        assertThat(Fixtures.texts(split.train(), "record")).containsExactly("101");
        assertThat(Fixtures.texts(split.test(), "record")).containsExactly("100");
        assertThat(warnings.all).singleElement().asString().endsWith("102");
    }

    @Test
    void balancesInEachWay() {
        Table table = new Table(
                TableSpec.of(ColumnSpec.text("label")),
                List.of(TextColumn.of("N", "N", "V", "N", null, "N", "A", "V", "N")));
        assertThat(Fixtures.texts(Balancer.oneAgainstRest(table, "label", "N", 1), "label"))
                .containsExactlyInAnyOrder("N", "N", "N", "V", "V", "A");
        assertThat(Fixtures.texts(Balancer.toSmallest(table, "label", 1), "label"))
                .containsExactlyInAnyOrder("N", "V", "A");
        assertThat(Fixtures.texts(Balancer.toAtMost(table, "label", 2, 1), "label"))
                .containsExactlyInAnyOrder("N", "N", "V", "V", "A");
    }
}
