package org.evobeat.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.FileNames;
import org.evobeat.core.record.SampleReader;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run of the built jar on two executor processes, over a local folder and one on another file system. */
class SparkSubmitIT {
    private static final int RATE = 360;
    private static final int SECONDS = 60;
    private static final String NAMESAKE = Mount.ROOT + "/remote/b/c d/ecg";

    @TempDir
    static Path folder;

    private static Program job;
    /** For each record that can be read, its name in the tables and its file. */
    private static final Map<String, Path> GOOD = new TreeMap<>();

    @BeforeAll
    static void submit() throws IOException {
        Path mitdb = Needs.data("mitdb");
        Path remote = folder.resolve("remote");
        GOOD.put(Mount.ROOT + "/remote/a/ecg", copy(mitdb, "200", remote.resolve("a"), "ecg"));
        GOOD.put(NAMESAKE, copy(mitdb, "232", remote.resolve("b/c d"), "ecg"));
        GOOD.put("file:" + folder + "/local/119", copy(mitdb, "119", folder.resolve("local"), "119"));

        copy(mitdb, "106", remote.resolve("b"), "first");
        copy(mitdb, "208", remote.resolve("b"), "second");
        GOOD.put(
                Mount.ROOT + "/remote/b/joined",
                Files.writeString(
                        remote.resolve("b/joined.hea"), "joined/3 2 360\nfirst 650000\n~ 3600\nsecond 650000\n"));

        double[] minute = new double[RATE * SECONDS];
        try (SampleReader samples = WfdbRecord.open(mitdb.resolve("233")).read(0, 0, Monitor.SILENT)) {
            assertThat(samples.read(minute)).isEqualTo(minute.length);
        }
        String rows = Arrays.stream(minute).mapToObj(value -> "0," + value).collect(joining("\n"));
        GOOD.put(Mount.ROOT + "/remote/watch", Files.writeString(remote.resolve("watch.csv"), "V5,MLII\n" + rows));
        GOOD.put(Mount.ROOT + "/remote/sleep", Files.write(remote.resolve("sleep.edf"), edf(minute)));

        Files.writeString(remote.resolve("patients.csv"), "name,ward\nAda,north\nBo,south\n");
        Files.writeString(remote.resolve("a/damaged.hea"), "damaged two\n");
        Files.writeString(remote.resolve("a/lost.hea"), "lost 1 360 1000\nlost.dat 16 200 16 0 0 0 0 MLII\n");

        job = SparkSubmit.run(
                folder,
                folder.resolve("events"),
                Mount.ROOT + "/remote",
                "local",
                "--rate=" + RATE,
                "--out=" + Mount.ROOT + "/labels");
        assertThat(job.status()).as(job.err()).isEqualTo(2);
    }

    private static Path copy(Path database, String record, Path into, String name) throws IOException {
        Files.copy(
                database.resolve(record + ".dat"), Files.createDirectories(into).resolve(record + ".dat"));
        String header = Files.readString(database.resolve(record + ".hea"));
        return Files.writeString(into.resolve(name + ".hea"), header.replaceFirst(record, name));
    }

    private static byte[] edf(double[] millivolts) {
        String header = String.format(
                Locale.ROOT,
                "%-8d%-160s01.01.2600.00.00%-8d%-44s%-8d%-8d%-4d%-96s%-8s%-8d%-8d%-8d%-8d%-80s%-8d%-32s",
                0,
                "X",
                512,
                "",
                SECONDS,
                1,
                1,
                "MLII",
                "mV",
                -10,
                10,
                -2000,
                2000,
                "",
                RATE,
                "");
        ByteBuffer file = ByteBuffer.allocate(512 + 2 * millivolts.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(header.getBytes(US_ASCII));
        Arrays.stream(millivolts).forEach(value -> file.putShort((short) Math.round(200 * value)));
        return file.array();
    }

    private static List<Map<String, String>> table(String name) throws IOException {
        return Tables.read(folder.resolve("labels").resolve(name));
    }

    @Test
    void everyValueEqualsThatOfClassify(@TempDir Path out) throws IOException {
        List<Map<String, String>> beats = table("beats");
        assertThat(beats.stream().map(beat -> beat.get("record")).distinct())
                .containsExactlyInAnyOrderElementsOf(GOOD.keySet());
        assertThat(beats.stream().map(beat -> beat.get("label")).distinct()).contains("N", "V");
        // In one run, classify takes only one record of a name.
        classify(out, GOOD.values().stream().filter(file -> !file.equals(GOOD.get(NAMESAKE))));
        classify(out.resolve("namesake"), Stream.of(GOOD.get(NAMESAKE)));
        for (Map.Entry<String, Path> record : GOOD.entrySet()) {
            String expected = Files.readString(out.resolve((record.getKey().equals(NAMESAKE) ? "namesake/" : "")
                    + FileNames.stem(record.getValue()) + ".csv"));
            String rows = beats.stream()
                    .filter(beat -> beat.get("record").equals(record.getKey()))
                    .map(beat -> Csv.line(beat.values().stream().skip(1).toArray(String[]::new)))
                    .collect(joining());
            String names = Csv.line(beats.get(0).keySet().stream().skip(1).toArray(String[]::new));
            assertThat(names + rows).as(record.getKey()).isEqualTo(expected);
        }
    }

    private static void classify(Path out, Stream<Path> records) {
        Path cli = Needs.root().resolve("plugins/org.evobeat.cli/target/evobeat.jar");
        Stream<Object> command = Stream.of(SparkSubmit.JAVA, "-jar", cli, "classify", "--rate", RATE, "--out", out);
        Program.run(
                        folder,
                        "",
                        Stream.concat(command, records).map(String::valueOf).toArray(String[]::new))
                .output();
    }

    @Test
    void bothExecutorsLabelRecordsInATaskForEach() throws IOException {
        Path log = folder.resolve("events")
                .resolve(Tables.names(folder.resolve("events")).get(0));
        List<String> executorsOfLastStage = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(log)) {
            JsonNode event = json.readTree(line);
            if (event.get("Event").asText().equals("SparkListenerStageSubmitted")) {
                executorsOfLastStage.clear();
            } else if (event.at("/Task End Reason/Reason").asText().equals("Success")) {
                executorsOfLastStage.add(event.at("/Task Info/Executor ID").asText());
            }
        }
        assertThat(executorsOfLastStage).hasSize(GOOD.size() + 2).containsOnly("0", "1");
    }

    @Test
    void badRecordsAreInATableUnderTheirOwnAddresses() throws IOException {
        String bad = Mount.ROOT + "/remote/a/";
        List<Map<String, String>> failures = table("failures");
        assertThat(failures).extracting(row -> row.get("file")).containsExactly(bad + "damaged.hea", bad + "lost.hea");
        assertThat(failures.get(0).get("error")).contains(bad + "damaged.hea", "is not a record line");
        assertThat(failures.get(1).get("error")).contains(bad + "lost.dat", "no such file");
        assertThat(job.err()).contains("error: 2 of 8 records failed");
    }

    @Test
    void theOtherTablesAccountForTheRest() throws IOException {
        Map<String, Long> counted = table("beats").stream()
                .collect(Collectors.groupingBy(beat -> beat.get("record"), Collectors.counting()));
        assertThat(table("records")).hasSize(GOOD.size()).allSatisfy(row -> {
            assertThat(row.get("lead")).isEqualTo("MLII");
            assertThat(Long.valueOf(row.get("beats"))).isEqualTo(counted.get(row.get("record")));
        });
        assertThat(table("warnings")).anyMatch(row -> row.get("warning").endsWith("patients.csv"));
        assertThat(Tables.names(folder.resolve("labels")))
                .containsExactly("_SUCCESS", "beats", "failures", "records", "warnings");
        assertThat(Tables.names(folder)).containsExactly("events", "labels", "local", "remote");
    }

    @Test
    void theJarSharesNoClassWithSpark() throws IOException {
        Set<String> ours = classes(SparkSubmit.JAR);
        assertThat(ours).contains("org/evobeat/shaded/jackson/databind/ObjectMapper.class");
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("spark.home"), "jars"))) {
            assertThat(jars.filter(jar -> jar.toString().endsWith(".jar")))
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(classes(jar).stream().filter(ours::contains))
                            .isEmpty());
        }
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
        }
    }
}
