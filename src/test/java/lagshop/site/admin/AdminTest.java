package lagshop.site.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.Puzzle;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class AdminTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final TestClient admin = site.account(Role.ADMIN);
    private final Puzzle puzzle = Puzzle.fresh();
    private final String id = site.upload(puzzle.csv());

    private void assertAudited(String act) {
        admin.get("/admin");
        assertThat(admin.get("/admin").words()).contains(admin.name() + " " + act);
    }

    @Test
    void makesATeacher() {
        TestClient person = site.student();
        person.get("/contests/new").expect(403);

        admin.form("/admin/users/" + person.user().id(), "name", person.name(), "role", "teacher")
                .expect(303);

        person.get("/contests/new").expect(200);
        assertAudited("Gave " + person.name() + " the role teacher");
    }

    @Test
    void closesSignUpAndCanStillInvite() {
        admin.form("/admin/sign-up", "open", "false").expect(303);

        assertThat(site.visitor()
                        .postJson("/api/v1/accounts", Map.of("name", "outsider", "password", TestSite.PASSWORD))
                        .problem(403))
                .contains("closed");
        site.visitor()
                .form(
                        "/i/" + id + "/submit",
                        "text",
                        puzzle.optimal(),
                        "enter",
                        "sign-up",
                        "name",
                        "outsider",
                        "password",
                        TestSite.PASSWORD)
                .expect(403);
        String link = admin.form("/admin/users", "name", "invited-teacher", "role", "teacher")
                .find("(/welcome/\\w+)");
        site.visitor().form(link, "password", TestSite.PASSWORD).expect(303);
        assertAudited("Closed sign-up");
    }

    @Test
    void aRenameOrAHidingShowsOnEveryBoardAtOnce() {
        TestClient rude = site.student();
        String instance = "/api/v1/instances/" + id;
        rude.post(instance + "/submissions", puzzle.optimal()).expect(201);

        admin.form("/admin/users/" + rude.user().id(), "name", "renamed", "role", "student")
                .expect(303);
        assertThat(site.visitor()
                        .get(instance + "/leaderboard")
                        .json()
                        .at("/entries/0/name")
                        .asText())
                .isEqualTo("renamed");
        admin.form("/admin/users/" + rude.user().id(), "name", "renamed", "role", "student", "hidden", "on")
                .expect(303);

        assertThat(Stream.of(instance, instance + "/leaderboard", "/i/" + id)
                        .map(path -> site.visitor().get(path).text()))
                .noneMatch(text -> text.contains("renamed"));
        site.visitor().get("/u/" + rude.user().id()).expect(404);
        assertAudited("Hid renamed");
    }

    @Test
    void listsAnInstanceAndRemovesOneWithAllThatRestsOnIt() {
        TestClient student = site.student();
        String submission = student.post("/api/v1/instances/" + id + "/submissions", puzzle.optimal())
                .json()
                .get("id")
                .asText();
        student.postJson("/api/v1/hunt", Map.of("instance", id)).expect(200);
        admin.form("/admin/instances/" + id + "/listing", "listed", "true").expect(303);
        assertThat(site.visitor().get("/library").text()).contains(id);
        assertThat(site.visitor().get("/leaderboard").words()).contains(student.name() + " 100.000 1 1");

        admin.form("/admin/instances/" + id + "/remove").expect(303);

        student.get("/i/" + id).expect(404);
        student.get("/s/" + submission).expect(404);
        assertThat(Stream.of("/library", "/hunt", "/u/" + student.user().id())
                        .map(path -> student.get(path).expect(200).text()))
                .noneMatch(text -> text.contains(id));
        assertAudited("Removed the instance");
    }
}
