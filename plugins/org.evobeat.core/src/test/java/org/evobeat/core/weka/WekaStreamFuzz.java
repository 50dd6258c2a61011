package org.evobeat.core.weka;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.evobeat.core.SmallTables;
import org.evobeat.core.io.Json;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;
import org.evobeat.testing.FuzzTarget;

/** Weka's models without their gzip and base64, which no mutation would get through. The first byte is the algorithm. */
public final class WekaStreamFuzz implements FuzzTarget {
    private static final Table ROWS = SmallTables.LOANS.table().where(row -> row < 40);
    private static final List<String> CLASSES = List.copyOf(TextColumn.distinct(ROWS.column("label")));

    private List<Feature> features = List.of();

    static byte[] packedIn(String json) {
        return Base64.getDecoder()
                .decode(String.join(
                        "", Json.parse(json).get("classifier").get("serialized").list(Json::text)));
    }

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Algorithm algorithm : Algorithm.values()) {
            Model model = WekaLearnerTest.learn(ROWS, algorithm);
            features = model.features();
            ByteArrayOutputStream seed = new ByteArrayOutputStream();
            seed.write(algorithm.ordinal());
            new GZIPInputStream(new ByteArrayInputStream(packedIn(ModelFile.toJson(model)))).transferTo(seed);
            seeds.add(seed.toByteArray());
        }
        return seeds;
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        if (bytes.length == 0) {
            return;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes, 1, bytes.length - 1);
        }
        Algorithm algorithm = Algorithm.values()[Math.floorMod(bytes[0], Algorithm.values().length)];
        Classifier classifier = new WekaClassifier(algorithm, "", features, CLASSES, packed.toByteArray());
        classifier.predict(feature -> 1).bestScores();
        classifier.describe(features);
    }
}
