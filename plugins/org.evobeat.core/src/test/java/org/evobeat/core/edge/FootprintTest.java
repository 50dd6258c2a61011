package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FootprintTest {
    private final DeviceProject shipped = DeviceProject.of(ShippedModel.load(), 360, Monitor.SILENT);
    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    @TempDir
    Path folder;

    @Test
    void measuresTheFirmwareAndLeavesNothingBehind() {
        Needs.programs("make", "arm-none-eabi-gcc", "qemu-system-arm");
        Footprint footprint = Footprint.measure(shipped, folder, warnings);
        assertThat(Fixtures.texts(footprint.table(), "measure"))
                .containsExactly("flash", "RAM", "deepest stack", "each sample, average", "each sample, worst");
        assertThat(footprint.figures()).allMatch(figure -> figure.value() > 0);
        assertThat(footprint.summary()).containsPattern("^flash \\d+ bytes; RAM \\d+ bytes; ");
        assertThat(warnings.all).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aBareClassifierHasALibrarysFootprintAndNoFirmware() {
        Needs.programs("make", "arm-none-eabi-gcc");
        DeviceProject bare =
                DeviceProject.of(Fixtures.cascade(Fixtures.rescaled(Fixtures.beats(), "peak")), 360, Monitor.SILENT);
        Footprint footprint = Footprint.measure(bare, folder, warnings);
        assertThat(footprint.figures()).hasSize(3).noneMatch(figure -> Double.isNaN(figure.value()));
        assertThat(footprint.figures().get(0).note()).isEqualTo("library");

        shipped.write(folder);
        bare.write(folder);
        assertThat(folder.resolve("apollo3/main.c")).doesNotExist();
        Program make = Program.run(folder, "", "make", "firmware");
        assertThat(make.status()).isNotZero();
        assertThat(make.err()).contains("has no signal path");
    }

    @Test
    void saysWithoutAWarningThatTheCompilerIsMissing() {
        assertThat(Footprint.measure(shipped, folder, "absent-", warnings).summary())
                .isEqualTo("not measured: absent-gcc is not on the PATH");
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void warnsOfABuildThatFails() {
        Needs.programs("make", "gcc");
        // This computer's own compiler knows no Cortex-M4.
        assertThat(Footprint.measure(shipped, folder, "", warnings).summary()).startsWith("not measured: ");
        assertThat(warnings.all).singleElement().asString().contains("make footprint", "error");
    }

    @Test
    void cancellingLeavesNothingBehind() {
        Needs.programs("make", "arm-none-eabi-gcc");
        Monitor cancelled = new Monitor() {
            @Override
            public void progress(double fraction, String message) {}

            @Override
            public void warn(String message) {}

            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Footprint.measure(shipped, folder, cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
