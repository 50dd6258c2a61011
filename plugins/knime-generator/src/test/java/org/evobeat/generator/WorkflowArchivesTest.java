package org.evobeat.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowArchivesTest {
    @TempDir
    Path source;

    @TempDir
    Path target;

    @Test
    void anArchiveHasOneFolderAndNothingThatARunLeft() throws IOException {
        pack(
                "first/workflow.knime",
                "first/Reader (#1)/settings.xml",
                "first/.knimeLock",
                "first/data/output/report.html");

        assertThat(entries("first.knwf")).containsExactly("first/Reader (#1)/settings.xml", "first/workflow.knime");
    }

    @Test
    void workflowsInAGroupGetArchivesAndComponentsDoNot() throws IOException {
        pack("course/README.md", "course/lesson/workflow.knime", "course/lesson/Component (#2)/workflow.knime");

        assertThat(target.toFile().list()).containsExactly("course");
        assertThat(target.resolve("course").toFile().list()).containsExactly("lesson.knwf");
        assertThat(entries("course/lesson.knwf"))
                .containsExactly("lesson/Component (#2)/workflow.knime", "lesson/workflow.knime");
    }

    @Test
    void aRemovedWorkflowLeavesNoArchive() throws IOException {
        Files.createFile(target.resolve("removed.knwf"));

        pack("kept/workflow.knime");

        assertThat(target.toFile().list()).containsExactly("kept.knwf");
    }

    private void pack(String... files) throws IOException {
        for (String file : files) {
            Files.createDirectories(source.resolve(file).getParent());
            Files.writeString(source.resolve(file), file);
        }
        WorkflowArchives.packAll(source, target, LocalDateTime.of(2026, 1, 1, 0, 0));
    }

    private List<String> entries(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(target.resolve(archive).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
