package org.evobeat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.SampleReader;
import org.evobeat.core.signal.NoiseMixer;
import org.evobeat.core.wfdb.WfdbRecord;

/** Times the commands on ever longer records in a small heap, and reading beside wfdb-python's. */
final class SizeBenchmark {
    static final List<Double> HOURS = List.of(0.5, 5.0, 24.0, 168.0);

    private static final double NOISE_DECIBELS = 0;

    /** The best time to read a record, and the sum of its values. */
    private record Reading(double seconds, double sum) {}

    private final Path folder;
    private final String python;

    private SizeBenchmark(Path folder, String python) {
        this.folder = folder;
        this.python = python;
    }

    static void run(Path record, String python, List<Double> hours) throws IOException, InterruptedException {
        Recording clean = WfdbRecord.open(record).recording("", "atr", Monitor.SILENT);
        NoiseMixer mixer = new NoiseMixer(NOISE_DECIBELS, 1);
        Recording noisy =
                mixer.add(mixer.add(clean, NoiseMixer.Synthetic.ELECTRODE_MOTION), NoiseMixer.Synthetic.MUSCLE);
        Path folder = Files.createTempDirectory("evobeat-size");
        try {
            SizeBenchmark benchmark = new SizeBenchmark(folder, python);
            for (double length : hours) {
                benchmark.measure(clean, noisy, length);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private void measure(Recording clean, Recording noisy, double hours) throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%.1f hours%n", hours);
        compareReading(LongRecords.write(clean, hours, 16, folder), "format 16", hours);
        Path record = LongRecords.write(clean, hours, 212, folder);
        compareReading(record, "format 212", hours);
        command("detect", record, "detect");
        command("classify", record, "classify");
        command("classify", LongRecords.write(noisy, hours, 212, folder), "classify, noisy");
    }

    /** Java's start counts too. */
    private void command(String name, Path record, String title) throws IOException, InterruptedException {
        Timed run = Timed.java(
                "256m",
                WithPeakMemory.class,
                name,
                record.toString(),
                "--out",
                folder.resolve("out").toString(),
                "--force");
        System.out.printf(
                Locale.ROOT,
                "  %-18s %6.2f s, at most %.0f MB resident, %,.0f beats%n",
                title,
                run.seconds(),
                run.last("VmHWM:\\s*(\\d+) kB") / 1024,
                run.last("([\\d,]+) beats"));
    }

    /** Neither's start counts, and each takes its best of several runs on the shorter records. */
    private void compareReading(Path record, String title, double hours) throws IOException, InterruptedException {
        int repeats = (int) Math.max(1, Math.min(20, 48 / hours));
        Reading ours = Stream.generate(() -> read(record))
                .limit(repeats)
                .min(Comparator.comparingDouble(Reading::seconds))
                .orElseThrow();
        Timed peer = Timed.run(List.of(
                python,
                "-c",
                Resources.text(SizeBenchmark.class, "wfdb_read.py"),
                record.toString(),
                Integer.toString(repeats)));
        Reading theirs = new Reading(peer.last("took ([\\d.]+) s"), peer.last("sum (-?[\\d.]+)"));
        if (Math.abs(ours.sum() - theirs.sum()) > 0.002 + 1e-8 * Math.abs(theirs.sum())) {
            throw new IllegalStateException("The readers disagree: " + ours + " against " + theirs);
        }
        System.out.printf(
                Locale.ROOT,
                "  read %-13s %6.3f s, wfdb-python %.3f s: %.1f times as fast%n",
                title,
                ours.seconds(),
                theirs.seconds(),
                theirs.seconds() / ours.seconds());
    }

    private static Reading read(Path record) {
        long start = System.nanoTime();
        EcgFile file = WfdbRecord.open(record);
        double[] block = new double[8192];
        double sum = 0;
        for (int lead = 0; lead < file.leads().size(); lead++) {
            try (SampleReader samples = file.read(lead, 0, Monitor.SILENT)) {
                for (int count = samples.read(block); count > 0; count = samples.read(block)) {
                    sum += sum(block, count);
                }
            }
        }
        return new Reading((System.nanoTime() - start) / 1e9, sum);
    }

    private static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
