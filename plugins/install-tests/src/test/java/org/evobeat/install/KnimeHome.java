package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The installation that {@code -Dknime.home} names. The tests only read it. */
record KnimeHome(Path folder) {
    static final String PROPERTY = "knime.home";

    static KnimeHome fromProperty() {
        Path folder = Project.ROOT.resolve(System.getProperty(PROPERTY)).normalize();
        assertThat(folder.resolve("plugins"))
                .as("%s must name the folder that holds KNIME's plugins/", PROPERTY)
                .isDirectory();
        return new KnimeHome(folder);
    }

    List<Path> jars() {
        return Project.files(folder.resolve("plugins"), ".jar");
    }

    Path launcher() {
        return jars().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
    }

    /** The lines of Equinox's list of installed bundles, with absolute locations. */
    List<String> bundleList() throws IOException {
        return Files.readAllLines(folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .stream()
                .map(line -> line.replace(",plugins/", "," + folder.toUri() + "plugins/"))
                .toList();
    }

    /** The Java that {@code knime.ini} names, as a program or as its folder; if it names none, that of the tests. */
    Path java() throws IOException {
        List<String> options = options();
        if (!options.contains("-vm")) {
            return Java.OWN;
        }
        Path named = folder.resolve(options.get(options.indexOf("-vm") + 1));
        return Files.isDirectory(named) ? named.resolve("java") : named;
    }

    /** The JDK packages that KNIME needs opened. */
    List<String> moduleOptions() throws IOException {
        return options().stream()
                .filter(line -> line.startsWith("--add-opens=") || line.startsWith("--add-exports="))
                .toList();
    }

    private List<String> options() throws IOException {
        return Files.readAllLines(folder.resolve("knime.ini"));
    }
}
