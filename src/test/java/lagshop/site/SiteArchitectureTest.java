package lagshop.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.site.http.Access;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Judged;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;

/** A store knows no HTTP, and a route no SQL. */
class SiteArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Site.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void onlyStoresRunSql() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("lagshop.site..", "lagshop.cli..")
                .and()
                .haveSimpleNameNotEndingWith("Store")
                .should()
                .callMethodWhere(JavaCall.Predicates.target(
                        HasOwner.Predicates.With.owner(JavaClass.Predicates.resideInAPackage("org.jdbi.."))))
                .orShould()
                .callMethod(Database.class, "exists", Handle.class, String.class, Object[].class)
                .check(SOURCE);
    }

    @Test
    void eachTableIsWrittenByOneStore() throws IOException {
        Pattern write = Pattern.compile("(?:INSERT INTO|MERGE INTO|UPDATE|DELETE FROM) ([a-z_]+)");
        Map<String, Set<String>> writers = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/lagshop/site"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                write.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> writers.computeIfAbsent(found.group(1), table -> new TreeSet<>())
                                .add(file.getFileName().toString()));
            }
        }

        assertThat(writers)
                .containsKey("contest_member")
                .allSatisfy((table, stores) -> assertThat(stores).as(table).hasSize(1));
    }

    @Test
    void storesAndScoringKnowNoHttpAndNeverWaitForAdmission() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("lagshop.site.http..")
                .and()
                .haveNameMatching(
                        "lagshop\\.site\\..*(Store|\\.Scoring|\\.Standings|\\.Results|\\.Boards|\\.Contests)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lagshop.site.http..", "io.javalin..")
                .check(SOURCE);
    }

    @Test
    void routesLoadJobsOnlyInTheirTurn() {
        ArchRuleDefinition.noClasses()
                .that()
                .haveSimpleNameEndingWith("Routes")
                .should()
                .callMethod(InstanceStore.class, "jobs", StoredInstance.class)
                .orShould()
                .callMethod(InstanceStore.class, "bounds", StoredInstance.class)
                .check(SOURCE);
    }

    @Test
    void whatRegistersARouteIsNamedRoutes() {
        ArchRuleDefinition.noClasses()
                .that()
                .haveSimpleNameNotEndingWith("Routes")
                .should()
                .callMethod(Routes.class, "get", String.class, Access.class, Consumer.class)
                .orShould()
                .callMethod(Routes.class, "post", String.class, Access.class, Consumer.class)
                .check(SOURCE);
    }

    @Test
    void onlyTheJudgeMakesAJudged() {
        ArchRuleDefinition.constructors()
                .that()
                .areDeclaredIn(Judged.class)
                .should()
                .bePrivate()
                .check(SOURCE);
    }
}
