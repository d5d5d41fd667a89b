package lagshop;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: bytes → format → model → solve, bound or judge → store → page. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Instance.class.getProtectionDomain().getCodeSource().getLocation());
    private static final String LIBRARY = "model judge bound solve certificate generate format chart";

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource(delimiter = '|', textBlock = """
            model       | model
            judge       | model
            bound       | model
            generate    | model
            format      | model
            solve       | model bound judge
            certificate | model bound judge solve
            chart       | model bound judge solve certificate
            db          | model
            site        | model bound judge solve certificate generate format chart db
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
                .resideInAnyPackage(packages(LIBRARY + " db site cli"))
                .check(SOURCE);
    }

    private static String[] packages(String names) {
        return Stream.of(names.split(" ")).map(name -> "lagshop." + name + "..").toArray(String[]::new);
    }
}
