package org.evobeat.core.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPOutputStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.SmallTables;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.ModelFile;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.rules.JRip;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.j48.ClassifierTree;
import weka.core.Attribute;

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
    void aTableThatWouldTakeYearsToHashIsRefused() throws IOException {
        List<Object> key = new ArrayList<>();
        Map<Object, Integer> table = new HashMap<>(Map.of(key, 1));
        for (int level = 0; level < 100; level++) {
            List<Object> inner = new ArrayList<>();
            key.addAll(List.of(inner, inner));
            key = inner;
        }
        assertRefused(holding(Serialized.pack(table)), "damaged");
    }

    @Test
    void aTreeThatNamesOneBranchTwiceIsRefused() throws IOException, ReflectiveOperationException {
        J48 tree = (J48) Serialized.unpack(WekaStreamFuzz.packedIn(JSON));
        Field root = J48.class.getDeclaredField("m_root");
        root.setAccessible(true);
        ClassifierTree[] branches = ((ClassifierTree) root.get(tree)).getSons();
        branches[1] = branches[0];
        assertRefused(holding(Serialized.pack(tree)), "one of its parts twice");
    }

    @Test
    void aRuleThatTestsNoFeatureIsRefused() throws IOException {
        String json = ModelFile.toJson(WekaLearnerTest.learn(SmallTables.CLUSTERS.table(), Algorithm.JRIP));
        JRip rules = (JRip) Serialized.unpack(WekaStreamFuzz.packedIn(json));
        ((JRip.RipperRule) rules.getRuleset().get(0)).getAntds().add(rules.new NumericAntd(new Attribute("stray")));
        assertRefused(holding(Serialized.pack(rules)).replace("\"J48\"", "\"JRIP\""), "does not fit the features");
    }

    @Test
    void damagedStreamsOfEachAlgorithmAreReadOrRefused() throws IOException {
        Damage.check(new WekaStreamFuzz(), 150, folder);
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
