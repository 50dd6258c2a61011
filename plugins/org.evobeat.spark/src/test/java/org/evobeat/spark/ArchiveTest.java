package org.evobeat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.evobeat.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path folder;

    private void write(String text, String... files) throws IOException {
        for (String name : files) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        }
    }

    private Archive find(boolean remote, String... inputs) {
        Configuration hadoop = Mount.of(folder);
        List<org.apache.hadoop.fs.Path> given = Stream.of(inputs)
                .map(input -> remote ? Mount.path(input) : new org.apache.hadoop.fs.Path(folder + "/" + input))
                .toList();
        return Archive.find(
                Inputs.resolve(given, hadoop),
                folders -> folders.stream().map(each -> list(each, hadoop)).toList());
    }

    private static Listing list(org.apache.hadoop.fs.Path each, Configuration hadoop) {
        try {
            return Listing.of(each, hadoop);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> names(boolean remote, String... inputs) {
        return find(remote, inputs).records().stream().map(Source::name).toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsRecordsAtAnyDepthAndKeepsEqualNamesApart(boolean remote) throws IOException {
        write("", "in/a/x.edf", "in/a/x.bdf", "in/b/50% [c]/x.edf", "in/b/x.hea", "in/b/x.dat", "in/.trash/y.edf");
        write("t,II\n0,1\n0.004,2\n", "in/x.csv", "in/b/x.csv");
        write("name,ward\nAda,north\n", "in/patients.csv");
        write("whole/1 1 360\npart 10\n", "in/whole.hea");
        write("part 1 360 10\npart.dat 16\n", "in/part.hea");

        assertThat(names(remote, "in")).containsExactly("a/x.bdf", "a/x.edf", "b/50% [c]/x", "b/x", "whole", "x");
        assertThat(find(remote, "in").warnings())
                .singleElement()
                .asString()
                .contains(remote ? Mount.ROOT + "/in " : folder + "/in ", "patients.csv");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void takesEachRecordOnceHoweverItIsNamed(boolean remote) throws IOException {
        write("", "site-1/x.hea", "site-1/x.dat", "site-10/x.hea");

        assertThat(names(remote, "site-1/x", "site-1/x.dat", "site-1/x.hea", "site-1/"))
                .containsExactly("x");
        assertThat(names(remote, "site-*", "site-1")).containsExactly("site-1/x", "site-10/x");
        assertThatThrownBy(() -> find(remote, "site-1", "site-2"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("site-2");
    }

    @Test
    void followsLocalLinksButNotInACircle() throws IOException {
        write("", "in/10:30.edf", "elsewhere/y.edf");
        Files.createSymbolicLink(folder.resolve("in/more"), folder.resolve("elsewhere"));
        Files.createSymbolicLink(folder.resolve("elsewhere/back"), folder.resolve("in"));

        assertThat(names(false, "in")).containsExactly("10:30", "more/y");
    }

    @Test
    void aFolderThatCannotBeListedIsAFailure() throws IOException {
        write("", "in/x.edf");
        Configuration hadoop = Mount.of(folder);
        Inputs inputs = new Inputs(List.of(), List.of(Mount.path("in"), Mount.path("gone")));

        Archive archive = Archive.find(
                inputs,
                folders -> folders.stream().map(each -> list(each, hadoop)).toList());

        assertThat(archive.records()).extracting(Source::name).containsExactly("in/x");
        assertThat(archive.failures())
                .extracting(failed -> failed.source().name())
                .containsExactly("gone");
    }
}
