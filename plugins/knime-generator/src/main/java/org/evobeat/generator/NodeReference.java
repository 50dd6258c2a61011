package org.evobeat.generator;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Numbers;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;

/** The manual's page of nodes, in Markdown, from the declarations that also make KNIME's dialogs and help. */
public final class NodeReference {
    static final String COMMAND = "mvn -q -Dquick -Pnode-reference -pl plugins/knime-generator -am compile";

    private static final String HEAD = """
            <!-- Generated from the steps; do not edit. To write it again: $COMMAND -->
            # Node reference

            In KNIME, these nodes are under **Community Nodes / EvoBeat**, and show the same text as their help. On
            [the command line](command-line.md#running-a-workflow), a setting's key and a choice's name are what `--set` takes:

            ```sh
            ./evobeat run example-workflows/getting-started --out results --set 'Beat Partitioner.seed=2'
            ```

            Ranges include both ends. KNIME shows a setting that is marked as advanced after **Show advanced settings**.

            | Group | Nodes |
            |---|---|
            """;

    private final StringBuilder page = new StringBuilder(HEAD.replace("$COMMAND", COMMAND));

    private NodeReference() {}

    /** Takes the file to write. */
    public static void main(String[] args) {
        String page = of(Steps.all().stream().map(Step::info).toList());
        AtomicFile.writeText(Path.of(args[0]), page);
    }

    static String of(List<StepInfo> steps) {
        Map<StepInfo.Group, List<StepInfo>> groups =
                steps.stream().collect(Collectors.groupingBy(StepInfo::group, TreeMap::new, Collectors.toList()));
        NodeReference reference = new NodeReference();
        groups.forEach((group, members) -> reference.row(
                group.title(), members.stream().map(NodeReference::link).collect(joining(", "))));
        groups.forEach((group, members) -> {
            reference.block("## " + group.title());
            members.forEach(reference::node);
        });
        return reference.page.toString();
    }

    private static String link(StepInfo step) {
        return "[" + step.name() + "](#" + Names.slug(step.name()) + ")";
    }

    private void node(StepInfo step) {
        block("### " + step.name());
        for (String paragraph : (step.summary() + "\n\n" + step.description()).split("\n\\s*\n")) {
            block(text(paragraph));
        }
        step.view().ifPresent(view -> block("**View.** " + text(view)));
        block("| Port | Name | Kind | Holds |\n|---|---|---|---|");
        ports("In", step.inputs());
        ports("Out", step.outputs());
        if (!step.settings().isEmpty()) {
            block("| Setting | Key | Default | Values | Meaning |\n|---|---|---|---|---|");
            step.settings().forEach(this::setting);
        }
    }

    private void ports(String side, List<Port> ports) {
        for (Port port : ports) {
            row(
                    side + (port.optional() ? ", optional" : ""),
                    text(port.name()),
                    port.kind().name().toLowerCase(Locale.ROOT),
                    text(port.description()));
        }
    }

    private void setting(Setting<?> setting) {
        row(
                text(setting.title()) + (setting.advanced() ? " (advanced)" : ""),
                code(setting.key()),
                defaultValue(setting),
                values(setting),
                meaning(setting));
    }

    private static String defaultValue(Setting<?> setting) {
        Object value = setting.defaultValue();
        String typed =
                switch (setting.kind()) {
                    case NUMBER -> Numbers.plain((Double) value);
                    case CHOICE -> ((Enum<?>) value).name();
                    case COLUMNS ->
                        ((List<?>) value).stream().map(String::valueOf).collect(joining(","));
                    default -> value.toString();
                };
        return typed.isEmpty() ? "empty" : code(typed);
    }

    private static String values(Setting<?> setting) {
        return switch (setting.kind()) {
            case FLAG -> "`true`, `false`";
            case INTEGER -> "whole, " + range(setting);
            case NUMBER -> range(setting);
            case TEXT -> "text";
            case CHOICE -> names(setting.choices().stream().map(Setting.Choice::value), ", ");
            case COLUMN -> "a column";
            case COLUMNS -> "columns, with commas between";
            case INPUT_FILE -> "a file";
            case INPUT_FOLDER, OUTPUT_FOLDER -> "a folder";
        };
    }

    private static String range(Setting<?> setting) {
        Setting.Range range = setting.range().orElseThrow();
        return Numbers.plain(range.min()) + " to " + Numbers.plain(range.max());
    }

    private static String meaning(Setting<?> setting) {
        Stream<String> condition = setting.shownWhen().stream()
                .map(shown -> "Only where " + code(shown.setting().key()) + " is "
                        + names(shown.values().stream(), " or ") + ".");
        return Stream.of(
                        Stream.of(text(setting.description())),
                        setting.choices().stream().map(NodeReference::choice),
                        condition)
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .collect(joining("<br>"));
    }

    /** Nothing for a choice whose name says it all. */
    private static String choice(Setting.Choice choice) {
        String name = choice.value().name();
        String title = Names.slug(choice.title()).equals(Names.slug(name)) ? "" : " (" + text(choice.title()) + ")";
        String description = choice.description().isEmpty() ? "" : ": " + text(choice.description());
        return title.isEmpty() && description.isEmpty() ? "" : code(name) + title + description;
    }

    private static String names(Stream<Enum<?>> constants, String between) {
        return constants.map(constant -> code(constant.name())).collect(joining(between));
    }

    /** A step's words are plain text, and a table's cell is one line. */
    private static String text(String plain) {
        return plain.strip().replaceAll("\\s+", " ").replaceAll("[\\\\`*\\[<|~$]|\\b_|&(?=\\w+;)", "\\\\$0");
    }

    private static String code(String plain) {
        return "`" + plain.replace("|", "\\|") + "`";
    }

    private void block(String markdown) {
        page.append('\n').append(markdown).append('\n');
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
