package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import org.evobeat.core.load.ModelReader;
import org.evobeat.install.probe.LearningProbe;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Installs the zipped site with Equinox's own director, with no KNIME. Units that have only the names and
 * versions of KNIME 5.8's bundles and of its Java stand in for it, so this shows that the site is sound, not that the nodes work.
 */
class UpdateSiteIT {
    private static final String FEATURE = "org.evobeat.feature.feature.group";
    private static final String SITE = "jar:" + Project.SITE_ZIP.toUri() + "!/";
    private static final Path STAND_INS =
            Project.ROOT.resolve("plugins/install-tests/src/test/resources/knime-stand-ins");

    @TempDir
    static Path temp;

    private static List<Path> installed;

    @BeforeAll
    static void install() throws Exception {
        Program result = install(temp.resolve("installation"), STAND_INS);
        assertThat(result.output()).contains("Installing " + FEATURE);
        installed = Project.files(temp.resolve("installation/plugins"), ".jar");
    }

    @Test
    void theDirectorInstallsOurBundlesAndNoneOfKnimesDeclarations() throws IOException {
        assertThat(installed.stream().map(jar -> jar.getFileName().toString().split("_")[0]))
                .containsExactly("org.evobeat.core", "org.evobeat.knime", "org.evobeat.steps");
        for (Path bundle : installed) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                assertThat(jar.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".class")))
                        .isNotEmpty()
                        .allMatch(name -> name.startsWith("org/evobeat/") && !name.contains("/generator/"));
            }
        }
    }

    @Test
    void theDirectorRefusesAnOlderKnime() throws Exception {
        Path older = Files.createDirectory(temp.resolve("older-knime"));
        Files.writeString(
                older.resolve("content.xml"),
                Files.readString(STAND_INS.resolve("content.xml")).replace("\"5.8.", "\"5.7."));

        Program result = install(temp.resolve("older"), older);

        assertThat(result.status()).isNotZero();
        assertThat(result.out() + result.err()).containsPattern("requires 'osgi.bundle; org.knime.core");
    }

    @Test
    void theFeatureIsInACategory() throws Exception {
        String categoriesOfFeature = "Q:select(c | c.properties['org.eclipse.equinox.p2.type.category'] == 'true'"
                + " && everything.exists(f | f.id == '" + FEATURE + "' && c.requirements.exists(r | f ~= r)))";

        Program result = director("-repository", SITE, "-list", categoriesOfFeature, "-listFormat", "${id}");

        assertThat(result.output().lines()).contains("org.evobeat.category.evobeat");
    }

    @Test
    void theInstalledCoreStartsInEquinoxAndLearnsTheSameModelAsOutside() throws Exception {
        Framework equinox = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE, temp.resolve("storage").toString()));
        equinox.start();
        try {
            for (Path jar : installed) {
                if (!jar.getFileName().toString().startsWith("org.evobeat.knime")) {
                    equinox.getBundleContext()
                            .installBundle(jar.toUri().toString())
                            .start();
                }
            }
            Bundle probe = equinox.getBundleContext().installBundle("reference:" + probeBundle());
            Supplier<?> learning = (Supplier<?>) probe.loadClass(LearningProbe.class.getName())
                    .getConstructor()
                    .newInstance();

            List<?> models = (List<?>) learning.get();

            assertThat(learning).isNotInstanceOf(LearningProbe.class);
            assertThat(ModelReader.fromJson((String) models.get(0)).classifier().ruleCount())
                    .isPositive();
            assertThat(models).isEqualTo(new LearningProbe().get());
            assertThatThrownBy(() -> probe.loadClass("weka.core.Instances")).isInstanceOf(ClassNotFoundException.class);
            assertThatThrownBy(() -> probe.loadClass("com.fasterxml.jackson.databind.JsonNode"))
                    .as("the core keeps its libraries to itself")
                    .isInstanceOf(ClassNotFoundException.class);
        } finally {
            equinox.stop();
            equinox.waitForStop(0);
        }
    }

    private static URI probeBundle() throws IOException {
        Path bundle = temp.resolve("probe");
        Path classes = Project.ROOT.resolve("plugins/install-tests/target/test-classes");
        Project.copy(Project.files(classes.resolve("org/evobeat/install/probe"), ".class"), classes, bundle);
        Files.writeString(Files.createDirectory(bundle.resolve("META-INF")).resolve("MANIFEST.MF"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: org.evobeat.probe
                Require-Bundle: org.evobeat.core, org.evobeat.steps
                """);
        return bundle.toUri();
    }

    private static Program install(Path destination, Path knime) {
        return director(
                "-metadataRepository",
                SITE + "," + knime.toUri(),
                "-artifactRepository",
                SITE,
                "-installIU",
                FEATURE,
                "-destination",
                destination.toString(),
                "-profile",
                "test",
                "-profileProperties",
                "org.eclipse.update.install.features=true");
    }

    private static Program director(String... options) {
        Path launcher = Project.SITE_BUILD.resolve("equinox/plugins/org.eclipse.equinox.launcher.jar");
        List<String> arguments = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-jar", launcher.toString()));
        arguments.addAll(List.of("-nosplash", "-consoleLog", "-application", "org.eclipse.equinox.p2.director"));
        arguments.addAll(List.of(options));
        return Java.run(arguments);
    }
}
