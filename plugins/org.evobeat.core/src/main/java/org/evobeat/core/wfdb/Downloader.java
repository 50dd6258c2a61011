package org.evobeat.core.wfdb;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Sha256;

/** Fetches a file over HTTP. What is broken or wrong is tried again, and never reaches its destination. */
final class Downloader {
    private static final int ATTEMPTS = 4;
    private static final int TIMEOUT_MILLIS = 30_000;

    /** Looks at a whole download before it is kept. */
    @FunctionalInterface
    interface Check {
        void accept(String sha256, byte[] start) throws IOException;
    }

    private final Duration firstPause;
    private final Monitor monitor;

    Downloader(Duration firstPause, Monitor monitor) {
        this.firstPause = firstPause;
        this.monitor = monitor;
    }

    void fetch(URI source, Path target, long maxBytes, Check check) {
        for (int attempt = 1; ; attempt++) {
            try {
                AtomicFile.replace(target, out -> transfer(source, out, maxBytes, check));
                return;
            } catch (UnknownHostException e) {
                throw new BadInputException(
                        "Cannot download " + source
                                + ": its host cannot be found. Without a network, read a local folder instead (--data DIR on the command line)",
                        e);
            } catch (FileSystemException e) {
                throw BadInputException.writing(target, e);
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw new BadInputException(
                            "Cannot download " + source + " in " + ATTEMPTS + " attempts: " + e.getMessage(), e);
                }
                pause(firstPause.multipliedBy(1L << (attempt - 1)));
            }
        }
    }

    // HttpURLConnection follows the proxy settings of KNIME and of the JVM, and times out each read.
    private void transfer(URI source, OutputStream out, long maxBytes, Check check) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) source.toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        requireOk(connection, source);
        MessageDigest digest = Sha256.start();
        byte[] start = new byte[0];
        long total = 0;
        try (InputStream in = connection.getInputStream()) {
            for (byte[] part = in.readNBytes(1 << 14); part.length > 0; part = in.readNBytes(1 << 14)) {
                monitor.checkCancelled();
                start = total == 0 ? part : start;
                total += part.length;
                if (total > maxBytes) {
                    throw new BadInputException(source + " is larger than the limit of " + (maxBytes >> 20) + " MB");
                }
                digest.update(part);
                out.write(part);
            }
        }
        if (total < connection.getContentLengthLong()) {
            throw new IOException(
                    "it broke off after " + total + " of " + connection.getContentLengthLong() + " bytes");
        }
        check.accept(Sha256.finish(digest), start);
    }

    private static void requireOk(HttpURLConnection connection, URI source) throws IOException {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
            return;
        }
        connection.disconnect();
        boolean passing = status >= 500 || status == 408 || status == 429;
        if (passing) {
            throw new IOException("the server answered " + status);
        }
        throw new BadInputException("Cannot download " + source + ": the server answered " + status
                + ". Check the database's name and version, and that it is open to all");
    }

    private void pause(Duration length) {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The download was cancelled");
        }
        monitor.checkCancelled();
    }
}
