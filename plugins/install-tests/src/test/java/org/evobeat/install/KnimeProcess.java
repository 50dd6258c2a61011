package org.evobeat.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A running KNIME, with the bundles of the built site and the driver from {@code src/driver}. */
final class KnimeProcess implements AutoCloseable {
    private final Path folder;
    private final Process process;
    private final Writer calls;
    private final BufferedReader output;
    private int canvases;

    KnimeProcess(KnimeHome home, Path folder) throws IOException {
        this.folder = folder;
        String driver =
                KnimeLaunch.bundleLine("org.evobeat.driver", "1.0.0", buildDriver(home, folder.resolve("driver")));
        List<String> arguments = KnimeLaunch.arguments(home, folder, "org.evobeat.driver.application", List.of(driver));
        process = new ProcessBuilder(Java.command(home.java(), arguments))
                .redirectErrorStream(true)
                .start();
        calls = process.outputWriter(UTF_8);
        output = process.inputReader(UTF_8);
    }

    private static Path buildDriver(KnimeHome home, Path bundle) throws IOException {
        Path module = Project.ROOT.resolve("plugins/install-tests/src");
        Path resources = module.resolve("driver/resources");
        Project.copy(Project.files(resources, ""), resources, bundle);
        List<Path> sources = new ArrayList<>(Project.files(module.resolve("driver/java"), ".java"));
        sources.add(module.resolve("test/java/org/evobeat/install/Knime.java"));
        sources.add(module.resolve("test/java/org/evobeat/install/Wire.java"));
        KnimeClasses.compile(sources, home.jars(), bundle);
        return bundle;
    }

    Canvas newCanvas() {
        Knime knime = (Knime) Proxy.newProxyInstance(
                Knime.class.getClassLoader(),
                new Class<?>[] {Knime.class},
                (proxy, method, arguments) -> call(method, arguments));
        return new Canvas(knime, folder.resolve("space " + ++canvases).resolve("workflow"));
    }

    private Object call(Method method, Object[] arguments) throws IOException, ClassNotFoundException {
        calls.write(Wire.encode(new Knime.Call(method.getName(), method.getParameterTypes(), arguments)) + "\n");
        calls.flush();
        Path console = folder.resolve("console.txt");
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(Knime.ANSWER)) {
                Knime.Answer answer = (Knime.Answer) Wire.decode(line.substring(Knime.ANSWER.length()));
                if (answer.failure() != null) {
                    throw new IllegalStateException("In KNIME: " + answer.failure());
                }
                return answer.value();
            }
            if (!line.isEmpty()) {
                Files.write(console, List.of(line), CREATE, APPEND);
            }
        }
        throw new IllegalStateException("KNIME has stopped. See " + console);
    }

    @Override
    public void close() throws IOException, InterruptedException {
        calls.close();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
    }
}
