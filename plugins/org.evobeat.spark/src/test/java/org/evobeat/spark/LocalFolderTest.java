package org.evobeat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.wfdb.WfdbRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalFolderTest {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Path copy(String header, Scratch scratch) {
        return new LocalFolder(Mount.path("in"), scratch, Mount.of(folder)).record(header);
    }

    private static List<String> contentOf(Scratch scratch) throws IOException {
        Path root = scratch.resolve("");
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .toList();
        }
    }

    @Test
    void copiesTheFilesOfEverySegmentAndNoOthers() throws IOException {
        write("in/whole.hea", "whole/4 1 360\nlayout 0\na 2\n~ 5\nb 2\n");
        write("in/layout.hea", "layout 1 360 0\n~ 0 200 16 0 0 0 0 II\n");
        write("in/a.hea", "a 1 360 2\na.dat 16 200 16 0 0 0 0 II\n");
        write("in/b.hea", "b 1 360 2\nsignals/b.dat 16 200 16 0 0 0 0 II\n");
        for (String name : List.of("A.DAT", "signals/b.dat", "other.dat")) {
            write("in/" + name, "1234");
        }
        Path copied;
        try (Scratch scratch = new Scratch()) {
            copied = copy("whole.hea", scratch);
            assertThat(contentOf(scratch))
                    .map(name -> name.replace("input/", ""))
                    .containsExactlyInAnyOrder("whole.hea", "layout.hea", "a.hea", "b.hea", "A.DAT", "signals/b.dat");
        }
        assertThat(copied).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../x.dat", "a/../../x.dat", "FOLDER/x.dat", "/mount/x.dat", "file:FOLDER/x.dat", "%2e%2e/x.dat"
            })
    void copiesNothingFromOutsideTheHeadersFolder(String name) throws IOException {
        write("x.dat", "1234");
        write("in/x.hea", "x 1 360 2\n" + name.replace("FOLDER", folder.toString()) + " 16\n");
        try (Scratch scratch = new Scratch()) {
            Path header = copy("x.hea", scratch);
            assertThat(contentOf(scratch)).containsExactly("input/x.hea");
            assertThatThrownBy(() -> WfdbRecord.open(header).recording("", "", new TaskMonitor()))
                    .hasMessageFindingMatch("outside its own folder|no such file");
        }
    }

    @Test
    void copiesNoSegmentFromOutside() throws IOException {
        write("part.hea", "part 1 360 2\npart.dat 16\n");
        write("in/x.hea", "x/1 1 360\n../part 2\n");
        try (Scratch scratch = new Scratch()) {
            copy("x.hea", scratch);
            assertThat(contentOf(scratch)).containsExactly("input/x.hea");
        }
    }
}
