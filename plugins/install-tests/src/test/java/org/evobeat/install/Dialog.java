package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.evobeat.steps.Setting;

/** An open dialog, as the JSON that KNIME hands to its front end. */
record Dialog(Knime knime, int node, JsonNode json) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Dialog open(Canvas canvas, int node) throws IOException {
        JsonNode response = JSON.readTree(canvas.knime().openDialog(node));
        // Warnings and errors would stand beside the result.
        assertThat(response.fieldNames()).toIterable().as(response::toString).containsExactly("result");
        return new Dialog(canvas.knime(), node, response.get("result"));
    }

    static String scope(Setting<?> setting) {
        return "#/properties/model/properties/" + setting.key();
    }

    /** What the fields hold. Change it to enter values. */
    ObjectNode values() {
        return json.withObject("/data/model");
    }

    /** What a field holds. For a file chooser, that is the file system and the path. */
    String shown(Setting<?> setting) {
        JsonNode value = values().required(setting.key());
        return value.isObject()
                ? value.requiredAt("/path/fsCategory") + " " + value.requiredAt("/path/path")
                : value.toString();
    }

    void pressOk() throws IOException {
        String response = knime.applyDialog(node, json.get("data").toString());
        assertThat(JSON.readTree(response).path("isApplied").asBoolean())
                .as(response)
                .isTrue();
    }

    JsonNode schema(Setting<?> setting) {
        return json.at("/schema/properties/model/properties/" + setting.key());
    }

    JsonNode control(Setting<?> setting) {
        return withScope(json.get("ui_schema"), setting);
    }

    /** The heading above a setting, or nothing. */
    String section(Setting<?> setting) {
        return json.at("/ui_schema/elements")
                .valueStream()
                .filter(element -> element.path("elements").valueStream().anyMatch(control(setting)::equals))
                .map(element -> element.get("label").asText())
                .findFirst()
                .orElse("");
    }

    List<String> offered(Setting<?> setting) {
        return withScope(json.get("initialUpdates"), setting)
                .at("/values/0/value")
                .valueStream()
                .map(choice -> choice.get("id").asText())
                .toList();
    }

    private static JsonNode withScope(JsonNode tree, Setting<?> setting) {
        return tree.findParents("scope").stream()
                .filter(element -> element.get("scope").asText().equals(scope(setting)))
                // The condition of a rule has a scope too.
                .filter(element -> !element.has("schema"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing for " + setting.key() + " in " + tree));
    }
}
