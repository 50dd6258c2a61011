package org.evobeat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.Sha256;
import org.evobeat.core.io.TextFile;

/**
 * The proof that a record is done, written after its results. It is sealed with a hash of the settings, of the state
 * of the input files and of the results' content, so it holds only while none of these has changed.
 */
final class Receipt {
    static final String FOLDER = ".evobeat";

    private static final int MAX_BYTES = 16 << 20;

    /**
     * What a run says of a record.
     *
     * @param news a line for standard error
     * @param details what the command keeps for its report
     */
    record Outcome(String news, String details, List<String> warnings) {}

    private final Path file;
    private final List<String> conditions = new ArrayList<>();
    private final List<Path> results;

    /** Looks at the inputs now, so that a change to one during the work is not taken as seen. */
    Receipt(Path file, List<String> settings, List<Path> inputs, List<Path> results) {
        this.file = file;
        this.results = results;
        conditions.addAll(settings);
        inputs.forEach(input -> conditions.add(state(input)));
    }

    /** Unix also has the time of the last change, which a copy that keeps dates and sizes cannot keep. */
    private static String state(Path input) {
        boolean unix = input.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return input.toRealPath() + " "
                    + new TreeMap<>(Files.readAttributes(
                            input, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime,creationTime"));
        } catch (IOException e) {
            // Whether the record can do without the file is for its reader to say.
            return input + " is absent";
        }
    }

    /** Empty if the record must be done again. */
    Optional<Outcome> read() {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            Json json = Json.parse(TextFile.read(file, MAX_BYTES));
            Outcome outcome = new Outcome(
                    json.get("news").text(),
                    json.get("details").text(),
                    json.get("warnings").list(Json::text));
            return Optional.of(outcome).filter(kept -> json.get("seal").text().equals(seal(kept)));
        } catch (BadInputException damagedOrIncomplete) {
            return Optional.empty();
        }
    }

    void write(Outcome outcome) {
        String seal = seal(outcome);
        AtomicFile.writeText(file, Json.write(true, out -> {
            out.writeStartObject();
            out.writeStringField("news", outcome.news());
            out.writeStringField("details", outcome.details());
            Json.writeTexts(out, "warnings", outcome.warnings());
            out.writeStringField("seal", seal);
            out.writeEndObject();
        }));
    }

    private String seal(Outcome outcome) {
        MessageDigest digest = Sha256.start();
        for (List<String> texts : List.of(conditions, List.of(outcome.news(), outcome.details()), outcome.warnings())) {
            texts.forEach(text -> digest.update((text + "\0").getBytes(UTF_8)));
        }
        for (Path result : results) {
            try (InputStream in = Files.newInputStream(result)) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            } catch (IOException e) {
                throw BadInputException.reading(result, e);
            }
        }
        return Sha256.finish(digest);
    }
}
