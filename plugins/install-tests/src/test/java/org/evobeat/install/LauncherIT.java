package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.evobeat.core.Resources;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip's {@code bin/evobeat}, with the real Java and with scripts that stand in for others. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the shell launcher")
class LauncherIT {
    private static final String REAL_JAVA = "JAVA_HOME=" + System.getProperty("java.home");

    private static Path home;
    private static String launcher;

    @TempDir
    Path temp;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        home = CommandLineZip.unpack(Project.ROOT, Files.createDirectory(folder.resolve("my programs")));
        launcher = home.resolve("bin/evobeat").toString();
    }

    @Test
    void itStartsThroughAChainOfLinksAndALinkedFolder() throws IOException {
        Files.createSymbolicLink(temp.resolve("linked bin"), home.resolve("bin"));
        Path tools = Files.createDirectory(temp.resolve("my tools"));
        Files.createSymbolicLink(tools.resolve("relative"), Path.of("../linked bin/evobeat"));
        Files.createSymbolicLink(temp.resolve("absolute"), tools.resolve("relative"));

        Program result = Program.run(temp, "", "env", REAL_JAVA, "./absolute", "--version");

        assertThat(result.output()).isEqualTo("EvoBeat " + Resources.version() + "\n");
    }

    @Test
    void argumentsAndTheExitCodePassThrough() {
        Program result = Program.run(temp, "", "env", REAL_JAVA, launcher, "run", "my *  workflow");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("There is no workflow my *  workflow");
    }

    /** The shell makes the name, since this Java may have no locale either. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameNeedNotBeAsciiWhereThereIsNoLocale() {
        String call = "name=$(printf 'M\\303\\274ller'); LC_ALL=C exec \"$0\" run \"$name\"";

        Program result = Program.run(temp, "", "env", REAL_JAVA, "sh", "-c", call, launcher);

        assertThat(result.err()).contains("There is no workflow Müller");
    }

    @ParameterizedTest
    @ValueSource(strings = {"17.0.15+6", "21+35", "25-ea+3"})
    void javaHomeIsUsedAndJavaOptsComeLastWithTheirOwnCollector(String version) throws IOException {
        String options = "JAVA_OPTS=-Xmx64m -XX:+UseSerialGC";

        Program result = Program.run(temp, "", "env", "JAVA_HOME=" + java(version), options, launcher);

        assertThat(result.output().lines())
                .containsSequence("-Xmx64m", "-XX:+UseSerialGC", "-jar")
                .doesNotContain("-XX:+UseParallelGC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392-b08", "9+181", "16.0.2+7"})
    void anOldJavaOnThePathIsNamed(String version) throws IOException {
        String path = "PATH=" + java(version).resolve("bin") + ":" + System.getenv("PATH");

        assertRefused(Program.run(temp, "", "env", "JAVA_HOME=", path, launcher), "is version " + version + ".");
    }

    @Test
    void aMissingJavaIsNamed() throws IOException {
        String dirname = Program.run(temp, "", "sh", "-c", "command -v dirname").output();
        Files.createSymbolicLink(temp.resolve("dirname"), Path.of(dirname.strip()));

        assertRefused(Program.run(temp, "", "env", "JAVA_HOME=", "PATH=" + temp, launcher), "none on the PATH");
        assertRefused(Program.run(temp, "", "env", "JAVA_HOME=" + temp, launcher), "JAVA_HOME is " + temp);
    }

    /** With bare line feeds, Windows may miss the labels that a batch file jumps to. */
    @Test
    void theWindowsLauncherEndsItsLinesAsWindowsDoes() {
        assertThat(home.resolve("bin/evobeat.bat"))
                .content()
                .startsWith("@echo off\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    /** The home of a Java that tells its version, and otherwise prints its arguments. */
    private Path java(String version) throws IOException {
        Path java = Files.createDirectories(temp.resolve("other java/bin")).resolve("java");
        Files.write(
                java,
                List.of(
                        "#!/bin/sh",
                        "[ \"$1\" = -fullversion ] && echo 'openjdk full version \"" + version + "\"' >&2 && exit",
                        "printf '%s\\n' \"$@\""));
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        return temp.resolve("other java");
    }

    private static void assertRefused(Program result, String cause) {
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .startsWith("error: EvoBeat needs Java 17 or later")
                .contains(cause)
                .hasLineCount(1);
    }
}
