package org.evobeat.cli;

import java.nio.file.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.path.Lineage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a model and its signal path as a C project for the Apollo3.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat export --model model.json --out apollo3")
final class ExportCommand extends BaseCommand {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The project's folder.")
    private Path folder = Path.of("");

    @Option(names = "--model", paramLabel = "FILE", required = true, description = "A model.json.")
    private Path modelFile = Path.of("");

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The device's sampling rate (default: 360). It must be the model's.")
    private double rate = 360;

    @Override
    public void run() {
        Model model = ModelFile.read(modelFile);
        DeviceProject project = BadInputException.about(modelFile, () -> DeviceProject.of(model, monitor()));
        if (model.lineage() instanceof Lineage.Known known && known.path().rate() != rate) {
            String own = Numbers.plain(known.path().rate());
            throw new BadInputException(modelFile + " was learned at " + own + " Hz, and cannot take "
                    + Numbers.plain(rate) + " Hz. Sample at its rate, and pass --rate " + own);
        }
        project.write(folder);
        err().println("Wrote " + folder + ". Its README.md says how to build it");
    }
}
