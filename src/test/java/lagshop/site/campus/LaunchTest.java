package lagshop.site.campus;

import static lagshop.site.campus.SignOnTest.accountOf;
import static lagshop.site.campus.SignOnTest.assertRefused;
import static lagshop.site.campus.TestLms.CLAIM;
import static lagshop.site.campus.TestLms.ROLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.PlatformStore;
import lagshop.site.contest.Course;
import lagshop.site.contest.Member;
import lagshop.site.contest.roster.ClassList;
import lagshop.site.http.Access;
import lagshop.site.http.Routes;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("store")
class LaunchTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Term term = new Term(site, TestLms.Mode.MOODLE);
    private final TestLms lms = term.lms;
    private final TestLms.Person student = term.room.student("student-1");
    private final TestClient browser = site.visitor();

    @AfterEach
    void stop() {
        term.close();
    }

    @Test
    void aRegistrationLinkWorksOnceAndOnlyForAnIssuersOwnConfiguration() {
        String link = Term.registrationLink(term.admin);
        try (Listener other = Listener.bystander();
                Listener posing = new Listener(asked -> Listener.Said.json(
                        200, Map.of("issuer", other.url(""), "registration_endpoint", other.url("/"))));
                TestLms canvas = new TestLms(TestLms.Mode.CANVAS, site.clock)) {
            browser.get("/lti/register/guessed?openid_configuration=" + other.url("/"))
                    .expect(404);
            assertThat(browser.get(link).expect(422).words()).contains("Paste this link");
            assertThat(browser.get(link + "?openid_configuration=" + posing.url("/"))
                            .expect(422)
                            .words())
                    .contains("stands on another server");
            assertThat(browser.get(link + lms.registrationQuery()).expect(409).words())
                    .contains("registered already");
            browser.get(link + canvas.registrationQuery()).expect(200);
            browser.get(link + "?openid_configuration=" + other.url("/")).expect(404);

            assertThat(other.requests).isEmpty();
            assertThat(site.stores().database().read(PlatformStore::all))
                    .extracting(Platform::name)
                    .containsExactly("Canvas at localhost", "Moodle at localhost");
        }
    }

    @Test
    void aWrongTokenSignsNobodyIn() {
        Course course = term.linkedCourse(Map.of());
        List<Signer.Fault> faults = new ArrayList<>(Signer.faults());
        Map.of(
                        "version",
                        "LTI 1.3.0",
                        "deployment_id",
                        "names no deployment",
                        "message_type",
                        "neither",
                        "resource_link",
                        "names no link",
                        "context",
                        "names no course",
                        "target_link_uri",
                        "another address",
                        "roles",
                        "neither a student nor a teacher")
                .forEach((claim, refusal) ->
                        faults.add(Signer.edited(claim, claims -> claims.remove(CLAIM + claim), refusal)));
        faults.add(Signer.edited("deployment", claims -> claims.put(CLAIM + "deployment_id", "8"), "the deployment 8"));
        faults.add(Signer.edited(
                "target", claims -> claims.put(CLAIM + "target_link_uri", lms.login.url("/")), "another address"));

        for (Signer.Fault fault : faults) {
            lms.tokenMaker = fault.token();
            assertRefused(browser, term.launch(browser, term.lab, student), fault.refusal());
        }
        assertThat(course.stored().students()).isEmpty();
    }

    @Test
    void takesWhatTheSpecificationsAllow() {
        Course course = term.linkedCourse(Map.of());
        lms.signer.rotate();
        lms.sharesNames = false;
        lms.tokenMaker = Signer.edited(
                        "",
                        claims -> claims.putAll(Map.of(
                                "aud",
                                List.of("other", lms.clientId),
                                "azp",
                                lms.clientId,
                                "exp",
                                (long) claims.get("iat") - 4,
                                "iat",
                                (long) claims.get("iat") + 60)),
                        "")
                .token();
        Map<String, String> login = lms.initiation(term.lab, student, false);
        login.keySet().removeAll(List.of("client_id", "lti_deployment_id"));

        assertThat(term.finish(browser, term.authorize(browser.get("/lti/login?" + Addresses.encoded(login))))
                        .location())
                .isEqualTo(course.page);
        browser.get(course.page).expect(200);
    }

    @Test
    void anIssuerMayHaveSeveralRegistrations() {
        term.saveByHand("/admin/lti", "clientId", "second", "deployments", "8, 9")
                .expect(303);
        Function<String, TestResponse> login =
                more -> browser.get("/lti/login?login_hint=1&iss=" + lms.login.url("") + more);

        assertThat(login.apply("&client_id=second").header("Location")).contains("client_id=second");
        assertThat(login.apply("&lti_deployment_id=9").header("Location")).contains("client_id=second");
        assertThat(login.apply("&lti_deployment_id=7").header("Location")).contains("client_id=" + lms.clientId);
        assertThat(login.apply("").expect(400).words()).contains("needs a client_id");
        assertThat(login.apply("&client_id=third").expect(403).words()).contains("has registered no LMS");
    }

    @Test
    void aLaunchWorksOnceInTimeAndOnlyInTheBrowserThatBeganIt() {
        term.linkedCourse(Map.of());
        String body = term.begin(browser, term.lab, student);
        TestClient copy = site.visitAs(browser);
        List<TestResponse> racing = Together.run(4, any -> site.visitor().post("/lti/launch", body));
        assertThat(racing).extracting(TestResponse::status).containsExactlyInAnyOrder(303, 403, 403, 403);
        String arrival = racing.stream()
                .filter(answer -> answer.status() == 303)
                .findFirst()
                .orElseThrow()
                .location();

        TestClient other = site.visitor();
        assertRefused(other, other.get(arrival), "another browser");
        browser.get(arrival).expect(303);
        assertRefused(copy, copy.get(arrival), "used already");
        String fresh = term.begin(other, term.lab, student);
        assertRefused(
                other,
                term.finish(other, body.replaceFirst("state=.*", fresh.substring(fresh.indexOf("state=")))),
                "nonce");
        String late = term.begin(other, term.lab, student);
        site.clock.advance(Duration.ofMinutes(10));
        assertRefused(other, term.finish(other, late), "used already or has expired");
    }

    @Test
    void onlyTheLaunchsOwnRoutesAdmitFramesAndOtherSitesForms() {
        assertThat(site.site().routes().stream()
                        .filter(route -> route.access() == Access.OTHER_SITES)
                        .map(Routes.Route::path)
                        .distinct())
                .containsExactlyInAnyOrder("/lti/login", "/lti/launch", "/lti/register/{secret}");
        assertThat(browser.get("/lti/enter").header("Content-Security-Policy"))
                .contains("frame-ancestors 'none'", "form-action 'self'");

        for (TestClient framed : List.of(
                site.visitor().withHeader("Sec-Fetch-Dest", "iframe"),
                site.visitor().withHeader("Accept", "text/html,application/xhtml+xml"))) {
            TestResponse page = framed.post("/lti/login", Addresses.encoded(lms.initiation(term.lab, student, false)))
                    .expect(200);
            assertThat(page.text())
                    .containsOnlyOnce("<button")
                    .contains("target=\"_blank\"")
                    .doesNotContain("<a ");
            assertThat(page.header("X-Frame-Options") + page.header("Set-Cookie"))
                    .isEmpty();
            assertThat(page.header("Content-Security-Policy"))
                    .contains("script-src 'self'")
                    .doesNotContain("frame-ancestors");
        }
    }

    @Test
    void onlyCourseRolesCount() {
        Course course = term.linkedCourse(Map.of());
        Function<List<String>, Integer> dashboard =
                roles -> term.enter(term.room.enrol("someone", roles.toArray(String[]::new)))
                        .get(course.page + "/dashboard")
                        .status();

        assertThat(Stream.of(
                                List.of("Instructor"),
                                List.of(ROLE + "Learner", ROLE + "Instructor"),
                                List.of(ROLE.replace('#', '/') + "Instructor#TeachingAssistant"))
                        .map(dashboard))
                .containsOnly(200);
        assertThat(Stream.of(
                                List.of("Learner"),
                                student.roles(),
                                List.of(ROLE.replace('#', '/') + "Learner#Instructor"))
                        .map(dashboard))
                .containsOnly(403);
        for (String role : List.of(
                ROLE + "Mentor",
                ROLE.replace("membership", "institution/person") + "Instructor",
                ROLE.replace("membership", "system/person") + "Administrator")) {
            assertRefused(
                    browser,
                    term.launch(browser, term.lab, term.room.enrol("someone", role)),
                    "neither a student nor a teacher");
        }
        assertRefused(
                browser,
                term.launch(
                        browser,
                        term.lab,
                        term.room.enrol(
                                "test",
                                ROLE + "Learner",
                                "http://purl.imsglobal.org/vocab/lti/system/person#TestUser")),
                "test student");
        assertThat(course.stored().students()).hasSize(3);
    }

    @Test
    void aCoursesTeacherGetsItsContestsAndNothingMore() {
        Course course = term.linkedCourse(Map.of());
        Course strangers = new Course(site);
        ClassList list = ClassList.of(site, course);
        list.load("name,id/student-9," + student.number());
        long listed = list.account(student.number());
        TestLms.Person assistant = term.room.teacher("teacher-2");
        String question =
                term.launch(browser, lms.activity(term.room, false), assistant).location();

        browser.get(course.page + "/dashboard").expect(200);
        assertThat(site.stores().accounts().get(accountOf(browser)).role()).isEqualTo(Role.STUDENT);
        assertThat(browser.get("/contests").text() + browser.get(question).text())
                .contains(course.id)
                .doesNotContain(strangers.id);
        browser.get(strangers.page).expect(404);
        browser.form(question, "use", strangers.id).expect(404);
        browser.form(question, "copy", strangers.id).expect(404);
        browser.get("/contests/new").expect(403);
        for (String action : List.of(
                "/copy", "/links", "/members/" + listed + "/reset", "/teachers", "/teachers/remove", "/course/leave")) {
            browser.form(course.page + action).expect(403);
        }
        term.enter(student).get(question).expect(404);
        strangers.teacher.get(question).expect(404);

        term.enter(new TestLms.Person(assistant.id(), "teacher-2", "n", List.of("Learner")));
        browser.get(course.page + "/dashboard").expect(403);
        browser.get(question).expect(404);
        term.enter(assistant).get(course.page + "/dashboard").expect(200);
        term.launch(site.visitor(), term.lab, new TestLms.Person(assistant.id(), "teacher-2", "n", List.of("Mentor")))
                .expect(403);
        browser.get(course.page).expect(404);
    }

    @Test
    void aCoursesTeacherCannotTakeAnAccountByWritingAnIdOnItsRow() {
        Course course = term.linkedCourse(Map.of());
        term.saveByHand("/admin/lti/platforms/" + term.platform().id(), "trustsIdentifier", "on")
                .expect(303);
        ClassList list = ClassList.of(site, course);
        list.load("name,id/student-9,x" + student.number());
        long listed = list.account("x" + student.number());
        TestClient owner = site.visitor();
        owner.form(list.link("x" + student.number()), "password", TestSite.PASSWORD)
                .expect(303);

        term.enter(term.room.teacher("teacher-2"))
                .form(course.page + "/roster/" + listed, "identifier", student.number())
                .expect(303);

        assertThat(accountOf(term.enter(student))).isNotEqualTo(listed);
        assertThat(accountOf(owner)).isEqualTo(listed);
    }

    @Test
    void aLaunchTakesOverAFilesAccountOnlyIfTheAdminTrustsItsNumbers() {
        Course course = term.linkedCourse(Map.of());
        TestLms.Person second = term.room.student("student-2");
        ClassList list = ClassList.of(site, course);
        list.load("name,id/student-1," + student.number() + "/student-2," + second.number());
        List<Long> listed = List.of(list.account(student.number()), list.account(second.number()));

        assertThat(accountOf(term.enter(student))).isNotIn(listed);
        term.saveByHand("/admin/lti/platforms/" + term.platform().id(), "trustsIdentifier", "on")
                .expect(303);
        assertThat(accountOf(term.enter(second))).isEqualTo(listed.get(1));
        term.enter(student);

        assertThat(course.stored().students())
                .extracting(Member::identifier)
                .containsExactly(student.number(), second.number());
    }

    @Test
    void aCopiedCourseAsksAgainAndOffersACopyToItsTeacher() {
        Course course = term.linkedCourse(Map.of());
        term.enter(student);
        TestLms.Room next = lms.room();
        next.history = "unknown," + term.room.id;
        TestLms.Activity lab = lms.activity(next, true);

        assertThat(term.launch(browser, lab, student).expect(409).words()).contains("not yet chosen");
        String question = term.launch(browser, lab, next.teacher("teacher-2")).location();
        assertThat(browser.get(question).text())
                .contains("whose contests you do not teach")
                .doesNotContain(course.id);
        term.launch(course.teacher, lab, term.teacher).expect(303);
        assertThat(course.teacher.get(question).find("(?s)id=\"inherited\"(.*?)</section>"))
                .contains(course.id)
                .doesNotContain("name=\"use\"");
        course.teacher.form(question, "use", course.id).expect(409);
        String copy =
                course.teacher.form(question, "copy", course.id).location().replace("/settings", "");

        assertThat(term.launch(site.visitor(), lab, student).location())
                .isEqualTo(copy)
                .isNotEqualTo(course.page);
        assertThat(term.launch(site.visitor(), term.lab, student).location()).isEqualTo(course.page);
        assertThat(course.teacher.form(question, "copy", course.id).location()).isEqualTo(copy);
        assertThat(site.stores().contests().of(course.teacher.user())).hasSize(2);
    }

    @Test
    void aSignedInAccountIsLinkedOnlyWithItsPassword() {
        term.linkedCourse(Map.of());
        browser.form("/sign-up", "name", student.number(), "password", TestSite.PASSWORD)
                .expect(303);
        long own = accountOf(browser);
        TestResponse question = term.launch(browser, term.lab, student).expect(200);

        Term.answer(browser, question, "link", "yes", "password", "a wrong one").expect(401);
        Term.answer(browser, question, "link", "yes", "password", TestSite.PASSWORD)
                .expect(303);
        assertThat(accountOf(term.enter(student))).isEqualTo(own);

        term.launch(browser, term.lab, term.room.student("student-2")).expect(303);
        assertThat(accountOf(browser)).isNotEqualTo(own);
    }

    @ParameterizedTest
    @EnumSource(TestLms.Mode.class)
    void theClassListComesThroughThePreview(TestLms.Mode mode) {
        try (Term other = new Term(site, mode)) {
            Course course = other.linkedCourse(Map.of());
            List<TestLms.Person> students = IntStream.rangeClosed(1, 101)
                    .mapToObj(number -> other.room.student("student-" + number))
                    .toList();
            long early = accountOf(other.enter(students.get(0)));
            ClassList list = ClassList.of(site, course);
            list.load("name,email/student-2," + students.get(1).number() + "@example.edu");
            long filed = list.account(students.get(1).number() + "@example.edu");

            assertThat(course.teacher.form(course.page + "/course/roster").words())
                    .contains("Add 99 Update 1 Leave 1 Skip 1 Not listed 0", "Teaches the course");
            assertThat(course.stored().students()).hasSize(2);
            Term.importRoster(course.teacher, course.page);
            assertThat(accountOf(other.enter(students.get(1)))).isEqualTo(filed);
            other.enter(students.get(100));
            assertThat(course.stored().students()).hasSize(101);

            other.lms.services.suspended.add(students.get(0).id());
            Term.importRoster(course.teacher, course.page, "remove", Long.toString(early));
            assertRefused(browser, other.launch(browser, other.lab, students.get(0)), "has removed you");
            assertThat(other.lms.login.count("/token")).isOne();
        }
    }

    @Test
    void aClassListThatFailsChangesNothingAndSaysWhy() {
        Course course = term.linkedCourse(Map.of());
        Supplier<String> failure = () ->
                course.teacher.form(course.page + "/course/roster").expect(502).words();
        lms.permitted.remove(TestLms.SCOPES.get(3));
        assertThat(failure.get()).contains("does not let Lagshop read class lists");
        lms.permitted.add(TestLms.SCOPES.get(3));
        try (Listener other = Listener.bystander()) {
            lms.services.mishaps.add(page -> page.get().with("Link", "<" + other.url("/more") + ">; rel=\"next\""));
            assertThat(failure.get()).contains("does not belong to the registration");
            assertThat(other.requests).isEmpty();
        }
        lms.services.mishaps.add(page -> page.get().with("Link", "<?type_id=7>; rel=next"));
        assertThat(failure.get()).contains("did not come to an end");
        lms.services.mishaps.add(page -> Listener.Said.html("<p>Sign in</p>"));
        assertThat(failure.get()).contains("not JSON");
        assertThat(course.stored().students()).isEmpty();
    }

    @Test
    void keysRotateWithoutASurpriseAndOnlyTheirPublicHalvesShow() {
        Course course = term.linkedCourse(Map.of());
        Supplier<List<String>> published = () -> browser.get("/lti/keys").json().findValuesAsText("kid");
        Supplier<String> signing = () -> {
            lms.tokens.clear();
            course.teacher.form(course.page + "/course/roster").expect(200);
            return lms.toolKeyId;
        };
        List<String> before = published.get();
        String old = signing.get();

        term.admin.form("/admin/lti/keys").expect(303);
        assertThat(signing.get()).isNotEqualTo(old).isIn(before);
        assertThat(published.get()).hasSize(3).contains(old);
        List<String> rotated = published.get();
        term.admin.form("/admin/lti/keys", "all", "yes").expect(303);
        assertThat(published.get()).doesNotContainAnyElementsOf(rotated).contains(signing.get());
        assertThat(browser.get("/lti/keys").json().path("keys"))
                .allSatisfy(key ->
                        assertThat(key.fieldNames()).toIterable().containsOnly("kty", "kid", "use", "alg", "n", "e"));
    }

    @Test
    void removingARegistrationEndsItsTeachersAndKeepsItsStudents() {
        Course course = term.linkedCourse(Map.of());
        TestClient assistant = term.enter(term.room.teacher("teacher-2"));
        long account = accountOf(term.enter(student));
        String path = "/admin/lti/platforms/" + term.platform().id();
        course.teacher.form(path + "/delete").expect(403);

        term.admin.form(path + "/delete").expect(303);
        assistant.get(course.page).expect(404);
        assertThat(course.stored().members()).containsOnlyKeys(account);

        term.saveByHand("/admin/lti").expect(303);
        course.teacher
                .form(term.launch(course.teacher, term.lab, term.teacher).location(), "use", course.id)
                .expect(303);
        assertThat(accountOf(term.enter(student))).isEqualTo(account);
    }
}
