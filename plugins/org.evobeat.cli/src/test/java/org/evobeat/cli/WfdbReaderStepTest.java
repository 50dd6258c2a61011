package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.wfdb.AnnotationWriter;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WfdbReaderStepTest {
    @TempDir
    Path folder;

    @Test
    void aRangeShiftsTheMarksWithTheSamplesOfAFasterLead() throws IOException {
        Files.writeString(folder.resolve("r.hea"), "r 1 2 5\nr.dat 8x2 1\n");
        Files.write(folder.resolve("r.dat"), new byte[] {0, 1, 1, 1, 1, 1, 1, 1, 1, 1});
        AnnotationWriter.write(
                folder.resolve("r.atr"), List.of(new Mark(1, "N"), new Mark(3, "V"), new Mark(4, "N")), 2, 2);
        Map<String, Object> settings =
                Map.of("source", "FOLDER", "folder", folder.toString(), "fromSeconds", 0.75, "durationSeconds", 1.25);

        Recording part = Recordings.from(
                        Host.table(new Host().run("WfdbReader", settings).get(0)))
                .get(0);

        assertThat(part.millivolts()).containsExactly(3, 4, 5, 6, 7);
        assertThat(part.original().reference()).containsExactly(new Mark(3, "V"));
    }

    @Test
    void aHeadersFaultIsSaidOnceForAllItsLeads() throws IOException {
        Files.writeString(folder.resolve("r.hea"), "r 2 360 1 noon\nr.dat 8 1\nr.dat 8 1\n");
        Files.write(folder.resolve("r.dat"), new byte[] {3, 4});

        Program result = Cli.run("samples", folder.resolve("r"));

        assertThat(result.output()).endsWith("\n3,4\n");
        assertThat(result.err().lines()).singleElement().asString().startsWith("warning: ");
    }
}
