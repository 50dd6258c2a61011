package org.evobeat.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.evobeat.core.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Gives a command its standard output, and a monitor on its standard error. */
abstract class BaseCommand implements Runnable {
    static final String EXAMPLE = "%nExample:%n";

    @Spec
    private @Nullable CommandSpec spec;

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    final Monitor monitor() {
        return new ConsoleMonitor(err(), "");
    }
}
