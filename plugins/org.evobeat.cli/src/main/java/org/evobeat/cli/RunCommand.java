package org.evobeat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evobeat.cli.workflow.Confinement;
import org.evobeat.cli.workflow.Overrides;
import org.evobeat.cli.workflow.Runner;
import org.evobeat.cli.workflow.Workflow;
import org.evobeat.cli.workflow.WorkflowReader;
import org.evobeat.cli.workflow.WorkflowSource;
import org.evobeat.core.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a KNIME workflow that holds only EvoBeat nodes.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = {
            "  evobeat run example-workflows/getting-started --out results",
            "  evobeat run example-workflows/two-phase --data mitdb --out results \\",
            "      --set 'Beat Partitioner.split=DS1_DS2'"
        })
final class RunCommand extends BaseCommand {
    @Parameters(paramLabel = "WORKFLOW", description = "A workflow's folder, or a .knwf file.")
    private Path source = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A local folder or record that stands in for the workflow's database or files.")
    private @Nullable Path data;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder to write into (default: data/output in the workflow's folder, or NAME-output for NAME.knwf).")
    private @Nullable Path folder;

    @Option(
            names = "--set",
            paramLabel = "NODE.SETTING=VALUE",
            description =
                    "Changes a setting, and may be repeated. NODE is a node's number, its name, or * for every node that has the setting. SETTING is a key from docs/nodes.md.")
    private List<String> changes = new ArrayList<>();

    @Override
    public void run() {
        try (WorkflowSource opened = WorkflowSource.open(source)) {
            Workflow workflow = WorkflowReader.read(opened.folder(), source);
            workflow = Confinement.apply(workflow, opened, Optional.ofNullable(folder));
            if (data != null) {
                workflow = Overrides.useData(workflow, data, monitor());
            }
            for (String change : changes) {
                workflow = Overrides.set(workflow, change);
            }
            new Runner(workflow, opened.folder(), new Console()).run();
        }
    }

    private final class Console implements Runner.Listener {
        @Override
        public Monitor start(String node) {
            err().println(node);
            return new ConsoleMonitor(err(), node + ": ");
        }

        @Override
        public void result(String node, String name, String value) {
            out().println(node + ": " + name + " = " + value);
            out().flush();
        }
    }
}
