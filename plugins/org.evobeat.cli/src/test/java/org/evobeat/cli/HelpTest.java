package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evobeat.core.Resources;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The help and the manual show commands that the parser takes. */
class HelpTest {
    /** A line that calls EvoBeat, perhaps after variables, and up to a pipe, a redirection or a comment. */
    private static final Pattern CALL = Pattern.compile("(?m)^ *(?:\\w+=\\S+ )*(?:\\./|bin/)?evobeat ([^|>#\\n]+)");

    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    static Set<String> commands() {
        return Main.parser().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandsHelpHasExamplesOfItsOwn(String command) {
        assertThat(examples(Cli.run(command, "--help")))
                .isNotEmpty()
                .allMatch(call -> call.get(0).equals(command))
                .allSatisfy(HelpTest::assertValid);
    }

    @Test
    void theMainHelpHasExamplesAndComesWithAMissingOrUnknownCommand() {
        Program help = Cli.run("--help");
        assertThat(examples(help)).isNotEmpty().allSatisfy(HelpTest::assertValid);
        for (Program refused : List.of(Cli.run(), Cli.run("clasify"))) {
            Cli.assertRefused(refused, "error: ");
            assertThat(refused.err()).contains(help.out());
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aWrongCallPointsToTheHelp(String command) {
        Program refused = Cli.run(command, "--nonsense");

        Cli.assertRefused(refused, "error: ");
        assertThat(refused.err()).hasLineCount(2).contains("evobeat " + command + " --help");
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(Cli.run("--version").output().strip())
                .matches("EvoBeat \\d+\\.\\d+\\.\\d+.*")
                .endsWith(Resources.version());
    }

    @Test
    void theManualsCommandsAreValid() throws IOException {
        List<List<String>> calls =
                new ArrayList<>(calls(Files.readString(Needs.root().resolve("README.md"))));
        try (Stream<Path> files = Files.list(Needs.root().resolve("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                calls.addAll(calls(Files.readString(page)));
            }
        }
        assertThat(calls).isNotEmpty().allSatisfy(HelpTest::assertValid);
    }

    private static List<List<String>> examples(Program help) {
        assertThat(help.output()).contains("Example:");
        return calls(help.out().substring(help.out().indexOf("Example:")));
    }

    private static List<List<String>> calls(String text) {
        return CALL.matcher(text.replaceAll("\\\\\\R", " "))
                .results()
                .map(call -> WORD.matcher(call.group(1))
                        .results()
                        .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                        .toList())
                .toList();
    }

    private static void assertValid(List<String> call) {
        assertThatCode(() -> Main.parser().parseArgs(call.toArray(String[]::new)))
                .doesNotThrowAnyException();
        assertThat(call)
                .filteredOn(word -> word.startsWith("example-workflows/"))
                .filteredOn(word -> !word.contains("/data/"))
                .allSatisfy(
                        workflow -> assertThat(Needs.root().resolve(workflow)).exists());
    }
}
