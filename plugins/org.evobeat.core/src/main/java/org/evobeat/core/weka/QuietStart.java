package org.evobeat.core.weka;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.Authenticator;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Folders;
import weka.core.Capabilities;
import weka.core.Environment;

/**
 * Starts Weka so that it leaves no trace. The first use of any learner starts its package manager, which would make and
 * read ~/wekafiles, change the JVM's settings, and warn of matrix libraries that our algorithms do not use.
 */
final class QuietStart {
    private static final String LIBRARY_PATH = "java.library.path";
    private static boolean started;

    private QuietStart() {}

    static synchronized void ensure() {
        if (started) {
            return;
        }
        try {
            Path home = Files.createTempDirectory("evobeat-weka");
            try {
                startIn(home);
                started = true;
            } finally {
                Folders.remove(home);
            }
        } catch (IOException e) {
            throw BadInputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private static void startIn(Path home) {
        // This environment belongs to our own copy of Weka, so another Weka in the same KNIME is not affected.
        Environment.getSystemWide().addVariable("WEKA_HOME", home.toString());
        Environment.getSystemWide().addVariable("weka.packageManager.offline", "true");
        Environment.getSystemWide().addVariable("weka.packageManager.loadPackages", "false");
        String libraryPath = System.getProperty(LIBRARY_PATH, "");
        Authenticator authenticator = Authenticator.getDefault();
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(deafToThisThread(out));
        System.setErr(deafToThisThread(err));
        try {
            // Its static initializer is what starts the package manager.
            new Capabilities(null).disableAll();
        } finally {
            System.setOut(out);
            System.setErr(err);
            Authenticator.setDefault(authenticator);
            System.setProperty(LIBRARY_PATH, libraryPath);
        }
    }

    private static PrintStream deafToThisThread(PrintStream stream) {
        Thread starter = Thread.currentThread();
        OutputStream others = new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) {
                if (!Thread.currentThread().equals(starter)) {
                    stream.write(bytes, from, count);
                }
            }
        };
        return new PrintStream(others, true, Charset.defaultCharset());
    }
}
