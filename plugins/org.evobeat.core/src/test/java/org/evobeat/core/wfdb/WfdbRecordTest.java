package org.evobeat.core.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.RecordingCodec;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WfdbRecordTest {
    @TempDir
    Path folder;

    @Test
    void readsMitBihWithEveryBeatAndNoWarning() {
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        List<Recording> all = WfdbFolder.read(Needs.data("mitdb"), List.of(), "", "atr", warnings);
        assertThat(all).hasSize(48).allMatch(recording -> recording.millivolts().length == 650_000);
        assertThat(all.stream()
                        .mapToInt(recording -> recording.referenceBeats().size())
                        .sum())
                .isEqualTo(109_494);
        assertThat(all)
                .filteredOn(recording -> !recording.source().lead().equals("MLII"))
                .extracting(Recording::name)
                .containsExactly("102", "104");
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void agreesWithWfdbPythonOrRefusesTheFormat() throws IOException {
        Path samples = Needs.data("wfdb-samples");
        int compared = 0;
        for (String line : Files.readAllLines(samples.resolve("expected.tsv")).stream()
                .skip(1)
                .toList()) {
            String[] row = line.split("\t", -1);
            Lead lead;
            double[] values = new double[Integer.parseInt(row[4])];
            try {
                WfdbRecord record = WfdbRecord.open(samples.resolve(row[0]));
                lead = record.leads().get(Integer.parseInt(row[1]) - 1);
                record.read(Integer.parseInt(row[1]) - 1, 0, Monitor.SILENT).read(values);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("supported");
                continue;
            }
            double[] present = Arrays.stream(values).filter(Double::isFinite).toArray();
            double magnitude = Double.parseDouble(row[9]);
            assertThat(lead.rate()).as(line).isCloseTo(Double.parseDouble(row[3]), within(1e-6));
            assertThat(lead.length()).as(line).isEqualTo(values.length);
            assertThat(values.length - present.length).as(line).isEqualTo(Integer.parseInt(row[5]));
            assertThat(Arrays.stream(present).sum())
                    .as(line)
                    .isCloseTo(Double.parseDouble(row[8]), within(magnitude * 1e-7));
            assertThat(Arrays.stream(present).map(Math::abs).sum())
                    .as(line)
                    .isCloseTo(magnitude, within(magnitude * 1e-7));
            compared++;
        }
        assertThat(compared).isGreaterThan(50);
    }

    @Test
    void givesModelsMillivolts() throws IOException {
        Files.write(folder.resolve("r.dat"), new byte[] {(byte) 0xE8, 0x03});
        Files.writeString(folder.resolve("r.hea"), "r 1 360 1\r\nr.dat 16 2/uV\r\n");
        assertThat(WfdbRecord.open(folder.resolve("r"))
                        .recording("", "atr", Monitor.SILENT)
                        .millivolts())
                .containsExactly(0.5f);
    }

    @Test
    void aHeaderCannotReachOutsideItsFolder() throws IOException {
        Files.writeString(folder.resolve("r.hea"), "r 1 360 1\n../r.dat 16\n");
        assertThatThrownBy(() -> WfdbRecord.open(folder.resolve("r")).read(0, 0, Monitor.SILENT))
                .hasMessageContaining("outside its own folder");
    }

    @Test
    void marksSurviveWritingWithLongGapsAndTheirOwnClock() {
        List<Mark> marks =
                List.of(new Mark(0, "N"), new Mark(1023, "V"), new Mark(2048, "/"), new Mark(5_000_000_000L, "A"));
        Path file = folder.resolve("r.qrs");
        AnnotationWriter.write(file, marks, 720, 360);
        assertThat(AnnotationReader.read(file, 360, 720, Monitor.SILENT)).isEqualTo(marks);
        assertThat(AnnotationReader.read(file, 360, 360, Monitor.SILENT).get(2).sample())
                .isEqualTo(1024);
    }

    @Test
    void anEcgCellKeepsEverythingAndKnowsWhenItIsCutOff() throws IOException {
        Recording recording =
                Sdd.standard().apply(Fixtures.BAND.apply(Fixtures.patients(1).get(0)));
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        RecordingCodec.write(recording, stored);
        assertThat(RecordingCodec.read(new ByteArrayInputStream(stored.toByteArray())))
                .usingRecursiveComparison()
                .isEqualTo(recording);
        assertThatThrownBy(
                        () -> RecordingCodec.read(new ByteArrayInputStream(stored.toByteArray(), 0, stored.size() - 1)))
                .hasMessageContaining("cut off");
    }
}
