package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Sha256;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhysioNetCacheTest {
    private static final String HEADER = "r 1 360 2\nr.dat 16\n";
    private static final String SIGNAL = "abcd";

    private final Map<String, String> files = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> signalFaults = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private PhysioNetCache cache;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        publish(Map.of("r.hea", HEADER, "r.dat", SIGNAL, "r.atr", "\0\0", "unneeded.txt", "x"));
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/db/1.0.0/", this::answer);
        server.start();
        cache = new PhysioNetCache(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/"),
                folder,
                new Downloader.Patience(Duration.ZERO, Duration.ofSeconds(30)));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void publish(Map<String, String> content) {
        files.putAll(content);
        StringBuilder listing = new StringBuilder();
        content.forEach((name, text) -> listing.append(
                HexFormat.of().formatHex(Sha256.start().digest(text.getBytes(UTF_8))) + " " + name + "\n"));
        files.put("SHA256SUMS.txt", listing.toString());
    }

    private void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring("/db/1.0.0/".length());
        requests.add(name);
        String fault = name.equals("r.dat") && !signalFaults.isEmpty() ? signalFaults.remove(0) : "";
        byte[] body = (fault.equals("wrong") ? "dcba" : files.get(name)).getBytes(UTF_8);
        try (exchange) {
            exchange.sendResponseHeaders(fault.equals("busy") ? 503 : 200, body.length);
            exchange.getResponseBody().write(body, 0, fault.equals("cut") ? 1 : body.length);
        }
    }

    private Path fetch() {
        return cache.fetch("db", List.of(), "atr", Monitor.SILENT);
    }

    @Test
    void downloadsWhatIsNeededOnce() {
        fetch();
        assertThat(fetch().resolve("r.dat")).hasContent(SIGNAL);
        assertThat(requests).containsExactly("SHA256SUMS.txt", "r.hea", "r.dat", "r.atr");
    }

    @Test
    void triesAgainAfterEachKindOfFault() {
        signalFaults.addAll(List.of("busy", "cut", "wrong"));
        assertThat(fetch().resolve("r.dat")).hasContent(SIGNAL);
        assertThat(signalFaults).isEmpty();
    }

    @Test
    void aWrongFileNeverEntersTheCache() {
        signalFaults.addAll(Collections.nCopies(10, "wrong"));
        assertThatThrownBy(this::fetch)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("r.dat", "checksum");
        assertThat(folder.resolve("db/1.0.0").toFile().list()).containsExactly("r.hea");
    }

    @Test
    void aLoginPageIsNotKeptAsTheListing() {
        files.put("SHA256SUMS.txt", "<html>Please sign in</html>");
        assertThatThrownBy(this::fetch).hasMessageContaining("no list of checksums");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWrongListingIsNotKeptAndDoesNoLastingHarm() {
        String right = files.put("SHA256SUMS.txt", "0".repeat(64) + " r.hea\n");
        assertThatThrownBy(this::fetch).hasMessageContaining("checksum is wrong");
        files.put("SHA256SUMS.txt", right + "0123");
        assertThatThrownBy(this::fetch).hasMessageContaining("cut off");

        files.put("SHA256SUMS.txt", "\uFEFF" + right.replace(" ", " *./").replace("\n", "\r\n"));
        assertThat(fetch().resolve("r.dat")).hasContent(SIGNAL);
    }

    @Test
    void aDatabaseWithNoRecordAtItsTopIsNamed() {
        publish(Map.of("patient/r.hea", HEADER, "/r.hea", HEADER, "..\\r.hea", HEADER));
        assertThatThrownBy(this::fetch).hasMessageContaining("subfolders");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void damagedListingsAreReadOrRefused() throws IOException {
        Damage.check(new ListingFuzz(), 500, folder);
    }

    @Test
    void aListingCannotLeadOutOfTheCache() {
        publish(Map.of("r.hea", "r 1 360 2\n../r.dat 16\n", "../r.dat", SIGNAL));
        assertThatThrownBy(this::fetch).hasMessageContaining("has no file ../r.dat");
        assertThat(requests).containsExactly("SHA256SUMS.txt", "r.hea");
    }

    @Test
    void aMultiSegmentRecordBringsItsSegments() {
        publish(Map.of("m.hea", "m/2 1 360\n~ 5\nr 2\n", "r.hea", HEADER, "r.dat", SIGNAL));
        cache.fetch("db", List.of("m"), "atr", Monitor.SILENT);
        assertThat(requests).containsExactly("SHA256SUMS.txt", "m.hea", "r.hea", "r.dat");
    }

    @Test
    void anUnknownDatabaseIsNamed() {
        assertThatThrownBy(() -> cache.fetch("other", List.of(), "atr", Monitor.SILENT))
                .hasMessageContainingAll("other/1.0.0", "404");
    }
}
