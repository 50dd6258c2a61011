package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a server on loopback that misbehaves below the level of HTTP. */
@Timeout(60)
class DownloaderTest {
    private final AtomicInteger requests = new AtomicInteger();

    @TempDir
    Path folder;

    /** Each answer has a start, and then repeats its rest until the client hangs up. */
    private void serve(ServerSocket server, String start, String rest, int pauseMillis) {
        while (!server.isClosed()) {
            try {
                Socket client = server.accept();
                requests.incrementAndGet();
                new Thread(() -> answer(client, start, rest, pauseMillis)).start();
            } catch (IOException e) {
                return;
            }
        }
    }

    private static boolean answer(Socket client, String start, String rest, int pauseMillis) {
        try (client) {
            OutputStream out = client.getOutputStream();
            out.write(start.replace("~", "\r\n").getBytes(UTF_8));
            for (int part = 0; part < 500; part++) {
                out.write(rest.getBytes(UTF_8));
                Thread.sleep(pauseMillis);
            }
            return true;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }

    private void assertRefused(String start, String rest, int pauseMillis, Duration timeout, String message)
            throws IOException {
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> serve(server, start, rest, pauseMillis)).start();
            URI source = URI.create("http://127.0.0.1:" + server.getLocalPort() + "/r.dat");
            Downloader downloader = new Downloader(new Downloader.Patience(Duration.ZERO, timeout), Monitor.SILENT);
            assertThatThrownBy(() -> downloader.fetch(source, folder.resolve("r.dat"), 1 << 20, "no checksum"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("r.dat", message);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "'',''",
        "HTTP/1.1 200 OK~Dripping: ,x",
        "HTTP/1.1 200 OK~~,x",
        "HTTP/1.1 200 OK~Content-Length: 400~~,x"
    })
    void aSilentOrDrippingServerIsGivenUp(String start, String rest) throws IOException {
        assertRefused(start, rest, 10, Duration.ofMillis(80), "in 4 attempts: the server is too slow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.1 200 OK~~", "HTTP/1.1 200 OK~Content-Length: 99999999999~~"})
    void aFileAboveTheLimitIsRefusedAtOnce(String start) throws IOException {
        assertRefused(start, "x".repeat(1 << 16), 1, Duration.ofSeconds(20), "limit of 1 MB");
        assertThat(requests).hasValue(1);
    }
}
