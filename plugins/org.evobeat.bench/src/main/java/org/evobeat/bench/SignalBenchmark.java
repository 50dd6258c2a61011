package org.evobeat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Recording;
import org.evobeat.core.wfdb.WfdbRecord;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One record, in memory and on one core: our detector beside sleepecg's, and our labels beside OSEA-4-Java's. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class SignalBenchmark {
    /** The record, and our own pipeline. */
    @State(Scope.Benchmark)
    public static class Input {
        @Param("")
        public String record;

        Recording raw;
        Pipeline pipeline;

        @Setup
        public void read() {
            raw = WfdbRecord.open(Path.of(record)).recording("", "", Monitor.SILENT);
            pipeline = new Pipeline(ShippedModel.load());
        }
    }

    /** A Python that stays up, so that only a line each way through a pipe is timed beside the detection. */
    @State(Scope.Benchmark)
    public static class Sleepecg {
        @Param("")
        public String python;

        Path samples;
        Process process;

        @Setup
        public void start(Input input) throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(input.raw.millivolts().length * Float.BYTES);
            bytes.asFloatBuffer().put(input.raw.millivolts());
            samples = Files.write(Files.createTempFile("evobeat", ".f32"), bytes.array());
            ProcessBuilder builder = new ProcessBuilder(
                            python,
                            "-c",
                            Resources.text(SignalBenchmark.class, "sleepecg_server.py"),
                            samples.toString(),
                            Numbers.plain(input.raw.rate()))
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            // Like the JVM, Python may keep its memory. Else most of its time would go to page faults.
            builder.environment().putAll(Map.of("MALLOC_MMAP_MAX_", "0", "MALLOC_TRIM_THRESHOLD_", "1000000000"));
            process = builder.start();
        }

        @TearDown
        public void stop() throws IOException {
            process.destroy();
            Files.delete(samples);
        }
    }

    /** OSEA, loaded from where it is installed, with the record in the 5 microvolt steps that it expects. */
    @State(Scope.Benchmark)
    public static class Osea {
        @Param("")
        public String osea;

        int[] samples;
        MethodHandle create;
        MethodHandle push;

        @Setup
        public void load(Input input) throws IOException, ReflectiveOperationException {
            float[] millivolts = input.raw.millivolts();
            samples = IntStream.range(0, millivolts.length)
                    .map(i -> Math.round(200 * millivolts[i]))
                    .toArray();
            Class<?> factory = new URLClassLoader(
                            new URL[] {Path.of(osea).toUri().toURL()})
                    .loadClass("eplimited.osea.OSEAFactory");
            create = MethodHandles.publicLookup().unreflect(factory.getMethod("createBDAC", int.class, int.class));
            push = MethodHandles.publicLookup()
                    .unreflect(create.type().returnType().getMethod("BeatDetectAndClassify", int.class))
                    .asType(MethodType.methodType(Object.class, Object.class, int.class));
        }
    }

    @Benchmark
    public Detections detect(Input input) {
        return new Qrs(Qrs.Method.EVOBEAT).detect(input.raw.signal(), input.raw.rate());
    }

    @Benchmark
    public int sleepecg(Sleepecg peer) throws IOException {
        peer.process.outputWriter(UTF_8).append('\n').flush();
        return Integer.parseInt(peer.process.inputReader(UTF_8).readLine());
    }

    @Benchmark
    public Pipeline.Result label(Input input, Blackhole beats) {
        return input.pipeline.label(input.raw, Monitor.SILENT, beats::consume);
    }

    @Benchmark
    public void osea(Input input, Osea peer, Blackhole results) throws Throwable {
        Object classifier = peer.create.invoke((int) input.raw.rate(), (int) input.raw.rate() / 2);
        for (int sample : peer.samples) {
            results.consume((Object) peer.push.invokeExact(classifier, sample));
        }
    }
}
