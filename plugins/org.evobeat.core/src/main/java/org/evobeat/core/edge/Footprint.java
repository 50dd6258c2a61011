package org.evobeat.core.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Folders;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** What a project takes on the Apollo3: the table of its own {@code make footprint}. */
public record Footprint(List<Figure> figures) {
    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("measure"), ColumnSpec.number("value"), ColumnSpec.text("unit"), ColumnSpec.text("note"));

    private static final String TOOL_PREFIX = "arm-none-eabi-";
    private static final int POLL_MILLISECONDS = 50;

    /** A row of the table. Its value is NaN where it was not measured, and then its note says why. */
    public record Figure(String measure, double value, String unit, String note) {}

    public static Footprint unmeasured(String why) {
        return new Footprint(Stream.of("flash", "RAM", "deepest stack")
                .map(measure -> new Figure(measure, Double.NaN, "bytes", "not measured: " + why))
                .toList());
    }

    /** Builds a copy of the project in a scratch folder inside {@code folder}, and removes it again. */
    public static Footprint measure(DeviceProject project, Path folder, Monitor monitor) {
        return measure(project, folder, TOOL_PREFIX, monitor);
    }

    static Footprint measure(DeviceProject project, Path folder, String toolPrefix, Monitor monitor) {
        for (String program : List.of(toolPrefix + "gcc", "make")) {
            if (!starts(program)) {
                return unmeasured(program + " is not on the PATH");
            }
        }
        monitor.progress(0, "Compiling for the Apollo3");
        try {
            Path scratch = Files.createTempDirectory(Files.createDirectories(folder), ".footprint");
            try {
                project.write(scratch);
                return make(scratch, toolPrefix, monitor);
            } finally {
                Folders.remove(scratch);
            }
        } catch (IOException e) {
            throw BadInputException.writing(folder, e);
        }
    }

    private static boolean starts(String program) {
        try {
            new ProcessBuilder(program, "--version").start().destroy();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Footprint make(Path scratch, String toolPrefix, Monitor monitor) throws IOException {
        Path out = scratch.resolve("out.txt");
        Path err = scratch.resolve("err.txt");
        String jobs = "-j" + Runtime.getRuntime().availableProcessors();
        ProcessBuilder make = new ProcessBuilder("make", "-s", jobs, "footprint", "CROSS=" + toolPrefix)
                .directory(scratch.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // These would reach the Makefile from whatever started EvoBeat.
        List.of("MAKEFLAGS", "MAKELEVEL", "INPUT", "DEVICE_CFLAGS").forEach(make.environment()::remove);
        if (waitFor(make.start(), monitor) != 0) {
            List<String> complaints =
                    new String(Files.readAllBytes(err), UTF_8).lines().toList();
            String why = "\"make footprint\" failed: "
                    + Stream.concat(
                                    complaints.stream().filter(line -> line.matches(".*(error|overflowed).*")),
                                    complaints.stream())
                            .findFirst()
                            .orElse("it gave no reason");
            monitor.warn("The project is written, but " + why);
            return unmeasured(why);
        }
        return new Footprint(Files.readAllLines(out).stream()
                .skip(1)
                .map(line -> line.split(" {2,}", 4))
                .map(cells -> new Figure(
                        cells[0], cells[1].equals("-") ? Double.NaN : Double.parseDouble(cells[1]), cells[2], cells[3]))
                .toList());
    }

    private static int waitFor(Process process, Monitor monitor) {
        try {
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                monitor.checkCancelled();
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            // Asked gently, make waits for its compilers, so none of them writes into a folder that is being removed.
            List<ProcessHandle> children = process.descendants().toList();
            process.destroy();
            children.forEach(ProcessHandle::destroy);
            process.onExit().join();
        }
    }

    public Table table() {
        TableBuilder table = new TableBuilder(SPEC);
        figures.forEach(figure -> table.add(figure.measure(), figure.value(), figure.unit(), figure.note()));
        return table.build();
    }

    /** One line, such as "flash 9120 bytes; RAM 4096 bytes". */
    public String summary() {
        if (figures.stream().allMatch(figure -> Double.isNaN(figure.value()))) {
            return figures.get(0).note();
        }
        return figures.stream()
                .map(figure -> figure.measure() + " "
                        + (Double.isNaN(figure.value())
                                ? figure.note()
                                : Numbers.plain(figure.value()) + " " + figure.unit()))
                .collect(Collectors.joining("; "));
    }
}
