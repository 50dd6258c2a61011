package org.evobeat.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;

class NodeReferenceTest {
    private enum Band {
        LOW_PASS,
        BOTH
    }

    @Test
    void theManualsPageIsThatOfTheSteps() {
        List<StepInfo> steps = Steps.all().stream().map(Step::info).toList();

        assertThat(Needs.root().resolve("docs/nodes.md"))
                .as("To bring docs/nodes.md up to date, run: %s", NodeReference.COMMAND)
                .usingCharset(UTF_8)
                .hasContent(NodeReference.of(steps));
    }

    @Test
    void aNodeHasItsPurposePortsAndSettings() {
        Setting<Band> band = Setting.choice(
                "band",
                "Band",
                Band.BOTH,
                new Setting.Choice(Band.LOW_PASS, "Low-pass", ""),
                new Setting.Choice(Band.BOTH, "Band-pass", "Cuts both ends."));
        Setting<?> edge = Setting.number("edge", "Edge (Hz)", 40, 0.0001, 1e7)
                .described("Keeps |x| < 1\nof *.hea.")
                .when(band, Band.LOW_PASS)
                .asAdvanced();
        StepInfo step = new StepInfo(
                "Filter",
                "ECG Filter",
                StepInfo.Group.SIGNAL,
                "Filters.",
                "First\nparagraph.\n\nSecond.",
                List.of(Port.model("Model", "Rules.").asOptional()),
                List.of(Port.table("Filtered", "Signals.")),
                List.of(band, edge),
                Optional.of("A trace."));

        assertThat(NodeReference.of(List.of(step)).lines())
                .containsSubsequence(
                        "| Signal | [ECG Filter](#ecg-filter) |",
                        "## Signal",
                        "### ECG Filter",
                        "Filters.",
                        "First paragraph.",
                        "Second.",
                        "**View.** A trace.",
                        "| In, optional | Model | model | Rules. |",
                        "| Out | Filtered | table | Signals. |",
                        "| Band | `band` | `BOTH` | `LOW_PASS`, `BOTH` | `BOTH` (Band-pass): Cuts both ends. |",
                        "| Edge (Hz) (advanced) | `edge` | `40` | 0.0001 to 10000000 | Keeps \\|x\\| \\< 1 of \\*.hea."
                                + "<br>Only where `band` is `LOW_PASS`. |");
    }
}
