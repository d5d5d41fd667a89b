package lagshop.site.contest.roster;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lagshop.format.Tables;
import lagshop.site.account.CredentialStore;
import lagshop.site.contest.Course;
import lagshop.site.contest.Member;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;

/** One contest's roster as one teacher works on it. In a list, a slash stands for a new line. */
public record ClassList(TestSite site, TestClient teacher, String id) {

    public static ClassList of(TestSite site, Course course) {
        return new ClassList(site, course.teacher, course.id);
    }

    String page() {
        return "/c/" + id;
    }

    /** The teacher's next contest, a copy of this one. */
    ClassList next() {
        return new ClassList(
                site, teacher, teacher.form(page() + "/copy").location().replaceAll("/c/|/settings", ""));
    }

    TestResponse send(String list, String query) {
        return teacher.post("/api/v1/contests/" + id + "/roster" + query, list.replace('/', '\n'));
    }

    /** Imports through the API, and gives the counts as "added updated unchanged skipped". */
    public String load(String list) {
        JsonNode counts = send(list, "").expect(200).json();
        return Stream.of("added", "updated", "unchanged", "skipped")
                .map(count -> counts.get(count).asText())
                .collect(joining(" "));
    }

    TestResponse preview(String list) {
        return teacher.form(page() + "/roster", "text", list.replace('/', '\n')).expect(200);
    }

    TestResponse confirm(TestResponse preview, String... choices) {
        List<String> fields = new ArrayList<>(List.of(choices));
        for (String name : List.of("carried", "confirm")) {
            Collections.addAll(fields, name, preview.find("name=\"" + name + "\" value=\"([^\"]+)\""));
        }
        return teacher.form(page() + "/roster", fields.toArray(String[]::new));
    }

    List<Member> students() {
        return site.stores().contests().get(id).students();
    }

    /** Each as "name identifier". */
    List<String> rows() {
        return students().stream()
                .map(member -> (member.name() + " " + member.identifier()).strip())
                .toList();
    }

    public long account(String identifier) {
        return students().stream()
                .filter(member -> member.identifier().equals(identifier))
                .findFirst()
                .orElseThrow()
                .accountId();
    }

    public TestResponse act(long account, String action, String... fields) {
        return teacher.form(page() + "/members/" + account + action, fields);
    }

    /** The path of a new link for a student who has not signed in yet. */
    public String link(String identifier) {
        return Tables.rows(teacher.form(page() + "/links").bytes()).stream()
                .filter(row -> row.get(0).equals(identifier))
                .map(row -> URI.create(row.get(2)).getPath())
                .findFirst()
                .orElseThrow();
    }

    /** A student who has used their link, with a session and a token. */
    TestClient welcome(String identifier, String password) {
        TestClient student = site.visitor();
        student.form(link(identifier), "password", password).expect(303);
        long account = account(identifier);
        return student.withToken(site.stores()
                .database()
                .write(handle ->
                        site.stores().credentials().issue(handle, CredentialStore.Kind.TOKEN, account, "test")));
    }

    TestClient welcome(String identifier) {
        return welcome(identifier, TestSite.PASSWORD);
    }

    String grades(String query) {
        return teacher.get("/api/v1/contests/" + id + "/grades.csv" + query)
                .expect(200)
                .text();
    }
}
