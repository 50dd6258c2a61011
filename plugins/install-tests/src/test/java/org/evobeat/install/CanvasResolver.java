package org.evobeat.install;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives each test a canvas of its own in one shared KNIME. JUnit closes both when their time is up. */
final class CanvasResolver implements ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(CanvasResolver.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
        return parameter.getParameter().getType() == Canvas.class;
    }

    @Override
    public Canvas resolveParameter(ParameterContext parameter, ExtensionContext test) {
        KnimeProcess process = test.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(KnimeProcess.class, key -> start(), KnimeProcess.class);
        return test.getStore(NAMESPACE).getOrComputeIfAbsent(Canvas.class, key -> process.newCanvas(), Canvas.class);
    }

    /** The folder stays after the tests, for its logs. */
    private static KnimeProcess start() {
        try {
            Path build = Project.ROOT.resolve("plugins/install-tests/target");
            return new KnimeProcess(KnimeHome.fromProperty(), Files.createTempDirectory(build, "knime-"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
