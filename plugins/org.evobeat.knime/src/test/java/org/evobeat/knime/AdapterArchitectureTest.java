package org.evobeat.knime;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class AdapterArchitectureTest {
    private static final JavaClasses ADAPTER = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.evobeat.knime");

    @Test
    void knimesInternalApiIsUsedInOnePlace() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.evobeat.knime.internal", "org.evobeat.knime.nodes")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.knime.core.webui..")
                .check(ADAPTER);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.evobeat.(**)").should().beFreeOfCycles().check(ADAPTER);
    }
}
