package lagshop;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.bound.Witness;
import lagshop.certificate.internal.Evidence;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data flows one way: bytes → format → model → solve, bound or judge → store → page. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Instance.class.getProtectionDomain().getCodeSource().getLocation());
    private static final String LIBRARY = "model judge proof bound solve certificate generate format chart";

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource(delimiter = '|', textBlock = """
            model       | model
            judge       | model
            proof       | model
            bound       | model proof
            generate    | model
            format      | model
            solve       | model proof bound judge
            certificate | model proof bound judge solve
            chart       | model proof bound judge solve certificate
            db          | model
            program     | model judge
            site        | model proof bound judge solve certificate generate format chart db program
            """)
    void aPackageUsesOnlyThoseBelowIt(String name, String below) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("lagshop..").and(resideOutsideOfPackages(packages(name + " " + below))))
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    /** By calls, since a released witness keeps the search for the best of its kind in its own class. */
    @Test
    void whatProvesReachesNoSolverAndNoSearchForWitnesses() {
        Set<JavaCodeUnit> reached = new HashSet<>();
        Deque<JavaCodeUnit> waiting =
                new ArrayDeque<>(SOURCE.get(Evidence.class).getCodeUnits());
        SOURCE.get(Witness.class)
                .getAllSubclasses()
                .forEach(kind -> waiting.add(kind.getMethod("evaluate", Instance.class)));
        while (!waiting.isEmpty()) {
            JavaCodeUnit unit = waiting.remove();
            if (unit.getFullName().startsWith("lagshop.") && reached.add(unit)) {
                unit.getAccessesFromSelf().stream()
                        .flatMap(access -> access.getTarget().resolveMember().stream())
                        .filter(JavaCodeUnit.class::isInstance)
                        .forEach(member -> waiting.add((JavaCodeUnit) member));
            }
        }
        assertThat(reached.stream().map(JavaCodeUnit::getFullName))
                .anyMatch(name -> name.contains("Limits.useLead"))
                .anyMatch(name -> name.contains("PriceMarket"))
                .noneMatch(name -> name.matches(
                        "lagshop\\.(solve\\..*|bound\\.(\\w*Search\\..*|Bounds\\.of.*|\\w+Bound\\.(best|for).*))"));
        noClasses()
                .that()
                .resideInAPackage("lagshop.certificate.internal")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lagshop.solve..", "lagshop.certificate")
                .check(SOURCE);
    }

    @Test
    void theLibraryHasNoHttpAndNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LIBRARY))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.javalin..",
                        "org.eclipse.jetty..",
                        "jakarta..",
                        "java.net.http..",
                        "java.sql..",
                        "javax.sql..",
                        "org.jdbi..",
                        "org.h2..",
                        "org.postgresql..",
                        "org.flywaydb..",
                        "com.zaxxer..")
                .check(SOURCE);
    }

    @Test
    void everyClassIsInAPackageThatTheseRulesKnow() {
        classes()
                .that()
                .resideInAPackage("lagshop..")
                .should()
                .resideInAnyPackage(packages(LIBRARY + " db program site cli"))
                .check(SOURCE);
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("lagshop.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java", "src/test/java", "src/bench/java", "web/templates", "web/static", "docs"})
    void noFolderHoldsMoreThanThirtyFiles(String root) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(root))) {
            assertThat(files.filter(Files::isRegularFile)
                            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .isNotEmpty()
                    .allSatisfy((folder, count) ->
                            assertThat(count).as("files in %s", folder).isLessThanOrEqualTo(30));
        }
    }

    private static String[] packages(String names) {
        return Stream.of(names.split(" ")).map(name -> "lagshop." + name + "..").toArray(String[]::new);
    }
}
