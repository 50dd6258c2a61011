package org.evobeat.core.wfdb;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Sha256;

/** Fetches a file over HTTP. What is broken, slow or wrong is tried again, and never reaches its destination. */
final class Downloader {
    private static final int ATTEMPTS = 4;
    /** A server that drips bytes would pass any limit on a single read. */
    private static final int STRIDE_BYTES = 1 << 14;

    /**
     * How long to wait.
     *
     * @param firstPause before the second attempt; it doubles for each further one
     * @param timeout for a connection, for the headers, and for each further 16 KB
     */
    record Patience(Duration firstPause, Duration timeout) {
        static final Patience USUAL = new Patience(Duration.ofSeconds(1), Duration.ofSeconds(30));
    }

    @FunctionalInterface
    private interface Attempt {
        void run() throws IOException;
    }

    private final Patience patience;
    private final Monitor monitor;

    Downloader(Patience patience, Monitor monitor) {
        this.patience = patience;
        this.monitor = monitor;
    }

    void fetch(URI source, Path target, long maxBytes, String sha256) {
        retry(source, () -> {
            try {
                AtomicFile.replace(target, out -> {
                    MessageDigest digest = Sha256.start();
                    transfer(source, new DigestOutputStream(out, digest), maxBytes);
                    if (!Sha256.finish(digest).equals(sha256)) {
                        throw new IOException("its checksum is wrong");
                    }
                });
            } catch (FileSystemException e) {
                throw BadInputException.writing(target, e);
            }
        });
    }

    /** For a file with no checksum. One that the check refuses as bad input is tried again. */
    byte[] fetch(URI source, int maxBytes, Consumer<byte[]> check) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        retry(source, () -> {
            bytes.reset();
            transfer(source, bytes, maxBytes);
            try {
                check.accept(bytes.toByteArray());
            } catch (BadInputException e) {
                throw new IOException(e.getMessage(), e);
            }
        });
        return bytes.toByteArray();
    }

    private void retry(URI source, Attempt download) {
        for (int attempt = 1; ; attempt++) {
            try {
                download.run();
                return;
            } catch (UnknownHostException e) {
                throw new BadInputException(
                        "Cannot download " + source
                                + ": its host cannot be found. Without a network, read a local folder instead (--data DIR on the command line)",
                        e);
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    String why = e instanceof SocketTimeoutException ? "the server is too slow" : e.getMessage();
                    throw new BadInputException(
                            "Cannot download " + source + " in " + ATTEMPTS + " attempts: " + why, e);
                }
                pause(patience.firstPause().multipliedBy(1L << (attempt - 1)));
            }
        }
    }

    // HttpURLConnection follows the proxy settings of KNIME and of the JVM, and times out each read.
    private void transfer(URI source, OutputStream out, long maxBytes) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) source.toURL().openConnection();
        connection.setConnectTimeout((int) patience.timeout().toMillis());
        connection.setReadTimeout((int) patience.timeout().toMillis());
        try {
            requireOk(status(connection), source);
            long promised = connection.getContentLengthLong();
            long total = promised > maxBytes ? promised : copy(connection.getInputStream(), out, maxBytes);
            if (total > maxBytes) {
                throw new BadInputException(source + " is larger than the limit of " + (maxBytes >> 20) + " MB");
            }
            if (total < promised) {
                throw new IOException("it broke off after " + total + " of " + promised + " bytes");
            }
            connection.getInputStream().close();
        } catch (IOException | RuntimeException e) {
            connection.disconnect();
            throw e;
        }
    }

    /** The headers are read in one call, which only another thread can end. */
    private int status(HttpURLConnection connection) throws IOException {
        CompletableFuture<Boolean> inTime = new CompletableFuture<>();
        CompletableFuture.delayedExecutor(2 * patience.timeout().toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (inTime.complete(false)) {
                        connection.disconnect();
                    }
                });
        try {
            int status = connection.getResponseCode();
            if (inTime.complete(true)) {
                return status;
            }
        } catch (IOException | RuntimeException e) {
            if (inTime.complete(true)) {
                throw e;
            }
        }
        throw new SocketTimeoutException();
    }

    /** Stops once it is past the limit. */
    private long copy(InputStream in, OutputStream out, long maxBytes) throws IOException {
        byte[] buffer = new byte[STRIDE_BYTES];
        long total = 0;
        long strideStart = System.nanoTime();
        for (int size = in.read(buffer); size >= 0 && total <= maxBytes; size = in.read(buffer)) {
            monitor.checkCancelled();
            if ((total + size) / STRIDE_BYTES > total / STRIDE_BYTES) {
                strideStart = System.nanoTime();
            } else if (System.nanoTime() - strideStart > patience.timeout().toNanos()) {
                throw new SocketTimeoutException();
            }
            out.write(buffer, 0, size);
            total += size;
        }
        return total;
    }

    private static void requireOk(int status, URI source) throws IOException {
        if (status == HttpURLConnection.HTTP_OK) {
            return;
        }
        // An answer that is not HTTP has the status -1.
        if (status < 0 || status >= 500 || status == 408 || status == 429) {
            throw new IOException("the server answered " + (status < 0 ? "with something other than HTTP" : status));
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
