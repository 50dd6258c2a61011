package org.evobeat.core.classify;

import java.io.IOException;
import java.io.Writer;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.Numbers;

/** A record's CSV file, a beat at a time. */
public final class BeatCsv {
    private BeatCsv() {}

    public static void writeHeader(Writer out) throws IOException {
        out.write(Csv.line(
                Beats.SAMPLE, Beats.LABEL, Predictor.CONFIDENCE, Predictor.REASON, "seconds", "noisy", Predictor.RULE));
    }

    public static void write(Pipeline.Beat beat, Writer out) throws IOException {
        out.write(Csv.line(
                Long.toString(beat.sample()),
                beat.label(),
                thousandths(beat.confidence()),
                beat.reason(),
                thousandths(beat.seconds()),
                beat.noisy() ? Predictor.YES : Predictor.NO,
                beat.rule().orElse("")));
    }

    /** A number as the file has it. */
    public static double rounded(double value) {
        return Math.rint(1000 * value) / 1000;
    }

    private static String thousandths(double value) {
        return Double.isNaN(value) ? "" : Numbers.plain(rounded(value));
    }
}
