package org.evobeat.core.edge;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.io.Numbers;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped model's firmware.bin, on the board that {@code apollo3.py} models. */
class FirmwareTest {
    private static final List<String> BOOT = List.of("# self-test passed", "# live");

    @TempDir
    static Path scratch;

    private static Path project() {
        return scratch.resolve("a project");
    }

    @BeforeAll
    static void export() throws IOException {
        Needs.programs("make", "arm-none-eabi-gcc");
        DeviceProject.of(ShippedModel.load(), FrontEnd.RATE, Monitor.SILENT).write(project());
        Files.writeString(project().resolve("counts.txt"), FrontEnd.countLines());
    }

    private static Program run(Path folder, Stream<String> command, String... more) {
        return Program.run(folder, "", Stream.concat(command, Stream.of(more)).toArray(String[]::new));
    }

    private static Program make(Path folder, String... arguments) {
        return run(folder, Stream.of("make", "-s", "-j2", "DEVICE_CFLAGS=-Os -Werror"), arguments);
    }

    private static void build(String... variables) {
        run(project(), Stream.of("make", "-j2", "firmware", "DEVICE_CFLAGS=-Os -Werror"), variables)
                .output();
    }

    private static List<String> boot(Path folder, String... options) {
        String board = Resources.text(FirmwareTest.class, "apollo3.py");
        return run(folder, Stream.of(Needs.pythonWith("unicorn, serial"), "-c", board), options)
                .output()
                .lines()
                .toList();
    }

    private static String fact(Path folder, String name) throws IOException {
        Properties facts = new Properties();
        try (Reader reader = Files.newBufferedReader(folder.resolve("facts.properties"))) {
            facts.load(reader);
        }
        return requireNonNull(facts.getProperty(name));
    }

    private static double[] numbers(String fact) throws IOException {
        return Arrays.stream(fact(project(), fact).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<String> symbols() {
        return Program.run(project(), "", "arm-none-eabi-nm", "firmware.elf")
                .output()
                .lines()
                .toList();
    }

    private static String addressOf(String symbol) {
        return symbols().stream()
                .filter(line -> line.endsWith(" " + symbol))
                .findFirst()
                .orElseThrow()
                .substring(0, 8);
    }

    @ParameterizedTest
    @CsvSource({"asb, C000", "svl, 10000"})
    void labelsAReplayedStripAsJavaDoes(String bootloader, String base) throws IOException {
        build("BOOTLOADER=" + bootloader);
        float[] signal = Arrays.copyOf(FrontEnd.SIGNAL, 20 * FrontEnd.RATE);
        Arrays.fill(signal, 4000, 4040, Float.NaN);
        Files.write(
                project().resolve("strip.txt"),
                IntStream.range(0, signal.length)
                        .mapToObj(i -> Float.isNaN(signal[i]) ? "" : Numbers.plain(signal[i]))
                        .toList());
        assertThat(boot(project(), "--base", base, "--replay", "strip.txt"))
                .hasSizeGreaterThan(15)
                .isEqualTo(FrontEnd.lines(FrontEnd.javasBeats(signal)));
    }

    @Test
    void labelsTheAdcsBeatsLightsTheLedAndSleeps() throws IOException {
        build();
        List<String> lines = boot(project(), "--adc", "counts.txt");
        List<Pipeline.Beat> all = FrontEnd.javasBeatsOfCounts();
        assertThat(lines).startsWith(BOOT.toArray(String[]::new)).hasSizeGreaterThan(all.size() - 3);
        List<Pipeline.Beat> ready = all.subList(0, lines.size() - BOOT.size());
        assertThat(lines.subList(BOOT.size(), lines.size())).isEqualTo(FrontEnd.lines(ready));

        assertThat(numbers("rate")[0]).isCloseTo(FrontEnd.RATE, within(1e-5));
        assertThat(numbers("sleeps")[0]).isGreaterThan(0.99 * FrontEnd.COUNTS.length);
        double[] led = numbers("ledChanges");
        assertThat((led.length + 1L) / 2)
                .isEqualTo(ready.stream().filter(FrontEnd::isAbnormal).count());
        assertThat(led[1] - led[0]).isCloseTo(0.25, within(0.01));
        assertThat(numbers("stackUsed")[0]).isPositive().isLessThanOrEqualTo(numbers("stackReserved")[0]);
    }

    @ParameterizedTest
    @CsvSource({"0.15, 0, 0", "0.5, 110, 120"})
    void keepsSamplesWhileBusyAndCallsTheOverwrittenOnesMissing(String stall, int fewestLost, int mostLost)
            throws IOException {
        build("ADC_PAD=29", "GAIN=412.5", "OFFSET_MV=900");
        Files.write(
                project().resolve("first.txt"),
                FrontEnd.countLines().lines().limit(5000).toList());
        boot(project(), "--adc", "first.txt", "--pad", "29", "--stall", stall, "--push", addressOf("evobeat_push"));
        double[] pushed = numbers("pushed");
        assertThat(pushed).hasSize(5000);
        int lost = 0;
        for (int i = 0; i < pushed.length; i++) {
            float millivolts = Float.intBitsToFloat((int) (long) pushed[i]);
            if (Float.isNaN(millivolts)) {
                lost++;
            } else {
                assertThat(millivolts).isEqualTo(FrontEnd.millivolts(FrontEnd.COUNTS[i], 412.5f, 900));
            }
        }
        assertThat(lost).isBetween(fewestLost, mostLost);
    }

    @ParameterizedTest
    @CsvSource({"31.25, 93.75", "1000.7, 1000.7"})
    void samplesAtOtherRates(double rate, double conversionsASecond, @TempDir Path folder) throws IOException {
        DeviceProject.of(ShippedModel.load(), rate, Monitor.SILENT).write(folder);
        make(folder, "firmware").output();
        assertThat(boot(folder)).isEqualTo(BOOT);
        assertThat(Double.parseDouble(fact(folder, "rate"))).isCloseTo(conversionsASecond, within(1e-3));
    }

    @Test
    void refusesLinesThatAreNoCommands() {
        build();
        assertThat(boot(project(), "--type", "00000000\nR\r\n0000000\n000000000\n0000000g\n3f800000\nRR\nF\n"))
                .containsExactly(
                        "# self-test passed",
                        "# live",
                        "# refused",
                        "# replay",
                        "# refused",
                        "# refused",
                        "# refused",
                        "# ok",
                        "# refused",
                        "# live");
    }

    @Test
    void haltsWhenAByteOfTheModelIsSpoiled(@TempDir Path folder) throws IOException {
        build();
        byte[] image = Files.readAllBytes(project().resolve("firmware.bin"));
        int firstRulesConditionCount = Integer.parseInt(addressOf("rules"), 16) - 0xC000;
        image[firstRulesConditionCount] = 0;
        Files.write(folder.resolve("firmware.bin"), image);
        assertThat(boot(folder)).containsExactly("# self-test failed");
        assertThat(fact(folder, "lit")).isEqualTo("True");
    }

    @Test
    void reportsAFault() throws IOException {
        build();
        assertThat(boot(project(), "--fault")).containsExactly("# self-test passed", "# live", "# fault");
        assertThat(fact(project(), "lit")).isEqualTo("True");
    }

    @Test
    void hasNoDoublesAndNoHeap() {
        build();
        assertThat(symbols())
                .anyMatch(line -> line.endsWith(" evobeat_push"))
                .noneMatch(line -> line.matches(".* (__aeabi_(d.*|.*2d)|__.*df.*|.*alloc.*|.*sbrk.*|_?free(_r)?)"));
    }

    @ParameterizedTest
    @CsvSource({"STACK=64, the firmware can need", "BOOTLOADER=uf2, must be asb or svl", "ADC_PAD=36, with an ADC input"
    })
    void refusesSettingsThatCannotWork(String setting, String reason) {
        Program make = make(project(), "firmware", setting);
        assertThat(make.status()).isNotZero();
        assertThat(make.err()).contains(reason);
    }

    @Test
    void refusesRecursion() throws IOException {
        Path source = project().resolve("apollo3/command.c");
        String original = Files.readString(source);
        try {
            Files.writeString(
                    source, "int command_poll(volatile float *x) { return *x > 0 ? command_poll(x) / 3 : *x > -1; }\n");
            assertThat(make(project(), "firmware").err()).contains("command_poll is recursive");
        } finally {
            Files.writeString(source, original);
        }
    }

    @Test
    void emulatesTheSelfTestWhenGivenNoInput() {
        Needs.programs("qemu-system-arm");
        assertThat(make(project(), "emulate").output()).isEqualTo("self-test passed\n");
    }

    @Test
    void fitsItsBudgetAndCountsInstructionsAsUnicornDoes() throws IOException {
        Needs.programs("qemu-system-arm");
        List<String[]> rows = make(project(), "footprint")
                .output()
                .lines()
                .skip(1)
                .map(line -> line.split(" {2,}", -1))
                .toList();
        double[] values =
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
        build();
        boot(project());
        assertThat(values[0])
                .isEqualTo((double) Files.size(project().resolve("firmware.bin")))
                .isLessThanOrEqualTo(32 * 1024);
        assertThat(values[1]).isEqualTo(numbers("ramUsed")[0]).isLessThanOrEqualTo(16 * 1024);
        assertThat(values[2]).isBetween(numbers("stackUsed")[0], numbers("stackReserved")[0]);
        assertThat(values[3]).isLessThanOrEqualTo(1000);

        String samples = rows.get(3)[3].replaceAll("\\D", "");
        String counter = Resources.text(FirmwareTest.class, "count_instructions.py");
        assertThat(Program.run(project(), samples, Needs.pythonWith("unicorn"), "-c", counter)
                        .output())
                .isEqualTo(rows.get(3)[1] + " " + rows.get(4)[1] + "\n");
    }

    @Test
    void measuresAFileOrSaysThatQemuIsMissing() throws IOException {
        Needs.programs("qemu-system-arm");
        Files.writeString(project().resolve("my signal.txt"), "0.1\n".repeat(77));
        assertThat(make(project(), "footprint", "INPUT=my signal.txt").output()).contains("over 77 samples");
        assertThat(make(project(), "footprint", "QEMU=absent-qemu").output())
                .contains("not measured: it needs absent-qemu")
                .containsPattern("flash +\\d+");
    }
}
