package org.evobeat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.evobeat.core.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code evobeat} command. It exits with 0 on success, 2 on bad input, and 1 on any other failure. */
@Command(
        name = "evobeat",
        description = "Finds and names abnormal heartbeats. For research and teaching, not diagnosis.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            RunCommand.class,
            SamplesCommand.class,
            AnnotationsCommand.class,
            DetectCommand.class,
            ClassifyCommand.class,
            ScoreCommand.class,
            LearnCommand.class,
            ExportCommand.class
        })
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"EvoBeat " + Resources.version()};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        // Figures only go into files, so drawing them must not open a display or show an icon in the dock.
        System.setProperty("java.awt.headless", "true");
        // System.out would hide a closed pipe or a full disk, and follow the locale's character set.
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16));
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        System.exit(run(out, err, args));
    }

    static int run(PrintWriter results, PrintWriter messages, String... args) {
        PrintWriter out = new Terminal(results);
        PrintWriter err = Terminal.forMessages(messages);
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, given) -> {
                    err.println("error: " + problem.getMessage());
                    problem.getCommandLine().usage(err);
                    return Failure.BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, failed, parsed) -> {
                    return report(Failure.explain(problem).orElseThrow(() -> problem), err);
                });
        try {
            int status = command.execute(args);
            return out.checkError() ? Failure.OTHER : status;
        } catch (OutOfMemoryError e) {
            return report(Failure.of(e), err);
        }
    }

    private static int report(Failure failure, PrintWriter err) {
        err.println(failure.line());
        return failure.status();
    }
}
