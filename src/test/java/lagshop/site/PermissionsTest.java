package lagshop.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.site.contest.Course;
import lagshop.site.contest.roster.ClassList;
import lagshop.site.program.ProgramCourse;
import lagshop.site.program.ScriptedRunner;
import lagshop.site.text.Resources;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every route as each kind of person, against the table in permissions.txt. */
class PermissionsTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final List<String> PEOPLE =
            List.of("stranger", "student", "classmate", "other teacher", "teacher", "admin");
    private static final Map<String, List<String>> GROUPS = Map.ofEntries(
            Map.entry("anyone", PEOPLE),
            Map.entry("accounts", PEOPLE.subList(1, 6)),
            Map.entry("teachers", PEOPLE.subList(3, 6)),
            Map.entry("class", List.of("student", "classmate", "teacher", "admin")),
            Map.entry("staff", List.of("teacher", "admin")),
            Map.entry("reviewers", List.of("student", "teacher", "admin")),
            Map.entry("author", List.of("student")),
            Map.entry("entrant", List.of("student", "admin")),
            Map.entry("uploader", List.of("stranger", "admin")),
            Map.entry("admin", List.of("admin")),
            Map.entry("nobody", List.of()));

    /** The name and ids of a roster's student, who has done nothing at all. */
    private static final List<String> LISTED =
            List.of("Listed Qzxname", "qzxidentifier", "qzxmail@example.edu", "qzxlogin", "qzxcanvas");

    private static Scene scene;

    private record Row(String method, String path, String group, String input) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    /** The people, and the things that the routes' parameters stand for. */
    private static final class Scene {
        final Map<String, TestClient> people = new HashMap<>();
        final Map<String, String> values =
                new HashMap<>(Map.of("format", "csv", "instance", "A", "number", "1", "page", "students"));

        Scene() {
            Course course = new Course(site);
            TestClient student = course.join();
            people.putAll(Map.of(
                    "stranger",
                    site.visitor(),
                    "student",
                    student,
                    "classmate",
                    course.join(),
                    "other teacher",
                    new Course(site).teacher,
                    "teacher",
                    course.teacher,
                    "admin",
                    site.account(Role.ADMIN)));
            String submission = student.uploadAs(
                            "source",
                            course.api + "/instances/A/submissions",
                            "s.py",
                            "pass".getBytes(UTF_8),
                            "text",
                            course.puzzle.optimal())
                    .expect(201)
                    .json()
                    .get("id")
                    .asText();
            ClassList list = ClassList.of(site, course);
            list.load("name,id,email,username,canvas id/" + String.join(",", LISTED));
            String secret = list.link(LISTED.get(1)).replace("/welcome/", "");
            long invited = list.account(LISTED.get(1));
            // Other delays than the contest's, so that the contest does not hold up its search.
            String id = site.upload(Puzzle.fresh().csv().replace("J1,10,4,4", "J1,10,4,5"));
            student.postJson("/api/v1/hunt", Map.of("instance", id)).expect(200);
            ProgramCourse programs = new ProgramCourse(site, course.teacher, Map.of());
            programs.join(people.get("classmate"));
            values.put("programs", programs.id);
            values.put("group", "A");
            values.put("platform", "none");
            values.put("link", "none");
            values.put("call", "take");
            values.put("program", programs.handIn(programs.join(student), "good"));
            new ScriptedRunner(site, "runner-1");
            values.put(
                    "try",
                    student.form(programs.page + "/editor/try", "language", "py", "source", "good", "instance", "A")
                            .location()
                            .replace("/tries/", ""));
            values.putAll(Map.of(
                    "contest",
                    course.id,
                    "code",
                    course.code,
                    "submission",
                    submission,
                    "secret",
                    secret,
                    "id",
                    id,
                    "user",
                    Long.toString(invited),
                    "teacher",
                    Long.toString(course.teacher.user().id())));
        }

        String fill(String text) {
            return Pattern.compile("\\{(\\w+)}").matcher(text).replaceAll(name -> values.get(name.group(1)));
        }
    }

    @BeforeAll
    static void setScene() {
        site.visitor()
                .form("/sign-up", "name", "has-password", "password", TestSite.PASSWORD)
                .expect(303);
        scene = new Scene();
    }

    static List<Row> table() {
        return Resources.text("permissions.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> (line + " | ").split("\\s*\\|\\s*", -1))
                .map(cells -> new Row(cells[0].substring(0, 4).strip(), cells[0].substring(5), cells[1], cells[2]))
                .toList();
    }

    static Stream<Row> rowsThatNameAnAccount() {
        return table().stream().filter(row -> row.path().contains("{user}"));
    }

    @Test
    void everyRouteHasARow() {
        assertThat(table().stream().map(Row::toString))
                .containsExactlyInAnyOrderElementsOf(site.site().routes().stream()
                        .map(route -> route.method() + " " + route.path())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("table")
    void letsInExactlyThoseThatItsRowNames(Row row) {
        assertThat(PEOPLE.stream().filter(person -> isLetIn(person, row)))
                .containsExactlyElementsOf(GROUPS.get(row.group()));
    }

    /** A link's page greets whoever holds its secret. Classmates see the name in the standings, but no id. */
    @ParameterizedTest
    @MethodSource("table")
    void showsNothingOfAListedStudentToThoseOutsideTheirClass(Row row) {
        for (String name : List.of("stranger", "other teacher", "classmate")) {
            if (row.path().endsWith("/events")
                    || row.path().startsWith("/welcome/")
                    || (row.method().equals("POST") && GROUPS.get(row.group()).contains(name))) {
                continue;
            }
            TestResponse answer =
                    send(scene.people.get(name), row.method(), scene.fill(row.path()), scene.fill(row.input()));
            assertThat(contents(answer).toLowerCase(Locale.ROOT))
                    .as("%s as %s", row, name)
                    .doesNotContainPattern(name.equals("classmate") ? "qzx(?!name)" : "qzx");
        }
    }

    private static String contents(TestResponse answer) {
        return answer.raw().headers().map()
                + (answer.header("Content-Type").contains("zip")
                        ? answer.unzipped().values().stream()
                                .map(file -> new String(file, UTF_8))
                                .collect(joining())
                        : answer.text());
    }

    @ParameterizedTest
    @MethodSource("rowsThatNameAnAccount")
    void answersTheSameForAQuietAccountAsForNone(Row row) {
        for (String name : List.of("stranger", "other teacher", "classmate")) {
            assertThat(Stream.of("{user}", "{teacher}", "999999999")
                            .map(id -> send(
                                    scene.people.get(name),
                                    row.method(),
                                    scene.fill(row.path().replace("{user}", id)),
                                    ""))
                            .map(TestResponse::status)
                            .distinct())
                    .as("%s as %s", row, name)
                    .hasSize(1);
        }
    }

    @Test
    void signingInOrUpDoesNotTellWhoIsListed() {
        for (String typed : LISTED) {
            Map<String, String> attempt = Map.of("name", typed, "password", "not their password");
            assertThat(site.visitor().postJson("/api/v1/tokens", attempt).problem(401))
                    .isEqualTo("The name or the password is wrong.");
            site.visitor().postJson("/api/v1/accounts", attempt).expect(201);
        }
    }

    private static boolean isLetIn(String name, Row row) {
        TestClient person = scene.people.get(name);
        boolean aboutPrograms = row.path().matches(".*\\{contest}/(editor|programs|tests).*");
        String path = scene.fill(aboutPrograms ? row.path().replace("{contest}", "{programs}") : row.path());
        if (path.endsWith("/events")) {
            try (TestEvents events = person.events(path)) {
                return events.status() == 200;
            }
        }
        TestResponse answer = send(person, row.method(), path, scene.fill(row.input()));
        assertThat(answer.status()).as("%s as %s", row, name).isLessThan(500);
        boolean refused = Set.of(401, 403, 404).contains(answer.status())
                || answer.header("Location").startsWith("/sign-in");
        if (!refused && answer.status() < 400 && row.method().equals("POST")) {
            scene = new Scene();
        }
        return !refused;
    }

    private static TestResponse send(TestClient person, String method, String path, String input) {
        if (method.equals("GET")) {
            return person.get(input.isEmpty() ? path : path + "?" + input);
        }
        return path.startsWith("/api/")
                ? person.post(path, input)
                : person.form(path, input.isEmpty() ? new String[0] : input.split("[=&]"));
    }
}
