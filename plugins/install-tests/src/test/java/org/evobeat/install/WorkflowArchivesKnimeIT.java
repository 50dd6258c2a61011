package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** KNIME's import unpacks an archive's one folder into the workspace. The import's own dialog needs a screen. */
@NeedsKnime
class WorkflowArchivesKnimeIT {
    @Test
    void anUnpackedKnwfLoadsWithNoWarningsAndRuns(Canvas canvas, @TempDir Path temp) throws Exception {
        Needs.program("unzip", "-v");
        Path archive = Project.WORKFLOW_ARCHIVES.resolve("getting-started.knwf");
        Program.run(temp, "", "unzip", "-q", archive.toString()).output();
        Path unpacked = temp.resolve("getting-started");
        Project.copy(Project.files(unpacked, ""), unpacked, canvas.folder());

        assertThat(canvas.knime().open(canvas.folder().toString())).isEmpty();
        canvas.executeAll();

        assertThat(Files.readAllLines(canvas.output().resolve("predictions.csv")))
                .hasSizeGreaterThan(100);
    }
}
