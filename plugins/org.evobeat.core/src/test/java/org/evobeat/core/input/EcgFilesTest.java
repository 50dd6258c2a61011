package org.evobeat.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Leads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcgFilesTest {
    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Stream<String> found() {
        return EcgFiles.find(folder, warnings).stream()
                .map(file -> file.getFileName().toString());
    }

    @Test
    void aFolderYieldsItsRecordsAndNothingElse() throws IOException {
        write("100.hea", "100 0 360\n");
        write("100.csv", "MLII\n0.1\n");
        write("night.EDF", "");
        write("watch.csv", "t,II\n0,0.1\n0.004,0.2\n");
        write("no-rate.csv", "0.1\n0.2\n");
        write("empty.csv", "");
        write("polar.txt", "timestamp [ms];ecg [uV]\n0;5\n8;7\n");
        write("200.csv", "sample,label,confidence\n");
        write("predictions.csv", "record,sample,actual,predicted\n100,5,N,N\n");
        write("database.csv", "ecg_id,age,sex,report\n1,56,F,sinus rhythm\n2,19,M,sinus bradycardia\n");
        write("REFERENCE.csv", "A0001,N\nA0002,A\n");
        write("ages.csv", "record,age\n100,69\n101,75\n");
        write("README.txt", "Recorded in 2024\n");
        write("._watch.csv", "");
        assertThat(found())
                .containsExactly("100.hea", "empty.csv", "night.EDF", "no-rate.csv", "polar.txt", "watch.csv");
        assertThat(warnings.all).singleElement().asString().endsWith("REFERENCE.csv, ages.csv, database.csv");
    }

    @Test
    void columnsOfAnyNameAreRecordsWhereThereAreNoOthers() throws IOException {
        write("a.csv", "left,right\n0.1,0.2\n");
        write("b.txt", "0.1\n0.2\n");
        assertThat(found()).containsExactly("a.csv", "b.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "ECG I;ECG II;ECG III, '', 1",
        "Lead III;Lead II, '', 1",
        "II;ECG MLII, '', 1",
        "ECG1;ECG2, '', 0",
        "CM5;V5, '', 0",
        "Fp1;ECG Status;EKG, '', 2",
        "EEG Fpz-Cz;Status;EXG1, '', 2",
        "Lead I;Lead II, i, 0",
        "I;ECG, ECG (mV), 1",
        "V2;1, 1, 1"
    })
    void leadsAreKnownByTheirUsualNames(String names, String wanted, int index) {
        List<Lead> leads = Arrays.stream(names.split(";"))
                .map(name -> new Lead(name, "uV", 250, 1))
                .toList();
        assertThat(Leads.choose(leads, wanted, "a")).isEqualTo(index);
    }
}
