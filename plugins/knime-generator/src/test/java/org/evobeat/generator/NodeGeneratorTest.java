package org.evobeat.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.steps.Setting;
import org.evobeat.steps.StepInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeGeneratorTest {
    private enum Power {
        ON,
        OFF
    }

    @TempDir
    Path folder;

    @BeforeEach
    void layOutAnAdapter() throws IOException {
        Path icons = Files.createDirectories(folder.resolve("resources/org/evobeat/knime/nodes"));
        Files.createFile(icons.resolve("first-node.png"));
        Files.createFile(icons.resolve("second-node.png"));
        Files.writeString(
                Files.createDirectory(folder.resolve("template")).resolve("plugin.xml"), "<!-- generated nodes -->");
    }

    @Test
    void aStepWithNoIconGetsEvoBeats() throws IOException {
        generate(step("First"), step("Third"));

        Path nodes = folder.resolve("out/org/evobeat/knime/nodes");
        assertThat(nodes.resolve("FirstNodeFactory.java")).content().contains("\"first-node.png\"");
        assertThat(nodes.resolve("ThirdNodeFactory.java")).content().contains("\"evobeat.png\"");
    }

    @Test
    void aRemovedStepLeavesNothingBehind() throws IOException {
        generate(step("First"), step("Second"));
        generate(step("Second"));

        assertThat(folder.resolve("out/org/evobeat/knime/nodes").toFile().list())
                .containsExactlyInAnyOrder("SecondNodeFactory.java", "SecondParameters.java");
        assertThat(folder.resolve("plugin.xml"))
                .content()
                .contains("SecondNodeFactory")
                .doesNotContain("First");
    }

    @Test
    void plainTextSurvivesAsJavaAndAsMarkup() {
        Setting<?> setting = Setting.text("a", "A \"b\"", "c:\\d").described("x < 1 & y\nz");

        assertThat(ParametersSource.of(step("First", setting)))
                .contains("title = \"A \\\"b\\\"\"", "\"x &lt; 1 &amp; y\\nz\"", "m_a = \"c:\\\\d\";");
    }

    @Test
    void aDialogSaysWhatAnEmptyFieldOrAZeroStandsFor() {
        Setting<?> text = Setting.text("a", "Records", "").unsetMeans("all");
        Setting<?> number = Setting.integer("b", "Rules", 0, 0, 9).unsetMeans("no limit");
        Setting<?> file =
                Setting.text(Setting.Kind.INPUT_FILE, "c", "Model", "").unsetMeans("ours");

        assertThat(ParametersSource.of(step("First", text, number, file)))
                .contains(
                        "\"Records\"",
                        "placeholder = \"all\"",
                        "\"Rules, 0 for no limit\"",
                        "\"Model, empty for ours\"");
    }

    @Test
    void aSettingIsHiddenAlongWithTheChoiceThatShowsIt() {
        Setting<Power> outer = power("outer");
        Setting<Power> inner = power("inner");
        Setting<?> leaf = Setting.flag("leaf", "Leaf", true).when(inner, Power.OFF);

        assertThat(ParametersSource.of(step("First", outer, inner.when(outer, Power.ON), leaf)))
                .contains("isOneOf(InnerChoice.OFF).and(i.getEnum(OuterField.class).isOneOf(OuterChoice.ON))");
    }

    private static Setting<Power> power(String key) {
        return Setting.choice(
                key, key, Power.ON, new Setting.Choice(Power.ON, "On", ""), new Setting.Choice(Power.OFF, "Off", ""));
    }

    private static StepInfo step(String id, Setting<?>... settings) {
        return new StepInfo(id, id + " Node", StepInfo.Group.SIGNAL, "", "", List.of(), List.of(), List.of(settings));
    }

    private void generate(StepInfo... steps) throws IOException {
        NodeGenerator.generate(List.of(steps), folder, folder.resolve("out"), folder.resolve("plugin.xml"));
    }
}
