package org.polhode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ENGINE = List.of(
            "math",
            "attitude",
            "body",
            "theory",
            "equation",
            "kernel",
            "input",
            "cad",
            "table",
            "budget",
            "quantity",
            "formula",
            "reference",
            "model",
            "stability",
            "rigid",
            "damper",
            "wheel",
            "torque",
            "orbit",
            "slider",
            "pendulum",
            "dissipation",
            "burn",
            "study",
            "sweep",
            "decision",
            "resolve",
            "explain",
            "verify");
    private static final List<String> SPARK_JOB = List.of("results", "job", "sql", "analysis", "report", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.polhode");

    @Test
    void eachPackageImportsOnlyThoseBeforeIt() {
        List<String> order = Stream.concat(ENGINE.stream(), SPARK_JOB.stream()).toList();
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().replaceFirst(".*\\.", ""))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(order);
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(order.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(order.subList(i, i + 1)))
                    .check(CLASSES);
        }
    }

    @Test
    void theEngineKnowsNothingOfSpark() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(ENGINE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..")
                .check(CLASSES);
    }

    @Test
    void theReferenceEquationsUseNothingOfTheKernels() {
        noClasses()
                .that()
                .haveNameMatching(".*(\\.reference\\..*|Reference)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(patterns(List.of("equation", "kernel")))
                .check(CLASSES);
    }

    @Test
    void theVectorModuleIsConfinedToItsBackEnd() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.kernel\\.Vector\\w+Arithmetic")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }

    @Test
    void theLauncherPassesTheOptionsThatSparkNeeds() throws IOException {
        assertThat(Files.readAllLines(Cli.ROOT.resolve("spark-job/src/main/jvm.options")))
                .contains(JavaModuleOptions.defaultModuleOptions().split(" "));
    }

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "org.polhode.." + name).toArray(String[]::new);
    }
}
