package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import lagshop.site.contest.Course;
import lagshop.site.contest.roster.ClassList;
import lagshop.site.user.Role;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Signs in through npm's oidc-provider, which shares no code and no reading of the standard with this project. */
@Tag("campus")
class OidcProviderBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private Process provider;
    private String issuer;

    @BeforeEach
    void startProvider() throws IOException {
        provider = new ProcessBuilder(
                        "node", "web/test/oidc-provider.js", site.url("/sign-on/callback"), TestProvider.SECRET)
                .redirectError(Path.of("target", "oidc-provider.log").toFile())
                .start();
        issuer = provider.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("http"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "The provider did not start. Run npm ci in web/, and see target/oidc-provider.log."));
    }

    @AfterEach
    void stopProvider() {
        provider.destroy();
    }

    private static void sees(Page page, String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector).first()).containsText(text);
    }

    private static void logIn(Page page, String login) {
        page.locator("[name=login]").fill(login);
        site.clock.set(Instant.now());
        page.getByText("Log in").click();
    }

    @Test
    void theAdminSetsItUpAStudentTakesOverTheirRowAndATeacherLinksTheirAccount() {
        site.clock.set(Instant.now().truncatedTo(ChronoUnit.MINUTES));
        Course course = new Course(site);
        ClassList.of(site, course).load("name,id/Listed student,number-student-1");
        Page admin = browser.open(site, site.account(Role.ADMIN), TestBrowser.desktop());
        admin.navigate("/admin/sign-on");
        Map.of(
                        "name",
                        "Campus ID",
                        "issuer",
                        issuer,
                        "clientId",
                        "lagshop",
                        "clientPassword",
                        "a wrong one",
                        "trustedClaim",
                        "student_number")
                .forEach((field, value) ->
                        admin.locator("input[name=" + field + "]").fill(value));
        admin.getByText("Test and save").click();
        sees(admin, ".message", "did not accept this client id and secret");
        admin.getByLabel("Client secret").fill(TestProvider.SECRET);
        admin.getByText("Test and save").click();
        sees(admin, ".message", "accepts the client id and secret");
        PageAudit.check(admin);

        Page student = browser.open(site);
        student.navigate(course.page);
        PageAudit.check(student);
        student.getByText("Sign in with Campus ID").click();
        logIn(student, "student-1");
        sees(student, ".who", "Listed student");
        assertThat(student.url()).isEqualTo(site.url(course.page));

        Page teacher = browser.open(site, course.teacher, TestBrowser.desktop());
        teacher.navigate("/account");
        teacher.getByText("campus sign-on").click();
        PageAudit.check(teacher);
        teacher.getByText("Link Campus ID").click();
        logIn(teacher, "teacher-1");
        sees(teacher, ".message", "signs you in to this account");
        Page elsewhere = browser.open(site);
        elsewhere.navigate("/sign-on");
        logIn(elsewhere, "teacher-1");
        sees(elsewhere, ".who", course.teacher.name());
    }
}
