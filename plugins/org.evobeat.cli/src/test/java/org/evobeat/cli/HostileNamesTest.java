package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.model.ModelFile;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text from a workflow and from a model, in the files that they lead to. */
class HostileNamesTest {
    private static final String MARKUP = "<script>\"&";

    @TempDir
    Path folder;

    @Test
    void aModelsNamesStayTextInWhatClassifyWrites() throws IOException {
        String label = "=" + MARKUP.replace("\"", "\\\"") + "\\u001b[2J";
        Path model = Files.writeString(
                folder.resolve("m.json"),
                ModelFile.toJson(ShippedModel.load())
                        .replaceAll("(\"(?:then|normal)\" : \")N", "$1" + Matcher.quoteReplacement(label)));
        Path out = folder.resolve("out");

        Program result = Cli.run("classify", Cli.CASES.resolve("qrs-paced/paced"), "--model", model, "--out", out);

        assertThat(result.output() + result.err()).doesNotContain("\u001b");
        assertThat(out.resolve("paced.csv"))
                .content()
                .contains(",\"'=<script>\"\"&")
                .doesNotContain(",=", ",\"=");
        assertThat(out.resolve("report.html")).content().doesNotContain("<script");
    }

    @Test
    void aTitleStaysTextInAReport() {
        Cli.run(
                        "run",
                        Cli.example("getting-started"),
                        "--out",
                        folder,
                        "--set=simulator.patients=6",
                        "--set=1.seconds=20",
                        "--set=11.measure=false",
                        "--set=*.title=" + MARKUP)
                .output();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("<title>&lt;script&gt;&quot;&amp;")
                .doesNotContain("<script");
    }
}
