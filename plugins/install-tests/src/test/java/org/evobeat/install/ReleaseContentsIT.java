package org.evobeat.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.evobeat.core.Resources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the release holds, and that its list of licences is true. */
class ReleaseContentsIT {
    private static final String LIST = "licenses/README.md";

    private static Path home;
    private static List<Path> libraries;

    @BeforeAll
    static void unpack(@TempDir Path folder) {
        home = CommandLineZip.unpack(Project.ROOT, folder);
        libraries = Project.files(home.resolve("lib"), ".jar").stream()
                .filter(jar -> !name(jar).startsWith("org.evobeat."))
                .toList();
    }

    @Test
    void eachExampleIsAFolderInTheZipAndAKnwfWithTheSameFiles() throws IOException {
        Path examples = Project.ROOT.resolve("example-workflows");
        List<Path> workflows = Project.files(examples, "workflow.knime").stream()
                .map(file -> examples.relativize(file.getParent()))
                // KNIME numbers the folders of components and metanodes.
                .filter(folder -> !folder.toString().contains("(#"))
                .toList();
        assertThat(Project.files(Project.WORKFLOW_ARCHIVES, ".knwf"))
                .isNotEmpty()
                .hasSameSizeAs(workflows);
        for (Path workflow : workflows) {
            Path folder = home.resolve("example-workflows").resolve(workflow);
            assertThat(entries(Project.WORKFLOW_ARCHIVES.resolve(workflow + ".knwf"), name -> true))
                    .containsKey(name(workflow) + "/workflow.knime")
                    .isEqualTo(contents(folder));
        }
    }

    @Test
    void theZipHasTheManualAndEachDownloadHasOurLicence() throws IOException {
        assertThat(home.resolve("README.md")).hasSameBinaryContentAs(Project.ROOT.resolve("README.md"));
        assertThat(home.resolve("docs/install.md")).isNotEmptyFile();
        assertThat(home.resolve("LICENSE")).hasSameBinaryContentAs(Project.ROOT.resolve("LICENSE"));
        for (Path bundle : Project.files(Project.SITE_BUNDLES, ".jar")) {
            assertThat(entries(bundle, "LICENSE"::equals).values())
                    .containsExactly(Files.readString(home.resolve("LICENSE"), ISO_8859_1));
        }
    }

    @Test
    void theListNamesExactlyTheLibrariesThatShip() throws IOException {
        assertThat(listed("`[\\w.-]+:([\\w.-]+:[\\d.]+)`").map(library -> library.replace(':', '-') + ".jar"))
                .as("The libraries in %s. Read the licence of one that is new or updated, and mend its row", LIST)
                .containsExactlyInAnyOrderElementsOf(
                        libraries.stream().map(ReleaseContentsIT::name).toList());
    }

    @Test
    void eachLibraryLinksToATextThatShips() throws IOException {
        assertThat(listed("(?m)^(\\|.*`.+:.+:.+`.*)")).isNotEmpty().allMatch(row -> row.contains("]("));
        assertThat(listed("]\\(([^):]+)\\)"))
                .allSatisfy(link ->
                        assertThat(home.resolve(LIST).resolveSibling(link)).isNotEmptyFile());
    }

    @Test
    void theNoticesInEachJarAreBesideTheList() throws IOException {
        Map<String, String> shipped = contents(home.resolve("licenses"));
        Predicate<String> isNotice = Pattern.compile("(?i)(licen[cs]e|notice|copying)[^/]*(?<!\\.class)$")
                .asPredicate();
        Map<String, String> notices = new TreeMap<>();
        for (Path jar : libraries) {
            String folder = "licenses/" + name(jar).replaceFirst("-[\\d.]+jar$", "/");
            entries(jar, isNotice).forEach((entry, text) -> notices.put(folder + name(Path.of(entry)), text));
        }
        assertThat(notices).isNotEmpty();
        assertThat(shipped).containsAllEntriesOf(notices);
    }

    @Test
    void theBundlesEmbedOnlyListedLibrariesAndCarryTheSameLicences() throws IOException {
        Map<String, String> embedded = new TreeMap<>();
        for (Path bundle : Project.files(Project.SITE_BUNDLES, ".jar")) {
            embedded.putAll(entries(bundle, name -> name.endsWith(".jar")));
        }
        for (Path jar : libraries) {
            embedded.values().remove(Files.readString(jar, ISO_8859_1));
        }
        assertThat(embedded.keySet()).as("embedded, but not listed").isEmpty();

        Path core = Project.SITE_BUNDLES.resolve("org.evobeat.core_" + Resources.version() + ".jar");
        assertThat(entries(core, name -> name.startsWith("licenses/"))).isEqualTo(contents(home.resolve("licenses")));
    }

    private static Stream<String> listed(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(home.resolve(LIST)))
                .results()
                .map(match -> match.group(1));
    }

    /** The bytes of each file as characters, by a path that starts with the folder's own name. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Project.files(folder, "")) {
            contents.put(
                    folder.getParent().relativize(file).toString().replace('\\', '/'),
                    Files.readString(file, ISO_8859_1));
        }
        return contents;
    }

    private static Map<String, String> entries(Path archive, Predicate<String> wanted) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    contents.put(
                            entry.getName(),
                            new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
                }
            }
        }
        return contents;
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
