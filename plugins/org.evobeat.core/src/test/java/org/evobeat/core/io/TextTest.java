package org.evobeat.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("result.txt");
        AtomicFile.writeText(file, "earlier");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("result.txt", "disk full");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("result.txt");
    }

    @Test
    void numbersHaveAllTheirDigitsAndNoExponent() {
        assertThat(Stream.of(0.1 + 0.2, 1e-7, 2e21, -3.0).map(Numbers::plain))
                .containsExactly("0.30000000000000004", "0.0000001", "2000000000000000000000", "-3");
        assertThat(Numbers.plainFloat(0.1f)).isEqualTo("0.1");
    }

    @Test
    void csvQuotesWhatItMustAndDisarmsFormulas() {
        assertThat(Csv.line("a,b", "\"", "+", "-0.5", "=SUM(A1)", "-x"))
                .isEqualTo("\"a,b\",\"\"\"\",+,-0.5,'=SUM(A1),'-x\n");
    }

    @Test
    void csvDisarmsWhatASpreadsheetWithSemicolonsWouldRun() {
        assertThat(Csv.line("a;=1+1", "a; b;-1", "a\n@x")).isEqualTo("a;'=1+1,a; b;-1,\"a\n'@x\"\n");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "windows-1252,''"})
    void decodesWhatEditorsSave(String charset, String mark) {
        assertThat(TextFile.decode((mark + "200/\u00b5V").getBytes(Charset.forName(charset))))
                .isEqualTo("200/\u00b5V");
    }
}
