package org.evobeat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** What is settled before Spark starts. */
class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    }

    @Test
    void helpHasAnExample() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("Example:", "spark-submit evobeat-spark.jar hdfs:", "Exit codes:");
    }

    @Test
    void aBadOptionGetsOneLine() {
        assertThat(run("in", "--out", "out", "--rate", "0")).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: ").contains("--rate").hasLineCount(1);
    }
}
