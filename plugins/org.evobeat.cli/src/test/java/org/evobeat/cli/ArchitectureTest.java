package org.evobeat.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.evobeat.testing.Needs;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Every module that is built before this one, or that an earlier build left. */
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.of("core", "steps", "knime", "cli", "spark")
                    .map(module -> Needs.root().resolve("plugins/org.evobeat." + module + "/target/classes"))
                    .filter(Files::isDirectory)
                    .toList());

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("org.evobeat.core..")
                .layer("steps")
                .definedBy("org.evobeat.steps..")
                .layer("cli")
                .definedBy("org.evobeat.cli..")
                .optionalLayer("knime")
                .definedBy("org.evobeat.knime..")
                .optionalLayer("spark")
                .definedBy("org.evobeat.spark..")
                .whereLayer("spark")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("knime")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("steps")
                .mayOnlyBeAccessedByLayers("cli", "knime", "spark")
                .check(CLASSES);
    }

    @Test
    void onlyTheAdapterSeesKnime() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.evobeat.knime..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.knime..", "org.eclipse..")
                .check(CLASSES);
    }

    @Test
    void onlyTheJobSeesSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.evobeat.spark..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..")
                .check(CLASSES);
    }

    @Test
    void noClassCallsScala() {
        noClasses().should().dependOnClassesThat().resideInAPackage("scala..").check(CLASSES);
    }

    @Test
    void onePackageSeesWeka() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.evobeat.core.weka")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("weka..")
                .check(CLASSES);
    }

    @Test
    void onePackageOfTheCommandLineDraws() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.evobeat.core.figure", "org.evobeat.knime..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jfree..", "java.awt..", "javax.imageio..", "javax.swing..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.evobeat.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(CLASSES);
        assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
                .allMatch(name -> name.equals("org.evobeat.knime.nodes") || CLASSES.contain(name + ".package-info"));
    }
}
