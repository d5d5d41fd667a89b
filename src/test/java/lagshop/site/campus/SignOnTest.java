package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.contest.Course;
import lagshop.site.contest.Member;
import lagshop.site.contest.roster.ClassList;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("store")
class SignOnTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static TestClient admin;
    private final TestProvider provider = new TestProvider(site.clock);
    /** A student number that no other test's roster has. */
    private final String number = "n" + Secrets.ofLength(8);

    @BeforeEach
    void setUp() {
        admin = site.account(Role.ADMIN);
        configure("trustedClaim", "number").expect(303);
    }

    @AfterEach
    void stop() {
        provider.close();
    }

    /** The first of two fields with one name counts. */
    private TestResponse configure(String... changed) {
        return admin.form(
                "/admin/sign-on",
                Stream.concat(
                                Stream.of(changed),
                                Stream.of(
                                        "name",
                                        "Campus ID",
                                        "issuer",
                                        provider.issuer(),
                                        "clientId",
                                        "lagshop",
                                        "clientPassword",
                                        TestProvider.SECRET,
                                        "scopes",
                                        "profile"))
                        .toArray(String[]::new));
    }

    private String callback(TestClient browser, Map<String, Object> person) {
        return provider.approve(browser.get("/sign-on?next=/learn").location(), person);
    }

    private TestClient signOn(Map<String, Object> person) {
        TestClient browser = site.visitor();
        assertThat(browser.get(callback(browser, person)).location()).isEqualTo("/learn");
        return browser;
    }

    static long accountOf(TestClient browser) {
        return Long.parseLong(browser.get("/account").expect(200).find("href=\"/u/([0-9]+)\""));
    }

    static void assertRefused(TestClient browser, TestResponse answer, String words) {
        assertThat(answer.expect(403).words()).contains(words);
        assertThat(browser.get("/account").location()).startsWith("/sign-in");
    }

    private ClassList listed(Course course, String row) {
        ClassList list = ClassList.of(site, course);
        list.load("name,id,email/" + row);
        return list;
    }

    @Test
    void aPersonIsTheirIssuerAndSubject() {
        long first = accountOf(signOn(Map.of("sub", "1", "name", "student-1")));

        assertThat(accountOf(signOn(Map.of("sub", "1", "name", "student-1 renamed"))))
                .isEqualTo(first);
        assertThat(accountOf(signOn(Map.of("sub", "2", "name", "student-1")))).isNotEqualTo(first);
        assertThat(site.stores().accounts().get(first).user()).isEqualTo(new User(first, "student-1", Role.STUDENT));
        try (TestProvider other = new TestProvider(site.clock)) {
            configure("issuer", other.issuer()).expect(303);
            TestClient browser = site.visitor();
            browser.get(other.approve(browser.get("/sign-on").location(), Map.of("sub", "1")))
                    .expect(303);
            assertThat(accountOf(browser)).isNotEqualTo(first);
        }
    }

    @Test
    void theAdminsPageTestsWhatIsTypedAndNeverShowsTheSecret() {
        assertThat(configure("clientPassword", "wrong-secret").expect(422).text())
                .contains("401 (invalid_client)")
                .doesNotContain("wrong-secret");
        assertThat(configure("issuer", provider.issuer() + "/").expect(422).words())
                .contains("calls itself");
        assertThat(configure("issuer", provider.server.url("/none")).expect(502).words())
                .contains("answered 404");
        assertThat(configure("issuer", "ftp://localhost").expect(422).words()).contains("expected an https://");
        assertThat(configure("trustedClaim", "name").expect(422).words()).contains("cannot be the trusted claim");
        try (Listener other = Listener.bystander()) {
            assertThat(configure("issuer", other.url(""), "clientPassword", "")
                            .expect(422)
                            .words())
                    .contains("Enter the client secret");
            assertThat(other.requests).isEmpty();
        }

        provider.wantsSecretInBody = true;
        configure("clientPassword", "").expect(303);

        TestClient student = signOn(Map.of("sub", "1"));
        assertThat(admin.get("/admin/sign-on").text() + admin.get("/admin").text())
                .contains(provider.issuer())
                .doesNotContain("s3cret");
        assertThat(new String(student.get("/account/data.zip").unzipped().get("campus.json"), UTF_8))
                .contains(provider.issuer())
                .doesNotContain("s3cret");
    }

    static List<Signer.Fault> faults() {
        return Signer.faults();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aWrongTokenSignsNobodyIn(Signer.Fault fault) {
        provider.tokenMaker = fault.token();
        TestClient browser = site.visitor();

        assertRefused(browser, browser.get(callback(browser, Map.of("sub", "1"))), fault.refusal());
    }

    @Test
    void aCallbackWorksOnceInTimeAndOnlyInTheBrowserThatBeganIt() {
        TestClient browser = site.visitor();
        String used = callback(browser, Map.of("sub", "1"));
        TestClient copy = site.visitAs(browser);
        browser.get(used).expect(303);
        assertRefused(copy, copy.get(used), "used already");

        TestClient other = site.visitor();
        assertRefused(other, other.get(callback(site.visitor(), Map.of("sub", "1"))), "another browser");
        assertRefused(other, other.get(callback(other, Map.of("sub", "1")) + "&iss=other"), "another issuer");
        assertRefused(
                other,
                other.get(callback(other, Map.of("sub", "1")).replace("code=", "error=access_denied&x=")),
                "access_denied");
        String late = callback(other, Map.of("sub", "1"));
        site.clock.advance(Duration.ofMinutes(30));
        assertRefused(other, other.get(late), "expired");
    }

    @Test
    void theTrustedClaimTakesOverARostersAccountAndLocksTheTeacherOut() {
        Course course = new Course(site);
        ClassList list = listed(course, "student-1," + number + ",");
        long account = list.account(number);
        TestClient holder = site.visitor();
        holder.form(list.link(number), "password", TestSite.PASSWORD).expect(303);

        assertThat(accountOf(signOn(Map.of("sub", "by name", "name", "student-1"))))
                .isNotEqualTo(account);
        TestClient student = signOn(Map.of("sub", "1", "number", number.toUpperCase(Locale.ROOT)));

        assertThat(accountOf(student)).isEqualTo(account);
        student.get(course.page).expect(200);
        assertThat(holder.get("/account").location()).startsWith("/sign-in");
        site.visitor()
                .form("/sign-in", "name", number, "password", TestSite.PASSWORD)
                .expect(401);
        course.teacher.form(course.page + "/members/" + account + "/reset").expect(403);
        assertThat(course.teacher.form(course.page + "/links").text()).doesNotContain("/welcome/");
        assertThat(accountOf(signOn(Map.of("sub", "2", "number", number)))).isNotEqualTo(account);
    }

    @Test
    void anEmailCountsOnlyIfItIsTrustedAndVerified() {
        String email = number + "@example.edu";
        long account =
                listed(new Course(site), "student-1," + number + "," + email).account(number);

        assertThat(accountOf(signOn(Map.of("sub", "1", "email", email, "email_verified", true))))
                .isNotEqualTo(account);
        configure("trustedClaim", "email").expect(303);
        assertThat(accountOf(signOn(Map.of("sub", "2", "email", email)))).isNotEqualTo(account);
        assertThat(accountOf(signOn(Map.of("sub", "3", "email", email, "email_verified", false))))
                .isNotEqualTo(account);
        assertThat(accountOf(signOn(Map.of("sub", "4", "email", email, "email_verified", true))))
                .isEqualTo(account);
    }

    @Test
    void rostersThatListThemLaterJoinTheSameAccount() {
        long account = accountOf(signOn(Map.of("sub", "1", "number", number)));
        List<Course> courses = List.of(new Course(site), new Course(site));
        String link = listed(courses.get(0), "student-1," + number + ",").link(number);
        listed(courses.get(1), "student-1," + number + ",");

        signOn(Map.of("sub", "1", "number", number));

        for (Course course : courses) {
            assertThat(course.stored().students())
                    .extracting(Member::accountId, Member::identifier, Member::fromRoster)
                    .containsExactly(Tuple.tuple(account, number, false));
        }
        site.visitor().get(link).expect(404);
    }

    private TestResponse link(TestClient browser, String subject) {
        String url = browser.form("/account/campus/link", "password", TestSite.PASSWORD)
                .expect(200)
                .header("Refresh")
                .replace("0; url=", "");
        return browser.get(provider.approve(url, Map.of("sub", subject)));
    }

    @Test
    void aSignedInUserLinksTheirOwnAndNobodyElses() {
        TestClient own = site.visitor();
        own.form("/sign-up", "name", number, "password", TestSite.PASSWORD).expect(303);
        TestClient other = signOn(Map.of("sub", "taken"));

        own.form("/account/campus/link", "password", "a wrong one").expect(401);
        link(own, "taken").expect(409);
        link(own, "1").expect(303);
        assertThat(accountOf(signOn(Map.of("sub", "1")))).isEqualTo(accountOf(own));

        String key = own.get("/account/campus").find("name=\"identity\" value=\"(\\w+)");
        assertThat(other.form("/account/campus/unlink", "identity", key)
                        .expect(409)
                        .words())
                .contains("only way in");
        own.form("/account/campus/unlink", "identity", key).expect(303);
        assertThat(accountOf(signOn(Map.of("sub", "1")))).isNotEqualTo(accountOf(own));
    }

    @Test
    void aDeletedAccountIsNotSignedInToAgain() {
        TestClient student = signOn(Map.of("sub", "1", "name", "student-1"));
        long deleted = accountOf(student);
        student.form("/account/delete", "confirm", "student-1").expect(303);

        assertThat(accountOf(signOn(Map.of("sub", "1")))).isNotEqualTo(deleted);
    }

    @Test
    void withSignUpClosedAndTheProviderDownTheAdminStillGetsIn() {
        admin.form("/account/password", "newPassword", TestSite.PASSWORD).expect(303);
        admin.form("/admin/sign-up", "open", "false").expect(303);
        signOn(Map.of("sub", "1"));
        TestClient browser = site.visitor();
        String callback = callback(browser, Map.of("sub", "1"));
        provider.close();

        assertThat(browser.get(callback).expect(502).words()).contains("cannot be reached");
        browser.form("/sign-in", "name", admin.name(), "password", TestSite.PASSWORD)
                .expect(303);
        browser.form("/admin/sign-up", "open", "true").expect(303);
        browser.form("/admin/sign-on/off").expect(303);
        assertThat(site.visitor().get("/sign-in").text()).doesNotContain("Campus ID");
    }
}
