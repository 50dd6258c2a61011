package org.evobeat.core.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPOutputStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.SmallTables;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredWekaModelTest {
    private static final String JSON =
            ModelFile.toJson(WekaLearnerTest.learn(SmallTables.CLUSTERS.table(), Algorithm.J48));
    private static final AtomicBoolean WAS_READ = new AtomicBoolean();

    @TempDir
    Path folder;

    private static final class Harmless implements Serializable {
        private static final long serialVersionUID = 1L;

        private void readObject(ObjectInputStream in) {
            WAS_READ.set(true);
        }
    }

    private static String holding(byte[] packed) {
        return JSON.replaceFirst(
                "(?s)(\"serialized\" : \\[).*?]", "$1\"" + Base64.getEncoder().encodeToString(packed) + "\"]");
    }

    private void assertRefused(String json, String... words) throws IOException {
        Path file = Files.writeString(folder.resolve("m.json"), json);
        assertThatThrownBy(() -> ModelReader.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("m.json")
                .hasMessageContainingAll(words);
    }

    @Test
    void aClassOutsideTheListIsRefusedBeforeItsCodeRuns() throws IOException {
        assertRefused(
                holding(Serialized.pack(new ArrayList<>(List.of(new Harmless())))),
                "Harmless",
                "not on the list of allowed classes");
        assertThat(WAS_READ).isFalse();
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        Object[] nested = {};
        for (int level = 0; level < 610; level++) {
            nested = new Object[] {nested};
        }
        assertRefused(holding(Serialized.pack(nested)), "levels deep");
    }

    @Test
    void anArrayLargerThanTheFileIsNotMade() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(plain)) {
            out.writeObject(new double[0]);
        }
        byte[] bytes = plain.toByteArray();
        ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, 1_000_000);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        assertRefused(holding(packed.toByteArray()), "arrays that are larger than itself");
    }

    @Test
    void damageIsNamed() throws IOException {
        assertRefused(holding(new byte[] {1, 2, 3}), "damaged or cut off");
        assertRefused(holding(Serialized.pack(new Random(1))), "java.util.Random", "not Weka J48");
        assertRefused(JSON.replace("\"serialized\" : [ \"", "\"serialized\" : [ \"!"), "base64");
        assertRefused(JSON.replace("\"J48\"", "\"SVM\""), "classifier.algorithm", "JRIP");
        assertRefused(JSON.replace("\"classes\" : [", "\"classes\" : [\"more\","), "Weka model");
        assertRefused(JSON.replace("\"weka\"", "\"oracle\""), "classifier.type", "ruleList");
    }
}
