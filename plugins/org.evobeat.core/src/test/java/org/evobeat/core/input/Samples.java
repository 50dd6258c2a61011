package org.evobeat.core.input;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.SampleReader;

/** Reads a file's samples for the tests of any format. */
public final class Samples {
    private Samples() {}

    public static double[] of(EcgFile file, int lead) {
        return of(file, lead, 0, Monitor.SILENT);
    }

    /** In blocks of an odd size, so that they end inside data records and gaps. */
    public static double[] of(EcgFile file, int lead, long from, Monitor monitor) {
        DoubleStream.Builder all = DoubleStream.builder();
        try (SampleReader reader = file.read(lead, from, monitor)) {
            double[] block = new double[37];
            for (int count = reader.read(block); count > 0; count = reader.read(block)) {
                Arrays.stream(block, 0, count).forEach(all);
            }
        }
        return all.build().toArray();
    }

    /** Reads the marks and both ends of the first leads, and fails unless each lead is as long as it says. */
    public static void tryOut(EcgFile file) {
        file.reference("atr", file.frameRate(), Monitor.SILENT);
        for (int lead = 0; lead < Math.min(3, file.leads().size()); lead++) {
            long length = file.leads().get(lead).length();
            try (SampleReader reader = file.read(lead, 0, Monitor.SILENT)) {
                reader.read(new double[500]);
            }
            double[] end = of(file, lead, Math.max(0, length - 50), Monitor.SILENT);
            double rate = file.leads().get(lead).rate();
            if (end.length != Math.min(50, length)
                    || !(rate > 0)
                    || Arrays.stream(end).anyMatch(Double::isInfinite)) {
                throw new AssertionError(file.leads().get(lead) + " ends in " + Arrays.toString(end));
            }
        }
    }
}
