package lagshop.site.campus;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.PlatformStore;
import lagshop.site.contest.Course;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;

/** A registered {@link TestLms} with one course, its teacher and a graded link, driven over HTTP as a browser would. */
final class Term implements AutoCloseable {
    final TestSite site;
    final TestLms lms;
    final TestClient admin;
    final TestLms.Room room;
    final TestLms.Person teacher;
    final TestLms.Activity lab;

    Term(TestSite site, TestLms.Mode mode) {
        this.site = site;
        lms = new TestLms(mode, site.clock);
        admin = site.account(Role.ADMIN);
        site.visitor().get(registrationLink(admin) + lms.registrationQuery()).expect(200);
        room = lms.room();
        teacher = room.teacher("teacher-1");
        lab = lms.activity(room, true);
    }

    static String registrationLink(TestClient admin) {
        return admin.form("/admin/lti/link").find("(/lti/register/\\w+)");
    }

    Platform platform() {
        return site.stores().database().read(PlatformStore::all).stream()
                .filter(one -> one.clientId().equals(lms.clientId))
                .findFirst()
                .orElseThrow();
    }

    /** The admin's form for this LMS. The first of two fields with one name counts. */
    TestResponse saveByHand(String path, String... changed) {
        return admin.form(
                path,
                Stream.concat(
                                Stream.of(changed),
                                Stream.of(
                                        "name",
                                        "The LMS",
                                        "issuer",
                                        lms.login.url(""),
                                        "clientId",
                                        lms.clientId,
                                        "authorizationUrl",
                                        lms.login.url("/authorize"),
                                        "tokenUrl",
                                        lms.login.url("/token"),
                                        "keysUrl",
                                        lms.login.url("/keys")))
                        .toArray(String[]::new));
    }

    /** The body that the LMS has the browser post, after that answer to a login. */
    String authorize(TestResponse login) {
        String url = login.expect(302).header("Location");
        assertThat(url).startsWith(lms.login.url("/authorize?"));
        return Addresses.encoded(lms.authorize(Listener.fields(URI.create(url).getRawQuery())));
    }

    String begin(TestClient browser, TestLms.Activity activity, TestLms.Person person) {
        return authorize(browser.post("/lti/login", Addresses.encoded(lms.initiation(activity, person, false))));
    }

    /** Another site's form brings no cookie, and the redirect after it does. */
    TestResponse finish(TestClient browser, String body) {
        TestResponse checked = site.visitor().post("/lti/launch", body);
        return checked.status() == 303 ? browser.get(checked.location()) : checked;
    }

    TestResponse launch(TestClient browser, TestLms.Activity activity, TestLms.Person person) {
        return finish(browser, begin(browser, activity, person));
    }

    /** A new browser in which the person has opened the lab. */
    TestClient enter(TestLms.Person person) {
        TestClient browser = site.visitor();
        launch(browser, lab, person).expect(303);
        return browser;
    }

    static TestResponse answer(TestClient browser, TestResponse question, String... fields) {
        return browser.form(
                "/lti/enter",
                Stream.concat(Stream.of("ticket", question.find("name=\"ticket\" value=\"(\\w+)")), Stream.of(fields))
                        .toArray(String[]::new));
    }

    /** A teacher of the site launches as the course's teacher, links the two accounts, and chooses their contest. */
    void use(TestClient owner, TestLms.Activity activity, String contestId) {
        owner.form(
                        answer(owner, launch(owner, activity, teacher), "link", "yes")
                                .location(),
                        "use",
                        contestId)
                .expect(303);
    }

    Course linkedCourse(Map<String, Object> settings) {
        Course course = new Course(site, settings);
        use(course.teacher, lab, course.id);
        return course;
    }

    static void importRoster(TestClient teacher, String page, String... fields) {
        String fingerprint = teacher.form(page + "/course/roster").expect(200).find("name=\"confirm\" value=\"(\\w+)");
        teacher.form(
                        page + "/course/roster",
                        Stream.concat(Stream.of("confirm", fingerprint), Stream.of(fields))
                                .toArray(String[]::new))
                .expect(303);
    }

    /** The student, with a token for the API. */
    TestClient working(TestLms.Person person) {
        TestClient browser = enter(person);
        return browser.withToken(
                browser.form("/account/tokens", "label", "test").find("id=\"new-token\">(\\w+)"));
    }

    /** Without its registration, the site sends nothing more to a port that somebody else may get. */
    @Override
    public void close() {
        site.stores()
                .database()
                .read(PlatformStore::all)
                .forEach(platform -> admin.form("/admin/lti/platforms/" + platform.id() + "/delete")
                        .expect(303));
        lms.close();
    }
}
