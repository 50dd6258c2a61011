package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.evobeat.core.Resources;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;

/** The release of the command line. */
final class CommandLineZip {
    private static final String NAME = "evobeat-" + Resources.version();

    private CommandLineZip() {}

    /** Unpacks what a project's build has made, as a user would, since Java ignores modes. Gives its one folder. */
    static Path unpack(Path project, Path emptyFolder) {
        Needs.program("unzip", "-v");
        Path zip = project.resolve("plugins/org.evobeat.cli/target/" + NAME + ".zip");
        Program.run(emptyFolder, "", "unzip", "-q", zip.toString()).output();
        assertThat(emptyFolder.toFile().list()).containsExactly(NAME);
        return emptyFolder.resolve(NAME);
    }
}
