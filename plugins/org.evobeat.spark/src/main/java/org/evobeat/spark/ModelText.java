package org.evobeat.spark;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;

/** A model as it travels to the executors: as JSON, so that only the driver needs its file. */
final class ModelText {
    private ModelText() {}

    static String shipped() {
        return ModelFile.toJson(ShippedModel.load());
    }

    /** A model that cannot label raw records is refused here, and not by every task. */
    static String read(Path given, Configuration hadoop) throws IOException {
        Path file = given.getFileSystem(hadoop).makeQualified(given);
        if (file.isRoot()) {
            throw new BadInputException(file + " is a folder, where a model is needed");
        }
        try (Scratch scratch = new Scratch()) {
            LocalFolder folder = new LocalFolder(file.getParent(), scratch, hadoop);
            try {
                java.nio.file.Path local = folder.file(file.getName());
                Model model = ModelReader.read(local);
                BadInputException.about(local, () -> new Pipeline(model));
                return TextFile.decode(Files.readAllBytes(local));
            } catch (BadInputException e) {
                throw new BadInputException(folder.withAddresses(Failures.describe(e)), e);
            }
        }
    }
}
