package org.evobeat.knime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.knime.core.util.FileUtil;

/** The page of a node's view. It may be large, so it lies in a temporary file, and is saved with the executed node. */
final class ViewFile {
    private static final String SAVED_NAME = "view.html";
    private static final String NOT_RUN = "<!DOCTYPE html><title>No view</title><p>Run the node to see its view.</p>";

    private volatile @Nullable Path file;

    /** Gives a new, empty file in place of any earlier one. */
    Path create() throws IOException {
        clear();
        Path created = FileUtil.createTempFile("evobeat-view", ".html").toPath();
        file = created;
        return created;
    }

    InputStream open() {
        Path page = file;
        try {
            return page == null ? new ByteArrayInputStream(NOT_RUN.getBytes(UTF_8)) : Files.newInputStream(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void save(Path folder) throws IOException {
        Path page = file;
        if (page != null) {
            Files.copy(page, folder.resolve(SAVED_NAME), REPLACE_EXISTING);
        }
    }

    /** Takes a copy, since KNIME empties the folder before it saves there again. */
    void load(Path folder) throws IOException {
        if (Files.isRegularFile(folder.resolve(SAVED_NAME))) {
            Files.copy(folder.resolve(SAVED_NAME), create(), REPLACE_EXISTING);
        }
    }

    /** What cannot be deleted now, as on Windows while the view reads it, goes when KNIME ends. */
    void clear() {
        Path page = file;
        file = null;
        if (page != null && !page.toFile().delete()) {
            page.toFile().deleteOnExit();
        }
    }
}
