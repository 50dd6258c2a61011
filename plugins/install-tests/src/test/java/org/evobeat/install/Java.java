package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.evobeat.testing.Program;

/** The JDK that runs the tests. */
final class Java {
    private Java() {}

    static String[] command(List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return command.toArray(String[]::new);
    }

    static Program run(List<String> arguments) {
        return Program.run(Project.ROOT, "", command(arguments));
    }

    /** Compiles with the options that Maven uses, so that the classes can be compared with its. */
    static void compile(List<Path> sources, List<Path> classPath, Path classes) {
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-g", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", classes.toString(), "-cp"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exitCode =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(exitCode).as(messages.toString(Charset.defaultCharset())).isZero();
    }
}
