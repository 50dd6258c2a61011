package org.evobeat.core.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Table;
import org.evobeat.core.wfdb.AnnotationWriter;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ec57Test {
    private static final List<String> RECORDS = List.of("104", "124", "203", "207", "208", "223");

    @TempDir
    Path folder;

    /** The reference with beats dropped, moved, added and renamed, so that every kind of error and tie occurs. */
    private static List<Mark> spoiled(Recording recording) {
        Random random = new Random(1);
        TreeMap<Long, Mark> marks = new TreeMap<>();
        for (Mark beat : recording.original().reference()) {
            for (int copies = random.nextInt(10) == 0 ? random.nextInt(3) : 1; copies > 0; copies--) {
                long sample = Math.max(1, beat.sample() + random.nextInt(131) - 65);
                marks.put(
                        sample,
                        new Mark(
                                sample,
                                beat.isBeat() && random.nextInt(4) > 0
                                        ? beat.symbol()
                                        : "NSVFQ".split("")[random.nextInt(5)]));
            }
        }
        return List.copyOf(marks.values());
    }

    private static Recording read(String name) {
        return WfdbRecord.open(Needs.data("mitdb").resolve(name)).recording("", "atr", Monitor.SILENT);
    }

    private static List<String> ours() {
        return RECORDS.stream()
                .map(Ec57Test::read)
                .map(recording -> {
                    Ec57Matrix matrix = new Ec57(300, true).compare(recording, spoiled(recording));
                    return Stream.of(matrix.detection(), matrix.of(Aami.V), matrix.of(Aami.S))
                            .map(of -> of.truePositives() + "/" + of.positives() + " " + of.truePositives() + "/"
                                    + (of.truePositives() + of.falsePositives()))
                            .collect(Collectors.joining(" "));
                })
                .toList();
    }

    @Test
    void givesTheCountsThatBxbGave() {
        assertThat(ours())
                .containsExactly(
                        "1507/1857 1507/1905 0/1 0/28 0/0 0/38",
                        "1119/1367 1119/1381 37/47 37/102 15/22 15/95",
                        "2044/2481 2044/2590 243/373 243/412 0/0 0/170",
                        "1288/1592 1288/1614 77/109 77/168 65/107 65/170",
                        "1967/2437 1967/2504 517/824 517/726 1/2 1/146",
                        "1765/2199 1765/2235 281/455 281/446 47/80 47/191");
    }

    @Test
    void anInstalledBxbReadsOurFilesAndAgrees() {
        String bxb = System.getProperty("wfdb.bxb", "");
        assumeTrue(!bxb.isEmpty(), "-Dwfdb.bxb must name PhysioNet's bxb program");
        List<String> theirs = new ArrayList<>();
        for (String name : RECORDS) {
            AnnotationWriter.write(
                    folder.resolve(name + ".test"), spoiled(read(name)), 360, name.equals("104") ? Double.NaN : 360);
            String report = Program.run(
                            folder,
                            "",
                            "env",
                            "WFDB=.:" + Needs.data("mitdb"),
                            bxb,
                            "-r",
                            name,
                            "-a",
                            "atr",
                            "test",
                            "-S",
                            "-")
                    .output();
            theirs.add(Pattern.compile("(?:QRS|VEB|SVEB) (?:sensitivity|positive predictivity):.*\\((\\d+/\\d+)\\)")
                    .matcher(report)
                    .results()
                    .map(found -> found.group(1))
                    .collect(Collectors.joining(" ")));
        }
        assertThat(ours()).isEqualTo(theirs);
    }

    @Test
    void escapeBeatsAreNormalUnlessAskedOtherwise() {
        List<Mark> reference = List.of(new Mark(100, "j"), new Mark(400, "F"), new Mark(700, "/"));
        List<Mark> test = List.of(new Mark(100, "S"), new Mark(400, "V"), new Mark(700, "S"));
        assertThat(new Ec57(0, false)
                        .compare(reference, test, 360, 1000)
                        .of(Aami.S)
                        .falsePositives())
                .isOne();
        assertThat(new Ec57(0, true)
                        .compare(reference, test, 360, 1000)
                        .of(Aami.S)
                        .f1())
                .isEqualTo(100);
        assertThat(new Ec57(0, false)
                        .compare(reference, test, 360, 1000)
                        .of(Aami.V)
                        .falsePositives())
                .isZero();
    }

    @Test
    void intervalsResamplePatientsAndNotBeats() {
        List<Mark> beats =
                LongStream.range(1, 1000).mapToObj(i -> new Mark(i * 360, "N")).toList();
        Ec57 rules = new Ec57(0, false);
        Table gross = new Ec57Scores(
                        rules,
                        List.of(
                                new Ec57Scores.Result("a", "a", rules.compare(beats, beats, 360, 400_000)),
                                new Ec57Scores.Result("b", "b", rules.compare(beats, List.of(), 360, 400_000))))
                .grossTable();
        assertThat(gross.column("Se %").number(0)).isEqualTo(50);
        assertThat(gross.column("Se 95% interval").text(0)).isEqualTo("0.00 to 100.00");
    }
}
