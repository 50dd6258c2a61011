package org.evobeat.core.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.NoiseMixer;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QrsDetectorTest {
    private static final Qrs DETECTOR = new Qrs(Qrs.Method.EVOBEAT);

    private static Outcomes score(Qrs detector, Recording recording) {
        return new Ec57(0, false)
                .compare(recording, TestMarks.detected(detector.apply(recording)))
                .detection();
    }

    /** A narrow R wave every so often, and a T wave of this height after it. */
    private static Recording train(double beatsPerMinute, double tHeight, IntToDoubleFunction gain) {
        float[] signal = new float[360 * 60];
        List<Mark> marks = new ArrayList<>();
        Random random = new Random(1);
        int interval = (int) (360 * 60 / beatsPerMinute);
        for (int mark = 150; mark < signal.length - 100; mark += interval) {
            for (int at = mark - 30; at < Math.min(signal.length, mark + 200); at++) {
                double r = (at - mark) / 4.0;
                double t = (at - mark - 5.5 * Math.sqrt(interval)) / 15;
                signal[at] += (float) (Math.exp(-r * r / 2) + tHeight * Math.exp(-t * t / 2));
            }
            if (gain.applyAsDouble(mark) != 0) {
                marks.add(new Mark(mark, "N"));
            }
        }
        for (int at = 0; at < signal.length; at++) {
            signal[at] = (float) (gain.applyAsDouble(at) * (signal[at] + 0.005 * random.nextGaussian()));
        }
        return Recording.raw(new Recording.Source("r", "p", "II"), 360, signal, marks);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 128, 250, 257, 360, 500, 1000, 2000})
    void findsEveryKindOfBeatAtAnyRate(double rate) {
        for (int number = 1; number <= 5; number++) {
            Recording patient = new Simulator(60, rate, 0.015, 77).patient(number);
            List<Ec57.Pair> pairs = new ArrayList<>();
            new Ec57(0, false)
                    .pair(
                            patient.original().reference(),
                            TestMarks.detected(DETECTOR.apply(patient)),
                            rate,
                            patient.signal().length(),
                            pairs::add);
            // A simulated paced fusion beat can cancel itself out almost wholly.
            assertThat(pairs)
                    .as("patient " + number)
                    .filteredOn(pair -> pair.reference() == null
                            || (pair.test() == null
                                    && !pair.reference().symbol().equals("f")))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"200,0.2", "30,0.3", "70,1.2", "120,0.9", "70,-1.0"})
    void keepsUpWithFastAndSlowHeartsAndTallTWaves(double beatsPerMinute, double tHeight) {
        Recording recording = train(beatsPerMinute, tHeight, at -> 1);
        long[] reference =
                recording.referenceBeats().stream().mapToLong(Mark::sample).toArray();
        long[] found = DETECTOR.detect(recording.signal(), 360).beats();
        assertThat(found).hasSameSizeAs(reference);
        assertThat(BeatMatcher.match(found, reference, 2))
                .as("marks on the peaks")
                .doesNotContain(BeatMatcher.UNMATCHED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.001, 1000})
    void ignoresAmplitudeAndPolarity(double gain) {
        assertThat(score(DETECTOR, train(75, 0.3, at -> gain)).f1()).isEqualTo(100);
    }

    @Test
    void staysSilentOnAFlatStretchAndRecoversFromAShrunkenSignal() {
        assertThat(score(DETECTOR, train(75, 0.3, at -> at > 5000 && at < 12_200 ? 0 : 1))
                        .f1())
                .isEqualTo(100);
        assertThat(score(DETECTOR, train(75, 0.3, at -> at > 5000 ? 0.05 : 1)).falseNegatives())
                .isLessThan(8);
    }

    @Test
    void flagsNoiseAndNotACleanRecord() {
        Recording clean = new Simulator(120, 360, 0.015, 77).patient(1);
        Recording noisy = new NoiseMixer(-6, 1).add(clean, NoiseMixer.Synthetic.ELECTRODE_MOTION);
        assertThat(DETECTOR.detect(clean.signal(), 360).noiseEdges()).isEmpty();
        assertThat(DETECTOR.detect(noisy.signal(), 360).noisySamples()).isGreaterThan(noisy.millivolts().length / 2);
    }

    @Test
    void panTompkinsAndSddWorkOnARawRecord() {
        Recording recording =
                WfdbRecord.open(Needs.data("mitdb").resolve("101")).recording("", "atr", Monitor.SILENT);
        assertThat(score(new Qrs(Qrs.Method.PAN_TOMPKINS), recording).f1()).isGreaterThan(99.5);
        assertThat(score(new Qrs(Qrs.Method.SDD), recording).f1()).isGreaterThan(95);
    }
}
