package org.evobeat.core.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.io.Json;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelReaderTest {
    @TempDir
    Path folder;

    private static void assertRefused(String json, String message) {
        assertThatThrownBy(() -> ModelReader.fromJson(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static String repeated(String element, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> element.replace("#", Integer.toString(index)))
                .collect(Collectors.joining(","));
    }

    @Test
    void eachKindComesBackAndLabelsARecord() {
        for (String json : SmallModels.ALL) {
            Model model = ModelReader.fromJson(json);
            String written = ModelFile.toJson(model);
            assertThat(ModelFile.toJson(ModelReader.fromJson(written))).isEqualTo(written);
            if (!json.equals(SmallModels.NOMINAL)) {
                assertThat(ModelFuzz.classify(model)).isPositive();
            }
        }
    }

    @Test
    void damagedFilesWorkOrAreRefused() throws IOException {
        Damage.check(new ModelFuzz(), 100, folder);
    }

    @Test
    void aCodePageIsNotGuessed() {
        String json = SmallModels.LIST.replace("hand", "\u00e9");
        assertThat(ModelReader.fromBytes(json.getBytes(UTF_16)).provenance().learner())
                .isEqualTo("\u00e9");
        assertThatThrownBy(() -> ModelReader.fromBytes(json.getBytes(ISO_8859_1)))
                .hasMessageContaining("UTF-8");
        assertRefused(" ", "it is empty");
    }

    @Test
    void jsonPastALimitIsRefused() {
        assertRefused("[".repeat(33), "32 levels");
        assertRefused("[" + "0,".repeat(3_000_000) + "0]", "3,000,000 tokens");
        assertRefused("1".repeat(1001), "1,000 digits");
        assertRefused(SmallModels.LIST.replace("29", "1e999999999"), "a whole number");
        assertRefused(SmallModels.LIST.replace("29", "1e99999999999"), "out of range");
        assertRefused(SmallModels.LIST.replace("\"below\"", "\"atLeast\""), "repeats a field");
        assertThatThrownBy(() -> ModelReader.read(new ByteArrayInputStream(new byte[Json.MAX_BYTES + 1])))
                .hasMessageContaining("limit of 64 MB");
    }

    @Test
    void theWeightsOfTheLargestLayerFitIntoOneText() {
        assertThat(Json.parse('"' + "A".repeat(27_000_000) + '"').text()).hasSize(27_000_000);
    }

    @Test
    void countsAndNamesPastALimitAreRefused() {
        assertRefused(SmallModels.LIST.replace("\"V\"", '"' + "V".repeat(1001) + '"'), "at most 1000 characters");
        assertRefused(SmallModels.NOMINAL.replace("\"red\"", "\"blue\""), "different names");
        assertRefused(SmallModels.NETWORK.replace("\"S\"", repeated("\"#\"", 1000)), "at most 1000 different names");
        assertRefused(
                SmallModels.NOMINAL.replace("{\"name\": \"size\"}", repeated("{\"name\": \"#\"}", 100_000)),
                "1 to 100000 features");
        assertRefused(
                SmallModels.LIST.replace(
                        "\"steps\": [", "\"steps\": [" + repeated("{\"node\": \"\", \"settings\": {}}", 31) + ","),
                "32 steps");
    }

    @Test
    void treesPastALimitAreRefused() {
        assertRefused(SmallModels.TREES.replace("if x0", "sin ".repeat(100_000) + "if x0"), "up to 200");
        String term = "{\"weight\": 1, \"expression\": \"" + "sin ".repeat(199) + "x0\"}";
        assertRefused(
                SmallModels.TREES.replace("\"terms\": []", "\"terms\": [" + repeated(term, 5001) + "]"),
                "nodes in all");
    }

    @Test
    void aSmallNetworkThatWouldTakeVeryLongIsRefused() {
        String layer = "{\"length\": %d, \"channels\": %d, \"side\": 0, \"units\": %d, \"width\": 1, \"stride\": 1,"
                + " \"pool\": %d, \"weights\": \"%s\"}";
        String layers = String.join(
                ",",
                String.format(Locale.ROOT, layer, 2000, 1, 400, 1, SmallModels.weights(800)),
                String.format(Locale.ROOT, layer, 2000, 400, 400, 2000, SmallModels.weights(401 * 400)),
                String.format(Locale.ROOT, layer, 1, 400, 2, 1, SmallModels.weights(802)));
        assertRefused(
                SmallModels.LIST.substring(0, SmallModels.LIST.indexOf("\"type\""))
                        + "\"type\": \"network\", \"classes\": [\"N\", \"V\"], \"signalInputs\": 2000, \"inputs\": ["
                        + repeated("{\"feature\": 0, \"offset\": 0, \"scale\": 1, \"usual\": 0}", 2000)
                        + "], \"layers\": [" + layers + "], \"ranges\": [" + repeated("{\"low\": 0, \"high\": 1}", 4)
                        + "]}}",
                "200,000,000 multiplications");
        assertRefused(SmallModels.NETWORK.replace("\"units\": 2", "\"units\": 2000000000"), "too large");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"rate\": 180|\"rate\": 1e9|20 to 20,000 Hz",
                "\"125\"|\"0.001\"|20 to 20,000 Hz",
                "\"order\": \"2\"|\"order\": \"2000000\"|from 1 to 12",
                "\"blockSeconds\": \"2\"|\"blockSeconds\": \"1e9\"|from 1 to 600",
                "\"before\": \"3\"|\"before\": \"2000000000\"|0 to 2000 samples"
            })
    void aCostlySignalPathIsRefusedByClassifyAndExport(String usual, String costly, String message) {
        Model model = ModelReader.fromJson(SmallModels.CASCADE.replace(usual, costly));
        assertThatThrownBy(() -> ModelFuzz.classify(model)).hasMessageContaining(message);
        assertThatThrownBy(() -> DeviceProject.of(model, 360, Monitor.SILENT)).hasMessageContaining(message);
    }

    @Test
    void setsOfValuesCannotBlowUpTheC() {
        String condition = "{\"feature\": \"colour\", \"oneOf\": [\"blue\"]}";
        Model model = ModelReader.fromJson(SmallModels.NOMINAL
                .replace("\"red\"", repeated("\"#\"", 999))
                .replace(condition, "CONDITIONS")
                .replaceFirst(
                        "\\{\"if\": \\[CONDITIONS.*",
                        repeated("{\"if\": [" + condition + "], \"then\": \"V\", \"covered\": 1, \"correct\": 1}", 600)
                                + ","));
        assertThatThrownBy(() -> DeviceProject.ofClassifier(model)).hasMessageContaining("500000 tests");
    }

    /** Whatever the names hold, the build files are the same, and the C is the same outside its comments and texts. */
    @Test
    void noNameBecomesCode() throws IOException {
        String hostile = "*/ ??/\\n#include <INJECTED>\\n\\\" $(shell INJECTED) /*\\\\";
        for (String json : List.of(SmallModels.CASCADE, SmallModels.NETWORK, SmallModels.TREES, SmallModels.NOMINAL)) {
            Path project = Files.createTempDirectory(folder, "export");
            String named = json.replaceAll(
                            "\"(V|list|hand|colour|red|it is small)\"",
                            Matcher.quoteReplacement('"' + hostile) + "$1\"")
                    .replace("\"settings\": {\"", "\"settings\": {\"" + hostile + "\": \"" + hostile + "\", \"");
            DeviceProject.of(ModelReader.fromJson(named), 360, Monitor.SILENT).write(project);
            int mentions = 0;
            try (Stream<Path> files = Files.walk(project)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String text = Files.readString(file, ISO_8859_1);
                    if (file.toString().matches(".*\\.[ch]") && text.contains("INJECTED")) {
                        mentions++;
                        assertThat(text).doesNotContain("??", "\\\n");
                        assertThat(text.replaceAll(
                                        "(?s)/\\*.*?\\*/|\"[^\"\n]*\"|\\b(EVOBEAT_[LF]|X|tree)\\d+_\\w*", ""))
                                .doesNotContain("INJECTED");
                    } else if (!file.toString().matches(".*\\.(csv|zip)")) {
                        assertThat(text).as("%s", file).doesNotContain("INJECTED");
                    }
                }
            }
            assertThat(mentions).isPositive();
        }
    }
}
