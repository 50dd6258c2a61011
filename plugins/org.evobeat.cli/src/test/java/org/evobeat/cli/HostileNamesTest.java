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
    void aRecordsNameAndItsLeadsStayText() throws IOException {
        String name = "=<b onclick=x>\u001b[2J";
        Path record =
                Files.writeString(folder.resolve(name + ".hea"), "r 1 360\npaced.dat 16 200 16 0 0 0 0 " + name + "\n");
        Files.copy(Cli.CASES.resolve("qrs-paced/paced.dat"), folder.resolve("paced.dat"));
        Path out = folder.resolve("out");

        Program labelled = Cli.run("classify", record, "--out", out);

        assertThat(labelled.output() + labelled.err()).contains("\\u001b[2J").doesNotContain("\u001b");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("&lt;b onclick")
                .doesNotContain("<b ");
        assertThat(Cli.run("samples", record).output()).startsWith("'=<b").doesNotContain("\u001b");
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
