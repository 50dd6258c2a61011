package org.evobeat.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;

/** Submits the built jar to Spark's own jars, with a cluster of two executor processes that listens only on loopback. */
final class SparkSubmit {
    static final Path JAR = Needs.root().resolve("plugins/org.evobeat.spark/target/evobeat-spark.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String LOOPBACK = "127.0.0.1";

    private SparkSubmit() {}

    /** Runs the job with {@code folder} mounted as {@link Mount#ROOT}. Spark's event log goes to {@code events}. */
    static Program run(Path folder, Path events, String... arguments) throws IOException {
        Path home = Path.of(System.getProperty("spark.home"));
        String options = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.net.preferIPv4Stack=true";
        List<String> command = new ArrayList<>(List.of(
                "env",
                "SPARK_HOME=" + home,
                "SPARK_SCALA_VERSION=" + System.getProperty("spark.scala"),
                "SPARK_LOCAL_IP=" + LOOPBACK,
                "SPARK_LOCAL_HOSTNAME=" + LOOPBACK,
                JAVA));
        command.addAll(List.of((options + " " + JavaModuleOptions.defaultModuleOptions()).split(" ")));
        command.addAll(List.of("-cp", home.resolve("jars") + "/*", "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", "local-cluster[2,1,512]"));
        Stream.of(
                        "spark.driver.host=" + LOOPBACK,
                        "spark.driver.bindAddress=" + LOOPBACK,
                        "spark.ui.enabled=false",
                        "spark.master.rest.enabled=false",
                        "spark.executor.memory=512m",
                        "spark.executor.extraJavaOptions=" + options,
                        // Or the first executor might do all the work before the second is up.
                        "spark.cores.max=2",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.scheduler.maxRegisteredResourcesWaitingTime=300s",
                        "spark.eventLog.enabled=true",
                        "spark.eventLog.compress=false",
                        "spark.eventLog.rolling.enabled=false",
                        "spark.eventLog.dir=" + Files.createDirectories(events).toUri(),
                        "spark.hadoop." + Mount.SETTING + "=" + folder.toUri())
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(JAR.toString());
        command.addAll(List.of(arguments));
        return Program.run(folder, "", command.toArray(String[]::new));
    }
}
