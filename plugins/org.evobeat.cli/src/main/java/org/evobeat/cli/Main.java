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
        footerHeading = BaseCommand.EXAMPLE,
        footer = {
            "  evobeat run example-workflows/getting-started --out results",
            "  evobeat classify night.edf --out labels",
            "  evobeat classify --help"
        },
        commandListHeading = "%nCommands:%n",
        synopsisSubcommandLabel = "COMMAND",
        sortOptions = false,
        sortSynopsis = false,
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
        CommandLine command = parser().setOut(out)
                .setErr(err)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((problem, given) -> refuse(problem, err))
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

    static CommandLine parser() {
        return new CommandLine(new Main()).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Someone who has named no command gets their list. A command's whole help would scroll its error away. */
    private static int refuse(CommandLine.ParameterException problem, PrintWriter err) {
        CommandLine command = problem.getCommandLine();
        err.println("error: " + problem.getMessage());
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("For the options and an example, run: evobeat " + command.getCommandName() + " --help");
        }
        return Failure.BAD_INPUT;
    }

    private static int report(Failure failure, PrintWriter err) {
        err.println(failure.line());
        return failure.status();
    }
}
