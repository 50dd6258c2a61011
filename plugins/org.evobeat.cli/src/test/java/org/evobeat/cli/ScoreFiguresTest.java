package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.evobeat.core.figure.BoxChart;
import org.evobeat.core.figure.BoxChart.Box;
import org.evobeat.core.figure.BoxChart.Dot;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.MatrixChart;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.PortData;
import org.junit.jupiter.api.Test;

/** What the scorers' image ports show. */
class ScoreFiguresTest {
    private static final int ROC = 5;
    private static final int CONFUSION = 6;
    private static final int PATIENTS = 7;

    private final Host host = new Host();
    private final TableBuilder rows = new TableBuilder(
            TableSpec.of(ColumnSpec.text("patient"), ColumnSpec.text("label"), ColumnSpec.text("predicted")));

    private void add(String patient, String actual, String predicted, int beats) {
        for (int beat = 0; beat < beats; beat++) {
            rows.add(patient, actual, predicted);
        }
    }

    private List<PortData> score(Table table) {
        return host.run("BeatScorer", Map.of("folder", ""), PortData.of(table));
    }

    private List<PortData> scoreTwoPatients() {
        add("calm", "N", "N", 8);
        add("calm", "N", "V", 1);
        add("calm", "A", "V", 1);
        add("busy", "V", "V", 3);
        add("busy", "V", "N", 1);
        return score(rows.build());
    }

    private static MatrixChart matrix(PortData port) {
        return (MatrixChart) Host.figure(port).charts().get(0);
    }

    private static List<Box> boxes(PortData port, int chart) {
        return ((BoxChart) Host.figure(port).charts().get(chart)).boxes();
    }

    @Test
    void theMatrixHasARowForEachActualClassShadedByItsShare() {
        MatrixChart matrix = matrix(scoreTwoPatients().get(CONFUSION));

        assertThat(matrix.rows().names()).containsExactly("N", "V", "A");
        assertThat(matrix.counts()).isDeepEqualTo(new long[][] {{8, 1, 0}, {1, 3, 0}, {0, 1, 0}});
        assertThat(matrix.percent(1, 0)).isEqualTo(25);
    }

    @Test
    void patientsArePartedByTheirShareOfAbnormalBeats() {
        PortData figure = scoreTwoPatients().get(PATIENTS);

        assertThat(boxes(figure, 0))
                .extracting(Box::name, Box::dots)
                .containsExactly(
                        tuple("All patients (2)", List.of(new Dot("busy", 75), new Dot("calm", 90))),
                        tuple("Mostly normal beats (1)", List.of(new Dot("calm", 90))),
                        tuple("Half or more abnormal (1)", List.of(new Dot("busy", 75))));
        assertThat(boxes(figure, 1).get(0).dots())
                .as("A called V is wrong here")
                .contains(new Dot("calm", 80));
    }

    @Test
    void manyClassesWithLongNamesAreCutToTheCommonest() {
        String name = "a class whose name is far longer than any axis could hold, number ";
        for (int label = 0; label < 40; label++) {
            add("patient " + label, name + label, name + label, 50 - label);
            add("patient " + label, name + label, name + 39, 1);
        }

        List<PortData> outputs = score(rows.build());

        MatrixChart matrix = matrix(outputs.get(CONFUSION));
        assertThat(matrix.rows().names()).hasSize(22).startsWith(name + 0);
        assertThat(matrix.columns().names()).hasSize(23).endsWith("other");
        assertThat(matrix.counts()[0]).startsWith(50).endsWith(1);
        assertThat(Host.figure(outputs.get(CONFUSION)).note()).contains("18 rarest classes have no row");
        host.paint(outputs.get(CONFUSION));
        host.paint(outputs.get(PATIENTS));
    }

    @Test
    void oneBeatOfOnePatientIsDrawn() {
        add("alone", "N", "N", 1);

        List<PortData> outputs = score(rows.build());

        assertThat(Host.figure(outputs.get(ROC)).note()).contains("two classes");
        assertThat(boxes(outputs.get(PATIENTS), 0)).extracting(Box::name).containsExactly("All patients (1)");
        outputs.subList(ROC, PATIENTS + 1).forEach(host::paint);
    }

    @Test
    void rowsWithNoPatientsGetTheReasonInPlaceOfBoxes() {
        add("unused", "N", "V", 2);

        Figure figure = Host.figure(
                score(rows.build().keep(List.of("label", "predicted"))).get(PATIENTS));

        assertThat(figure.charts()).isEmpty();
        assertThat(figure.note()).contains("no patients");
    }

    @Test
    void aDetectorIsNotShownAsIfItCalledEveryBeatNormal() {
        List<Mark> reference =
                List.of(new Mark(360, "N"), new Mark(720, "V"), new Mark(1080, "V"), new Mark(1440, "N"));
        Recording recording = Recording.raw(new Recording.Source("r", "p", "II"), 360, new float[3600], reference)
                .withGivenDetections(new Detections(new long[] {360, 540, 720, 900, 1440}));

        List<PortData> outputs = host.run(
                "Ec57Scorer",
                Map.of("folder", "", "fromSeconds", 0.0),
                PortData.of(Recordings.toTable(List.of(recording))));

        assertThat(matrix(outputs.get(2)).counts()).isDeepEqualTo(new long[][] {{3, 1}, {2, 0}});
        assertThat(boxes(outputs.get(3), 0))
                .extracting(Box::name, Box::dots)
                .containsExactly(
                        tuple("QRS Se (1)", List.of(new Dot("r", 75))), tuple("QRS +P (1)", List.of(new Dot("r", 60))));
    }
}
