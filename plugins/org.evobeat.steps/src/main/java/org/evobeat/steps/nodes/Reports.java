package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.evobeat.steps.Context;

/** Where a node's report goes, and how later nodes hear of it. */
final class Reports {
    static final String PAGE = "report.html";
    static final String PREDICTIONS = "predictions.csv";

    private Reports() {}

    /** The writer gets the page's path, and puts any other files beside it. With a blank folder, it is not called. */
    static void write(String folder, String page, Context context, Consumer<Path> writer) {
        if (!folder.isBlank()) {
            Path file = context.resolve(folder).resolve(page);
            writer.accept(file);
            context.publish("report", file.toString());
        }
    }
}
