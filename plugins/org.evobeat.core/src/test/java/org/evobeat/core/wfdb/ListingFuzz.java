package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.testing.FuzzTarget;

/** A database's list of checksums. Each name that it gives must stay in the database, here and on the server. */
public final class ListingFuzz implements FuzzTarget {
    private static final URI DATABASE = URI.create("http://127.0.0.1/db/1.0.0/");

    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of("# 100.hea\n#  ./100.dat\r\n# *sub/1.hea\n# ../up\n\\# a\\nb\n"
                .replace("#", "0aF9".repeat(16))
                .getBytes(UTF_8));
    }

    @Override
    public void read(byte[] bytes, Path scratch) {
        for (String name : Listing.parse(bytes).keySet()) {
            assertThat(scratch.resolve(name).normalize().getParent()).isEqualTo(scratch);
            assertThat(DATABASE.resolve(name)).hasToString(DATABASE + name);
        }
    }
}
