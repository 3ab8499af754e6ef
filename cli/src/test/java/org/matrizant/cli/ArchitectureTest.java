package org.matrizant.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.matrizant");
    private static final String[] NUMERICS = {"org.matrizant.dynamics..", "org.matrizant.continuation.."};

    @Test
    void modulesUseOnlyThoseBelowThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module :
                List.of("dynamics", "continuation", "protocol", "worker", "catalog", "coordinator", "cli")) {
            layers = layers.layer(module).definedBy("org.matrizant." + module + "..");
        }
        layers.whereLayer("dynamics")
                .mayNotAccessAnyLayer()
                .whereLayer("continuation")
                .mayOnlyAccessLayers("dynamics")
                .whereLayer("protocol")
                .mayNotAccessAnyLayer()
                .whereLayer("worker")
                .mayOnlyAccessLayers("protocol")
                .whereLayer("catalog")
                .mayOnlyAccessLayers("dynamics", "continuation")
                .whereLayer("coordinator")
                .mayOnlyAccessLayers("dynamics", "continuation", "protocol", "catalog")
                .check(CLASSES);
    }

    @Test
    void theScheduleNamesNoKindOfWork() {
        noClasses()
                .that()
                .resideInAPackage("org.matrizant.coordinator.schedule..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.matrizant..")
                        .and(resideOutsideOfPackages(
                                "org.matrizant.coordinator.schedule..", "org.matrizant.protocol..")))
                .check(CLASSES);
    }

    @Test
    void theCatalogsWorkingsDoNotUseItsFront() {
        noClasses()
                .that()
                .resideInAnyPackage("org.matrizant.catalog.sql", "org.matrizant.catalog.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.matrizant.catalog")
                .check(CLASSES);
    }

    @Test
    void theNumericsHaveNoActorsFilesOrClocks() {
        noClasses()
                .that()
                .resideInAnyPackage(NUMERICS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.pekko..", "java.nio.file..", "java.net..", "java.sql..", "java.time..")
                .check(CLASSES);
    }

    @Test
    void theNumericsCallNothingWhoseBitsDependOnTheMachine() {
        String loose = "pow|exp|expm1|log|log10|log1p|cbrt|hypot|a?(sin|cos|tan)[h2]?|random";
        noClasses()
                .that()
                .resideInAnyPackage(NUMERICS)
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "Math's transcendental functions",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && call.getName().matches(loose)))
                .check(CLASSES);
    }
}
