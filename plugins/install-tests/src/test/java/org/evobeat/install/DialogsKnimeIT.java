package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every node's place in the repository, its help, and its dialog as KNIME hands it to the front end. */
@NeedsKnime
class DialogsKnimeIT {
    static Stream<Named<StepInfo>> steps() {
        return Steps.all().stream().map(step -> Named.of(step.info().name(), step.info()));
    }

    @Test
    void everyNodeIsInItsFolderWithAnIconAndHelp(Canvas canvas) {
        Map<String, Knime.Entry> repository = canvas.knime().repository();
        Map<String, String> categories = canvas.knime().categories();

        assertThat(categories).containsEntry("/community/evobeat", "EvoBeat");
        assertThat(repository).hasSameSizeAs(Steps.all());
        assertThat(steps().map(Named::getPayload)).allSatisfy(step -> {
            Knime.Entry entry = repository.get(step.factoryClass());
            assertThat(entry.name()).isEqualTo(step.name());
            assertThat(entry.category()).startsWith("/community/evobeat/");
            assertThat(categories).containsEntry(entry.category(), step.group().title());
            assertThat(entry.hasIcon()).isTrue();
            assertThat(entry.description())
                    .contains(step.summary())
                    .contains(step.description().split("\n\n"));
            step.settings().forEach(setting -> assertThat(entry.description()).contains(setting.description()));
            step.inputs().forEach(port -> assertThat(entry.description()).contains(port.description()));
            step.outputs().forEach(port -> assertThat(entry.description()).contains(port.description()));
        });
    }

    @ParameterizedTest
    @MethodSource("steps")
    void theDialogShowsEachSettingAsDeclared(StepInfo step, Canvas canvas) throws Exception {
        canvas.create();
        Dialog dialog = Dialog.open(canvas, canvas.add(step.name(), Map.of()));

        for (Setting<?> setting : step.settings()) {
            JsonNode control = dialog.control(setting);
            JsonNode schema = dialog.schema(setting);
            assertThat(schema.path("title").asText()).startsWith(setting.title());
            assertThat(schema.path("title").asText()
                            + control.at("/options/placeholder").asText())
                    .endsWith(setting.unset());
            assertThat(control.at("/options/selectionMode").asText().equals("FOLDER"))
                    .as("whether %s chooses a folder", setting.key())
                    .isEqualTo(setting.kind() == Setting.Kind.INPUT_FOLDER
                            || setting.kind() == Setting.Kind.OUTPUT_FOLDER);
            assertThat(schema.path("oneOf").findValuesAsText("title"))
                    .isEqualTo(setting.choices().stream()
                            .map(Setting.Choice::title)
                            .toList());
            assertThat(control.at("/options/isAdvanced").asBoolean()).isEqualTo(setting.advanced());
            assertThat(dialog.section(setting)).isEqualTo(setting.section());
            setting.range().ifPresent(range -> {
                assertThat(control.at("/options/validation/min/parameters/min").asDouble(Double.NaN))
                        .isEqualTo(range.min());
                assertThat(control.at("/options/validation/max/parameters/max").asDouble(Double.NaN))
                        .isEqualTo(range.max());
            });
            assertThat(control.has("rule")).isEqualTo(setting.shownWhen().isPresent());
            setting.shownWhen().ifPresent(shown -> {
                assertThat(control.at("/rule/effect").asText()).isEqualTo("SHOW");
                assertThat(control.get("rule").findValuesAsText("scope")).contains(Dialog.scope(shown.setting()));
                assertThat(control.get("rule").findValuesAsText("const"))
                        .containsAll(shown.values().stream().map(Enum::name).toList());
            });
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void whatIsEnteredReachesTheNodeAndComesBackAfterSaving(StepInfo step, Canvas canvas) throws Exception {
        canvas.create();
        int node = canvas.add(step.name(), Map.of());
        Dialog dialog = Dialog.open(canvas, node);
        Map<String, String> defaults = canvas.knime().settings(node);
        Map<String, String> expected = new HashMap<>();
        for (Setting<?> setting : step.settings()) {
            Map<String, String> saved = change(setting, dialog.values());
            assertThat(defaults.entrySet().containsAll(saved.entrySet()))
                    .as("whether %s is still at its default", setting.key())
                    .isFalse();
            expected.putAll(saved);
        }

        dialog.pressOk();
        assertThat(canvas.knime().settings(node)).isEqualTo(expected);

        canvas.saveAndReopen();
        assertThat(canvas.knime().settings(node)).isEqualTo(expected);
        Dialog reopened = Dialog.open(canvas, node);
        for (Setting<?> setting : step.settings()) {
            assertThat(reopened.shown(setting)).as(setting.key()).isEqualTo(dialog.shown(setting));
        }
        reopened.pressOk();
        assertThat(canvas.knime().settings(node)).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void settingsThatWereNotSavedGetTheirDefaults(StepInfo step, Canvas canvas) throws Exception {
        canvas.create();
        int node = canvas.add(step.name(), Map.of());
        Map<String, String> defaults = canvas.knime().settings(node);

        canvas.knime().forgetSettings(node);
        canvas.saveAndReopen();
        assertThat(canvas.knime().settings(node)).isEqualTo(defaults);

        Dialog.open(canvas, node).pressOk();
        assertThat(canvas.knime().settings(node)).isEqualTo(defaults);
    }

    @Test
    void columnChoosersOfferTheFirstInputTable(Canvas canvas) throws Exception {
        canvas.create();
        int table = canvas.add(Canvas.ODD_TABLE, Map.of());
        List<String> all = canvas.columnNames(table, 1);
        Map<Setting.Kind, List<String>> expected =
                Map.of(Setting.Kind.COLUMN, List.of("label", "int", "long", "text"), Setting.Kind.COLUMNS, all);

        for (StepInfo step : steps().map(Named::getPayload).toList()) {
            for (Setting<?> setting : step.settings()) {
                if (expected.containsKey(setting.kind())) {
                    int node = canvas.add(step.name(), Map.of());
                    int port = step.inputs().stream().map(Port::kind).toList().indexOf(Port.Kind.TABLE);
                    canvas.knime().connect(table, 1, node, port + 1);
                    assertThat(Dialog.open(canvas, node).offered(setting))
                            .as("%s of %s", setting.key(), step.name())
                            .isEqualTo(expected.get(setting.kind()));
                }
            }
        }
    }

    /** Enters another value than the default, and gives the entries that the node should then save. */
    private static Map<String, String> change(Setting<?> setting, ObjectNode model) {
        String key = setting.key();
        return switch (setting.kind()) {
            case FLAG ->
                Map.of(
                        key,
                        "xboolean:"
                                + model.put(key, !(Boolean) setting.defaultValue())
                                        .get(key));
            case INTEGER ->
                Map.of(key, "xint:" + model.put(key, (int) otherNumber(setting)).get(key));
            case NUMBER ->
                Map.of(key, "xdouble:" + model.put(key, otherNumber(setting)).get(key));
            case TEXT, COLUMN ->
                Map.of(key, "xstring:" + model.put(key, "\u00e4 <&>").get(key).asText());
            case CHOICE ->
                Map.of(
                        key,
                        "xstring:"
                                + model.put(key, otherChoice(setting)).get(key).asText());
            case COLUMNS -> {
                model.putArray(key).add("a, b");
                yield Map.of(key + "/array-size", "xint:1", key + "/0", "xstring:a, b");
            }
            case INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER -> {
                model.withObject("/" + key + "/path")
                        .put("fsCategory", "relative-to-embedded-data")
                        .put("path", "a b");
                yield Map.of(
                        key + "/path/location_present", "xboolean:true",
                        key + "/path/file_system_type", "xstring:RELATIVE",
                        key + "/path/file_system_specifier", "xstring:knime.workflow.data",
                        key + "/path/path", "xstring:a b");
            }
        };
    }

    private static double otherNumber(Setting<?> setting) {
        Setting.Range range = setting.range().orElseThrow();
        return ((Number) setting.defaultValue()).doubleValue() == range.min() ? range.max() : range.min();
    }

    private static String otherChoice(Setting<?> setting) {
        return setting.choices().stream()
                .map(Setting.Choice::value)
                .filter(value -> value != setting.defaultValue())
                .findFirst()
                .orElseThrow()
                .name();
    }
}
