package org.evobeat.core.wfdb;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Excerpt;
import org.evobeat.core.record.Mark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultiSegmentTest {
    private static final String NUMBERS = " 12 0 0 0 0 ";

    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    @BeforeEach
    void writeSegments() throws IOException {
        Records.format16(folder.resolve("a.dat"), 1, 10, 2, 20);
        Records.header(folder, "a 2 10 2;a.dat 16 1" + NUMBERS + "I;a.dat 16 1" + NUMBERS + "II");
        Files.write(folder.resolve("b.dat"), Records.pack(212, 4, 5, 6));
        Records.header(folder, "b 1 10 3;b.dat 212 0.5(1)/V" + NUMBERS + "II");
        Records.header(folder, "layout 2 10 0;~ 0 7" + NUMBERS + "II;~ 0 7" + NUMBERS + "I");
        Records.header(folder, "null 2 10 1;null 0;null 0");
    }

    private WfdbRecord open(String header) throws IOException {
        return WfdbRecord.open(Records.header(folder, header));
    }

    private void assertReads(EcgFile record, int lead, double... values) {
        assertThat(record.leads().get(lead).length()).isEqualTo(values.length);
        for (int from = 0; from <= values.length; from++) {
            assertThat(Records.read(record, lead, from, warnings))
                    .isEqualTo(Arrays.copyOfRange(values, from, values.length));
        }
    }

    @Test
    void aVariableLayoutFollowsNamesGainsAndUnits() throws IOException {
        WfdbRecord record = open("r/5 2 10 8;layout 0;~ 1;a 2;b 3;~ 2");
        assertReads(record, 0, NaN, 10, 20, 6000, 8000, 10_000, NaN, NaN);
        assertReads(record, 1, NaN, 1, 2, NaN, NaN, NaN, NaN, NaN);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aFixedLayoutMayRepeatSegmentsAndHaveNullOnes() throws IOException {
        WfdbRecord record = open("r/4 2 10;null 1;a 2;~ 1;a 2");
        assertThat(record.chooseLead("")).isEqualTo(1);
        assertReads(record, 1, NaN, 10, 20, NaN, 10, 20);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void leadsOfOneNameKeepTheirOrder() throws IOException {
        Records.header(folder, "layout 2 10 0;~ 0 1" + NUMBERS + "ECG;~ 0 1" + NUMBERS + "ECG");
        Records.header(folder, "a 2 10 2;a.dat 16 1" + NUMBERS + "ECG;a.dat 16 1" + NUMBERS + "ECG");
        assertReads(open("r/2 2 10;layout 0;a 2"), 1, 10, 20);
    }

    @Test
    void warnsWhereAFixedLayoutIsNotKept() throws IOException {
        WfdbRecord record = open("r/2 2 10 6;a 2;b 3");
        assertReads(record, 0, 1, 2, NaN, NaN, NaN);
        assertReads(record, 1, 10, 20, 6000, 8000, 10_000);
        assertThat(warnings.all.toString())
                .contains("not the sum of its segments", "does not have lead II as signal 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c 1 20 2;a.dat 16                  | c 2                     | runs at 20 Hz
            c 1 10 4;a.dat 16                  | c 2                     | has 4 samples and not 2
            c 1 10 2;a.dat 16x2 1 0 0 0 0 0 II | c 2                     | 2 samples a frame
            c 1 10 2;a.dat 16                  | r 2                     | has segments itself
            c 1 10 2;a.dat 16                  | absent 2                | absent.hea
            c 1 10 2;a.dat 16                  | ~ 3000000000            | samples in the gaps
            c 1 10 3000000000;~ 0              | c 3000000000            | samples in the gaps
            """)
    void refusesASegmentThatDoesNotFit(String segment, String line, String reason) throws IOException {
        Records.header(folder, segment);
        WfdbRecord record = open("r/2 2 10;layout 0;" + line);
        assertThatThrownBy(() -> Records.read(record, 0, 0, warnings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void segmentsAndLayoutsAreNoRecordsOfAFolder() throws IOException {
        Records.header(folder, "r/2 2 10;null 1;a 2");
        Records.header(folder, "broken header");
        assertThat(WfdbRecord.find(folder)).extracting(WfdbRecord::nameOf).containsExactly("b", "broken", "r");
        assertThat(WfdbFolder.read(folder, List.of("a"), "", "", warnings)).hasSize(1);
    }

    @Test
    void aRangeTouchesOnlyItsOwnSegmentsAndShiftsItsMarks() throws IOException {
        WfdbRecord record = open("r/5 2 10;layout 0;absent 1000;a 2;b 3;absent 1000");
        AnnotationWriter.write(
                folder.resolve("r.atr"),
                List.of(
                        new Mark(7, "["),
                        new Mark(1000, "N"),
                        new Mark(1001, "]"),
                        new Mark(1004, "V"),
                        new Mark(1005, "N")),
                10,
                10);
        EcgFile part = new Excerpt.Range(100.1, 0.4).of(record);
        assertReads(part, 0, 20, 6000, 8000, 10_000);
        assertThat(part.reference("atr", 10, warnings))
                .containsExactly(new Mark(0, "["), new Mark(0, "]"), new Mark(3, "V"));
    }

    @Test
    void aRangeEndsWithItsRecordAndMustStartInIt() throws IOException {
        WfdbRecord record = open("r/2 2 10;a 2;a 2");
        assertReads(new Excerpt.Range(0.1, 0).of(record), 0, 2, 1, 2);
        assertReads(new Excerpt.Range(0.3, 60).of(record), 0, 2);
        assertThatThrownBy(() -> new Excerpt.Range(0.4, 0).of(record).recording("", "", warnings))
                .hasMessageContaining("ends after 0.400 s, but the range starts at 0.4 s");
    }
}
