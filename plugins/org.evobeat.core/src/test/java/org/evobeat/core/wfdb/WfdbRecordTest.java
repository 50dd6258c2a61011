package org.evobeat.core.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void everyLeadOfTheSamplesAgreesWithWfdbPython() throws IOException {
        Path samples = Needs.data("wfdb-samples");
        List<String> lines = Files.readAllLines(samples.resolve("expected.tsv"));
        assertThat(lines).hasSizeGreaterThan(100);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            WfdbRecord record = WfdbRecord.open(samples.resolve(row[0]));
            int index = Integer.parseInt(row[1]) - 1;
            Fixtures.Warnings warnings = new Fixtures.Warnings();
            double[] values = Records.read(record, index, 0, warnings);
            Lead lead = record.leads().get(index);
            assertThat(lead.name()).as(line).isEqualTo(row[2]);
            assertThat(lead.rate()).as(line).isCloseTo(Double.parseDouble(row[3]), within(1e-6));
            assertThat(values.length)
                    .as(line)
                    .isEqualTo(Integer.parseInt(row[4]))
                    .isEqualTo(lead.length());
            double[] present = Arrays.stream(values).filter(Double::isFinite).toArray();
            assertThat(values.length - present.length).as(line).isEqualTo(Integer.parseInt(row[5]));
            assertSame(values[0], row[6], line);
            assertSame(values[values.length - 1], row[7], line);
            assertSame(Arrays.stream(present).sum(), row[8], line);
            assertSame(Arrays.stream(present).map(Math::abs).sum(), row[9], line);
            // These headers rearrange another record's file, and keep its checksums.
            if (!row[0].matches("test01_00s_.*frame")) {
                assertThat(warnings.all).as(line).isEmpty();
            }
            int from = values.length * 2 / 3;
            assertThat(Records.read(record, index, from, warnings))
                    .as(line)
                    .isEqualTo(Arrays.copyOfRange(values, from, values.length));
        }
    }

    /** The table has nine digits, and nothing where a value is missing. */
    private static void assertSame(double actual, String cell, String line) {
        if (cell.isEmpty()) {
            assertThat(actual).as(line).isNaN();
        } else {
            double expected = Double.parseDouble(cell);
            assertThat(actual).as(line).isCloseTo(expected, within(1e-8 * Math.abs(expected) + 1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"2/uV, 0.5", "2/\u00b5V, 0.5", "2/mv, 500", "2, 500", "2000/V, 500", "2/nV, 0.0005", "2/microvolts, 0.5"
    })
    void givesModelsMillivolts(String gain, float millivolts) throws IOException {
        Records.format16(folder.resolve("r.dat"), 1000);
        assertThat(WfdbRecord.open(Records.header(folder, "r 1 360 1;r.dat 16 " + gain))
                        .recording("", "atr", Monitor.SILENT)
                        .millivolts())
                .containsExactly(millivolts);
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
}
