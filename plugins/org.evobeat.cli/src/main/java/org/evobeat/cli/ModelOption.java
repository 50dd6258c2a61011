package org.evobeat.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.evobeat.core.BadInputException;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model that a command works with. */
final class ModelOption {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A model.json (default: the shipped rules for the AAMI classes).")
    private @Nullable Path file;

    /** Reads the model, and names its file if it cannot be used this way. */
    <T> T use(Function<Model, T> use) {
        if (file == null) {
            return use.apply(ShippedModel.load());
        }
        Model model = ModelReader.read(file);
        return BadInputException.about(file, () -> use.apply(model));
    }
}
