package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.io.Numbers;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The nodes, settings, commands and flags of each release are still there. New ones may join them. */
class ReleasedInterfaceTest {
    private static final String TAKES = " takes ";

    @ParameterizedTest
    @MethodSource("org.evobeat.testing.Releases#all")
    void nothingIsGoneOrNarrowed(Path release) throws IOException {
        List<String> today = Stream.concat(
                        Steps.all().stream().map(Step::info).flatMap(step -> describe(step).stream()),
                        new CommandLine(Main.class)
                                .getSubcommands().values().stream()
                                        .flatMap(command -> describe(command.getCommandSpec())))
                .toList();
        // The next release's listing.
        Files.write(Path.of("target/interface.txt"), today);

        List<String> released = Files.readAllLines(release.resolve("interface.txt"));
        assertThat(today)
                .containsAll(
                        released.stream().filter(line -> !line.contains(TAKES)).toList());
        assertThat(released.stream().filter(line -> line.contains(TAKES)))
                .isNotEmpty()
                .allSatisfy(ReleasedInterfaceTest::assertStillTaken);
    }

    /** A range may grow, so its old ends are tried and not compared. */
    private static void assertStillTaken(String line) {
        String[] words = line.split(" ");
        assertThatNoException()
                .isThrownBy(() -> Settings.defaults(Steps.byId(words[1]).info()).with(words[3], words[5]));
    }

    private static List<String> describe(StepInfo step) {
        String node = "node " + step.id();
        List<String> lines = new ArrayList<>(List.of(
                node + " is named " + step.name(),
                node + " needs "
                        + step.inputs().stream()
                                .filter(port -> !port.optional())
                                .count() + " inputs"));
        addPorts(node + " input ", step.inputs(), lines);
        addPorts(node + " output ", step.outputs(), lines);
        for (Setting<?> setting : step.settings()) {
            String start = node + " setting " + setting.key();
            lines.add(start + " is " + setting.kind());
            setting.choices()
                    .forEach(choice -> lines.add(start + TAKES + choice.value().name()));
            setting.range().stream()
                    .flatMap(range -> Stream.of(range.min(), range.max()))
                    .forEach(end -> lines.add(start + TAKES + Numbers.plain(end)));
        }
        return lines;
    }

    private static void addPorts(String start, List<Port> ports, List<String> lines) {
        for (int port = 0; port < ports.size(); port++) {
            lines.add(start + (port + 1) + " is " + ports.get(port).kind());
        }
    }

    private static Stream<String> describe(CommandSpec command) {
        String start = "command " + command.name();
        return Stream.concat(
                Stream.of(start + " needs "
                        + command.args().stream().filter(ArgSpec::required).count() + " arguments"),
                command.options().stream()
                        .map(OptionSpec::names)
                        .flatMap(Stream::of)
                        .map(name -> start + " has " + name));
    }
}
