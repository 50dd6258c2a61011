package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;

/** Spark is a large download, which neither the launcher's build nor a bundle may bring. */
class SparkStaysOutTest {
    private static final Path ROOT = Needs.root().resolve("pom.xml");
    private static final Path JOB = Needs.root().resolve("plugins/org.evobeat.spark/pom.xml");

    @Test
    void onlyTheJobsPomNamesSpark() throws IOException {
        List<Path> poms = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(ROOT))
                .results()
                .map(module -> ROOT.resolveSibling(module.group(1)).resolve("pom.xml"))
                .toList();
        assertThat(poms).contains(JOB);
        assertThat(poms).filteredOn(pom -> !pom.equals(JOB)).allSatisfy(SparkStaysOutTest::namesNoneOfSpark);
        namesNoneOfSpark(ROOT);
    }

    private static void namesNoneOfSpark(Path pom) {
        assertThat(pom).content().doesNotContainPattern("<(groupId|artifactId)>[^<]*(spark|hadoop|parquet|scala)");
    }

    /** Maven fetches every module's parent, imported BOMs and extensions, even for a module that it does not build. */
    @Test
    void readingTheJobsPomFetchesNothing() {
        assertThat(JOB)
                .content()
                .contains("<relativePath>../../pom.xml</relativePath>")
                .doesNotContain("<scope>import</scope>", "<extensions>");
    }

    @Test
    void theLauncherBuildsOnlyTheCommandLine() {
        assertThat(Needs.root().resolve("evobeat")).content().contains(" -pl plugins/org.evobeat.cli -am package");
    }
}
