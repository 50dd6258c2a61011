package org.evobeat.install;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.evobeat.core.Resources;

/** Sets up a start of KNIME with our bundles, in a configuration and workspace of its own, with statistics off. */
final class KnimeLaunch {
    private static final String PREFERENCES =
            "workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs";

    private KnimeLaunch() {}

    /** The arguments for {@code java}. More bundles come as lines for Equinox's list. */
    static List<String> arguments(KnimeHome home, Path folder, String application, List<String> moreBundles)
            throws IOException {
        Path configuration = Files.createDirectories(folder.resolve("configuration"));
        configure(home, configuration, moreBundles);
        // The system property below does not stop KNIME from sending statistics as it shuts down. This does.
        Files.createDirectories(folder.resolve(PREFERENCES).getParent());
        Files.write(
                folder.resolve(PREFERENCES),
                List.of(
                        "eclipse.preferences.version=1",
                        "knime.sendAnonymousStatistics=false",
                        "knime.askedToSendStatistics=true",
                        "logging.loglevel.logfile=DEBUG"));
        List<String> arguments = new ArrayList<>(home.moduleOptions());
        // KNIME reports coding problems only with assertions on.
        arguments.addAll(List.of("-ea", "-Xmx2g", "-Dknime.globaltimer.disable=true", "-Djava.awt.headless=true"));
        arguments.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("temp")));
        arguments.addAll(List.of("-jar", home.launcher().toString(), "-nosplash", "-consoleLog"));
        arguments.addAll(List.of("-install", home.folder().toString(), "-configuration", configuration.toString()));
        arguments.addAll(List.of("-data", folder.resolve("workspace").toString(), "-application", application));
        return arguments;
    }

    static String bundleLine(String name, String version, Path location) {
        return String.join(",", name, version, location.toUri().toString(), "4", "false");
    }

    private static void configure(KnimeHome home, Path configuration, List<String> moreBundles) throws IOException {
        List<String> bundles = new ArrayList<>(home.bundleList());
        bundles.removeIf(line -> line.startsWith("org.evobeat."));
        for (Path jar : Project.files(Project.SITE_BUNDLES, ".jar")) {
            bundles.add(bundleLine(jar.getFileName().toString().split("_")[0], Resources.version(), jar));
        }
        bundles.addAll(moreBundles);
        Path list = Files.write(configuration.resolve("bundles.info"), bundles);

        Properties config = new Properties();
        config.put("osgi.framework", location(bundles, "org.eclipse.osgi"));
        config.put(
                "osgi.bundles",
                "reference:" + location(bundles, "org.eclipse.equinox.simpleconfigurator") + "@1:start");
        config.put("osgi.bundles.defaultStartLevel", "4");
        config.put("osgi.configuration.cascaded", "false");
        config.put(
                "org.eclipse.equinox.simpleconfigurator.configUrl", list.toUri().toString());
        try (Writer out = Files.newBufferedWriter(configuration.resolve("config.ini"))) {
            config.store(out, null);
        }
    }

    private static String location(List<String> bundles, String name) {
        return bundles.stream()
                .filter(line -> line.startsWith(name + ","))
                .map(line -> line.split(",")[2])
                .findFirst()
                .orElseThrow();
    }
}
