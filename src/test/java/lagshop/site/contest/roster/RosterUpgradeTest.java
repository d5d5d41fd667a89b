package lagshop.site.contest.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lagshop.db.DatabaseLocation;
import lagshop.db.Restore;
import lagshop.format.Tables;
import lagshop.site.user.Role;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The backup was made by the jar of release 0.1.0. It has one student who joined by code, three listed with an id, of
 * which one was corrected from 030 to 003, and two namesakes listed without.
 */
@Tag("store")
class RosterUpgradeTest {

    @Test
    void everyRowKeepsItsGradeAndIsFoundAgainByTheSameLists() throws IOException {
        DatabaseLocation location = TestDatabase.fresh();
        Restore.into(location, Path.of("src/test/resources/rosters/backup-0.1.0.jsonl.gz"), false);
        try (TestSite site = new TestSite().on(location).start()) {
            ClassList list = new ClassList(site, site.account(Role.ADMIN), "ythvwuutufsd5f");
            assertThat(grades(list))
                    .containsExactly(
                            ",student-1,30,100",
                            "001,student-1 2,40,75",
                            "Two@Example.edu,student-2,50,60",
                            "003,student-3 with a name of more than…,60,50",
                            ",twin,75,40",
                            ",twin,,0");

            assertThat(list.load("name/twin/twin")).isEqualTo("0 0 2 0");
            assertThat(
                            list.load(
                                    "name,id,email/student-1,001,/student-2,,two@example.edu/student-3 with a name of more than forty characters,003,"))
                    .isEqualTo("0 2 1 0");
            assertThat(list.load("name,id/student-3 with a name of more than forty characters,030"))
                    .isEqualTo("0 0 1 0");

            assertThat(grades(list))
                    .hasSize(6)
                    .contains("001,student-1,40,75", "003,student-3 with a name of more than forty characters,60,50");
            for (String name : List.of("student-1 2", "001", "two@example.edu", "twin")) {
                site.visitor()
                        .form("/sign-in", "name", name, "password", TestSite.PASSWORD)
                        .expect(303);
            }
            list.act(list.account("001"), "/reset").expect(200);
        }
    }

    private static List<String> grades(ClassList list) {
        return Tables.rows(list.grades("").getBytes(UTF_8)).stream()
                .skip(1)
                .map(row -> String.join(",", row.subList(0, 4)))
                .toList();
    }
}
