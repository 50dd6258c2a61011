package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Model;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.record.Recording;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;

/** A model's export in a folder, to be held to what Java makes of the same signals. */
record ExportedC(Model model, double rate, Path folder) {
    static final String SANITIZED =
            "CFLAGS=-O1 -Werror -pedantic -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all";

    static ExportedC build(Model model, double rate, Path folder, String flags) {
        Needs.programs("make", "cc");
        DeviceProject.of(model, rate, Monitor.SILENT).write(folder);
        Program.run(folder, "", "make", "host", flags).output();
        return new ExportedC(model, rate, folder);
    }

    static Recording raw(float[] signal, double rate) {
        return Recording.raw(new Recording.Source("r", "p", "II"), rate, signal, List.of());
    }

    static String text(float[] signal) {
        StringBuilder text = new StringBuilder();
        for (float sample : signal) {
            text.append(Float.isNaN(sample) ? "" : Numbers.plain(sample)).append('\n');
        }
        return text.toString();
    }

    /** Gives the beats that both agree on. */
    List<Pipeline.Beat> assertSameOnHost(float[] signal) {
        return assertSame(
                signal,
                Program.run(folder, text(signal), "./evobeat-host", "--features")
                        .output());
    }

    /** Compares every sample, label, noise flag and bit of a feature in what {@code --features} printed. */
    List<Pipeline.Beat> assertSame(float[] signal, String printed) {
        List<Pipeline.Beat> beats = new Pipeline(model).beats(raw(signal, rate));
        List<String> names = Measure.of(((Lineage.Known) model.lineage()).path())
                .orElseThrow()
                .featureNames();
        List<String> lines = printed.lines().toList();
        for (int i = 0; i < Math.min(beats.size(), lines.size()); i++) {
            Pipeline.Beat beat = beats.get(i);
            String[] cells = lines.get(i).split(",", -1);
            assertThat(cells[0]).as("sample of beat %d", i).isEqualTo(Long.toString(beat.sample()));
            assertThat(cells.length).isEqualTo(3 + names.size());
            for (int feature = 0; feature < names.size(); feature++) {
                float inC = cells[3 + feature].isEmpty()
                        ? Float.NaN
                        : Float.parseFloat(cells[3 + feature].replace("inf", "Infinity"));
                if (Float.compare(inC, beat.measured().value(feature)) != 0) {
                    fail(
                            "%s of beat %d is %s in C, and %s in Java",
                            names.get(feature), i, inC, beat.measured().value(feature));
                }
            }
            assertThat(cells[1] + "," + cells[2])
                    .as("label and noise of beat %d", i)
                    .isEqualTo(beat.label() + (beat.noisy() ? ",1" : ",0"));
        }
        assertThat(lines.size()).as("beats in C").isEqualTo(beats.size());
        return beats;
    }
}
