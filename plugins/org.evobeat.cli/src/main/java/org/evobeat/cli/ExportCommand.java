package org.evobeat.cli;

import java.nio.file.Path;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.edge.Footprint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a model and its signal path as a C project for the Apollo3.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = {
            "  evobeat export --out apollo3",
            "  evobeat export --model results/model.json --rate 250 --out apollo3"
        })
final class ExportCommand extends BaseCommand {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The project's folder.")
    private Path folder = Path.of("");

    @Mixin
    private ModelOption model = new ModelOption();

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The device's sampling rate (default: 360). The C resamples it to the model's.")
    private double rate = 360;

    @Option(
            names = "--classifier-only",
            description = "Exports only the classifier, which then takes rows of features and not a signal.")
    private boolean classifierOnly;

    @Option(names = "--no-footprint", description = "Does not cross-compile the project to print its size and speed.")
    private boolean unmeasured;

    @Override
    public void run() {
        DeviceProject project = model.use(
                own -> classifierOnly ? DeviceProject.ofClassifier(own) : DeviceProject.of(own, rate, monitor()));
        project.write(folder);
        if (!unmeasured) {
            out().println(Footprint.measure(project, folder, monitor()).summary());
        }
        err().println("Wrote " + folder + ". Its README.md says how to build it");
    }
}
