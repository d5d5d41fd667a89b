package lagshop.site.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.model.Digests;
import lagshop.site.Puzzle;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class AccountsTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static TestResponse signUpByApi(String name, String password) {
        return site.visitor().postJson("/api/v1/accounts", Map.of("name", name, "password", password));
    }

    private static TestClient enter(String path, String name, String password) {
        TestClient person = site.visitor();
        person.form(path, "name", name, "password", password).expect(303);
        return person;
    }

    private static List<String> stored(String query) {
        return site.stores()
                .database()
                .read(handle -> handle.select(query).mapTo(String.class).list());
    }

    @Test
    void passwordsTokensAndSignInsAreStoredOnlyAsHashesAndSurviveARestart() {
        String token = signUpByApi("Студент-1", TestSite.PASSWORD)
                .expect(201)
                .json()
                .get("token")
                .asText();
        TestClient browser = enter("/sign-in", "студент-1", TestSite.PASSWORD);

        site.restart();

        assertThat(browser.get("/account").expect(200).words()).contains("Студент-1");
        site.visitor()
                .withToken(token)
                .post("/api/v1/instances/two-orders/submissions", "J1 J2 J3 J4 J5 J6")
                .expect(201);
        assertThat(stored("SELECT password_hash FROM account WHERE name = 'Студент-1'")
                        .get(0))
                .startsWith("$argon2id$");
        assertThat(stored("SELECT secret_hash FROM credential"))
                .contains(Digests.hex(token))
                .doesNotContain(token, browser.cookies().get("lagshop-session"));
    }

    @Test
    void aNameThatOnlyLooksDifferentIsTaken() {
        site.account("Größe 1", Role.STUDENT);

        for (String lookalike : List.of("GRÖSSE 1", "Gro\u0308ße  1 ", "Grö\u200Bße １", "SPECIAL", "search")) {
            signUpByApi(lookalike, TestSite.PASSWORD).problem(409);
        }
    }

    @Test
    void unusableNamesAndPasswordsAreRefusedByName() {
        assertThat(signUpByApi("student-0", "1234567").problem(422)).contains("7 characters; expected 8");
        assertThat(signUpByApi("x".repeat(41), TestSite.PASSWORD).problem(422)).contains("expected 1 to 40");
        assertThat(signUpByApi("\u200B", TestSite.PASSWORD).problem(422)).contains("no visible character");
        assertThat(signUpByApi("a\0b", TestSite.PASSWORD).problem(400)).contains("U+0000");
        assertThat(site.visitor().post("/api/v1/accounts", "{\"name\": 7}").problem(422))
                .contains("\"name\" must be text");
        assertThat(site.visitor()
                        .post("/api/v1/accounts", "{\"password\": hunter22}")
                        .problem(400))
                .contains("line 1")
                .doesNotContain("hunter22");
    }

    @Test
    void aRevokedTokenStopsWorkingAndNobodyElseCanRevokeIt() {
        TestClient owner = site.student();
        String token = owner.form("/account/tokens", "label", "laptop").find("id=\"new-token\">(\\w+)");
        TestClient script = site.visitor().withToken(token);
        assertThat(owner.get("/account").text()).contains("laptop").doesNotContain(token);

        site.student()
                .form("/account/tokens/revoke", "token", Digests.hex(token))
                .expect(303);
        script.get("/api/v1/leaderboard").expect(200);
        owner.form("/account/tokens/revoke", "token", Digests.hex(token)).expect(303);
        script.get("/api/v1/leaderboard").problem(401);
    }

    @Test
    void changingThePasswordNeedsTheOldOneAndEndsTheOtherSignIns() {
        TestClient here = enter("/sign-up", "two-browsers", TestSite.PASSWORD);
        TestClient elsewhere = enter("/sign-in", "two-browsers", TestSite.PASSWORD);

        here.form("/account/password", "password", "a wrong guess", "newPassword", "battery staple")
                .expect(401);
        elsewhere.get("/account").expect(200);
        here.form("/account/password", "password", TestSite.PASSWORD, "newPassword", "battery staple")
                .expect(303);

        here.get("/account").expect(200);
        assertThat(elsewhere.get("/account").location()).isEqualTo("/sign-in?next=%2Faccount");
        site.visitor()
                .form("/sign-in", "name", "two-browsers", "password", TestSite.PASSWORD)
                .expect(401);
        enter("/sign-in", "two-browsers", "battery staple");
    }

    @Test
    void aClassmatesWrongGuessesDoNotLockOutABrowserThatHasSignedInBefore() {
        try (TestSite limited = new TestSite().withRateLimits().start()) {
            TestClient own = limited.visitor();
            own.form("/sign-up", "name", "student-1", "password", TestSite.PASSWORD)
                    .expect(303);
            own.form("/sign-out").expect(303);
            TestClient classmate = limited.visitor();

            assertThat(IntStream.range(0, 100)
                            .anyMatch(guess -> classmate
                                            .form("/sign-in", "name", "student-1", "password", "guess " + guess)
                                            .status()
                                    == 429))
                    .isTrue();

            own.form("/sign-in", "name", "student-1", "password", TestSite.PASSWORD)
                    .expect(303);
        }
    }

    @Test
    void signingOutEndsTheSignInOnTheServerToo() {
        TestClient person = site.student();
        TestClient thief = site.visitor();
        thief.cookies().putAll(person.cookies());

        person.form("/sign-out").expect(303);

        thief.get("/account").expect(303);
    }

    @Test
    void aUserDownloadsTheirDataAndAfterDeletionOnlyANamelessRecordStays() {
        Puzzle puzzle = Puzzle.fresh();
        TestClient leaver = site.student();
        String id =
                leaver.post("/api/v1/instances", puzzle.csv()).json().get("id").asText();
        String instance = "/api/v1/instances/" + id;
        String best = leaver.post(instance + "/submissions", puzzle.optimal())
                .json()
                .get("id")
                .asText();
        String bad = leaver.post(instance + "/submissions", puzzle.tooEarly())
                .json()
                .get("id")
                .asText();
        assertThat(leaver.get("/account/data.zip").unzipped())
                .containsKeys(
                        "account.json",
                        "submissions.csv",
                        "instances/" + id + ".csv",
                        "schedules/" + best + ".csv",
                        "verdicts/" + bad + ".json");

        leaver.form("/account/delete", "confirm", "somebody else").expect(422);
        leaver.form("/account/delete", "confirm", leaver.name()).expect(303);

        leaver.get(instance).problem(401);
        assertThat(site.visitor().get(instance).json().at("/bestKnown/holder").asText())
                .isEqualTo("anonymous");
        assertThat(site.visitor().get(instance + "/leaderboard").json().get("entries"))
                .allMatch(entry -> entry.get("baseline").asBoolean());
        assertThat(site.stores().submissions().find(bad)).isEmpty();
        assertThat(stored("SELECT name FROM account")).doesNotContain(leaver.name());
        assertThat(site.account(leaver.name(), Role.STUDENT).user().id())
                .isNotEqualTo(leaver.user().id());
    }

    @Test
    void theSetupLinkMakesOneAdminWhoCannotLeaveTheSiteWithout() {
        String link = URI.create(site.site().setupLink().orElseThrow()).getPath();
        String spare = URI.create(site.site().setupLink().orElseThrow()).getPath();
        site.visitor().get("/setup/" + Secrets.token()).expect(404);
        site.visitor().form(link, "name", "first-admin", "password", "short").expect(422);

        TestClient admin = enter(link, "first-admin", TestSite.PASSWORD);

        admin.get("/admin").expect(200);
        assertThat(site.site().setupLink()).isEmpty();
        site.visitor()
                .form(link, "name", "second", "password", TestSite.PASSWORD)
                .expect(404);
        site.visitor()
                .form(spare, "name", "second", "password", TestSite.PASSWORD)
                .expect(404);
        assertThat(admin.form("/account/delete", "confirm", "first-admin", "password", TestSite.PASSWORD)
                        .expect(409)
                        .words())
                .contains("only admin");
    }
}
