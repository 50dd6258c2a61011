package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evobeat.core.io.Folders;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's ways to the first result, all in paths with a space. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the shell launchers")
class FreshCloneIT {
    private static final String EXAMPLE = "example-workflows/getting-started";
    private static final String PREDICTIONS = EXAMPLE + "/data/output/predictions.csv";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    @TempDir
    Path temp;

    @Test
    void aCloneAndThenItsZipAndAKnwfGiveTheSamePredictions() throws IOException {
        Needs.programs("git", "mvn");
        Path clone = temp.resolve("my clone");
        git("clone", "--quiet", publishWorkingTree().toUri().toString(), clone.toString());

        run(clone, "./evobeat", "run", EXAMPLE);

        List<String> predictions = Files.readAllLines(clone.resolve(PREDICTIONS));
        assertThat(predictions).hasSizeGreaterThan(100).first().asString().startsWith("record,sample,actual,predicted");
        assertThat(clone.resolve("plugins/org.evobeat.spark/target")).doesNotExist();

        run(
                clone,
                "mvn",
                "-B",
                "-q",
                "-Dquick",
                "-Dmaven.test.skip",
                "-pl",
                "plugins/org.evobeat.cli",
                "-am",
                "package");
        Path home = CommandLineZip.unpack(clone, Files.createDirectory(temp.resolve("my programs")));
        Folders.remove(clone);
        assertThat(home.resolve(EXAMPLE + "/data"))
                .as("what the clone's run left")
                .doesNotExist();

        run(home, "bin/evobeat", "run", EXAMPLE);
        assertThat(Files.readAllLines(home.resolve(PREDICTIONS))).isEqualTo(predictions);

        Path archive = Project.WORKFLOW_ARCHIVES.resolve("getting-started.knwf");
        run(temp, home.resolve("bin/evobeat").toString(), "run", archive.toString());
        assertThat(Files.readAllLines(temp.resolve("getting-started-output/predictions.csv")))
                .isEqualTo(predictions);
    }

    /** A new repository of the files as they are now. So changes need no commit, and the project no checkout. */
    private Path publishWorkingTree() {
        Path origin = temp.resolve("origin.git");
        git("init", "--quiet", "--bare", origin.toString());
        git("--git-dir=" + origin, "--work-tree=.", "add", "--all");
        git("--git-dir=" + origin, "--work-tree=.", "commit", "--quiet", "--message=The working tree");
        return origin;
    }

    /** With none of the user's settings, and none of the variables by which a hook points git to the real index. */
    private static void git(String... arguments) {
        List<String> command = new ArrayList<>(List.of("env", "-i", "PATH=" + System.getenv("PATH")));
        command.addAll(List.of("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"));
        command.addAll(List.of(arguments));
        Program.run(Project.ROOT, "", command.toArray(String[]::new)).output();
    }

    /** Maven gets this build's local repository, so it has nothing to download. */
    private static void run(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=" + QUICK_START,
                "MAVEN_OPTS=" + QUICK_START + " -Dmaven.repo.local=" + System.getProperty("localRepository")));
        command.addAll(List.of(arguments));
        Program.run(folder, "", command.toArray(String[]::new)).output();
    }
}
