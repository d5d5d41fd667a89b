package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import lagshop.site.Puzzle;
import lagshop.site.contest.Contest;
import lagshop.site.user.Role;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** From the admin's link to the gradebook, with the LMS on another site and Lagshop in its frame. */
@Tag("campus")
class LtiBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite().withWorker();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private TestLms lms;

    private static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    private static void sees(Page page, String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector).first()).containsText(text);
    }

    /** The pages are the same in both modes. */
    private void audit(Page page) {
        if (lms.isCanvas()) {
            page.waitForLoadState();
            PageAudit.check(page);
        }
    }

    private FrameLocator frame(Page page, TestLms.Activity activity, TestLms.Person person, boolean selecting) {
        page.bringToFront();
        page.navigate(lms.framing(lms.starting(lms.initiation(activity, person, selecting))));
        return page.frameLocator("iframe");
    }

    private Page launch(Page page, TestLms.Activity activity, TestLms.Person person) {
        FrameLocator frame = frame(page, activity, person, false);
        PlaywrightAssertions.assertThat(frame.locator("button, a")).hasText(new String[] {"Open Lagshop"});
        // By keyboard: Chromium can lose a click on another site's frame that it has not painted yet.
        Page tab = page.waitForPopup(() -> frame.locator("button").press("Enter"));
        tab.locator("header.top").waitFor();
        return tab;
    }

    @ParameterizedTest
    @EnumSource(TestLms.Mode.class)
    void aTermWithNoLinksHandedOutAndNoGradesCopied(TestLms.Mode mode) {
        try (TestLms opened = new TestLms(mode, site.clock)) {
            lms = opened;
            Page admin = register();
            TestLms.Room room = lms.room();
            TestLms.Person instructor = room.teacher("teacher-1");
            TestLms.Person first = room.student("student-1");
            TestLms.Person second = room.student("student-2");
            TestLms.Person dropped = room.student("student-3");
            TestLms.Activity lab = lms.activity(room, true);

            Page course = browser.open(site);
            frame(course, lab, instructor, true).getByText("Add a Lagshop link").press("Enter");
            course.frameLocator("iframe").getByText("Added").waitFor();
            assertThat(lms.selected.toString()).contains("\"targetName\":\"_blank\"", "\"scoreMaximum\":100");

            Page teacher = launch(course, lab, instructor);
            sees(teacher, "h1", "Which contest is “Lab 1”?");
            String contest = makeContest(teacher);
            Puzzle puzzle = Puzzle.fresh();
            teacher.locator("form[action$='/instances/upload'] [type=file]")
                    .setInputFiles(
                            new FilePayload("lab.csv", "text/csv", puzzle.csv().getBytes(UTF_8)));
            teacher.locator("form[action$='/instances/upload'] button").click();
            sees(teacher, ".message", "Added");
            teacher.navigate(contest + "/course");
            press(teacher, "Fetch the class list");
            sees(teacher, "#added", "student-3");
            audit(teacher);
            press(teacher, "Confirm the import");
            sees(teacher, ".message", "3 added");

            Contest stored = site.stores().contests().get(contest.substring(contest.lastIndexOf('/') + 1));
            site.clock.set(stored.settings().closesAt().minusSeconds(60));
            Page student = launch(browser.open(site), lab, first);
            assertThat(student.url()).isEqualTo(contest);
            student.getByLabel("Schedule as text").fill(puzzle.optimal());
            press(student, "Hand in");
            sees(student, "#receipt", "counted");

            room.members.remove(dropped);
            site.clock.set(stored.settings().closesAt());
            TestSite.await(
                    "the outcomes",
                    () -> teacher.navigate(contest + "/course").text().contains("It answered"));
            sees(teacher, "#grades", "2 of 3 grades sent");
            assertThat(List.of(lab.column().grade(first), lab.column().grade(second)))
                    .containsExactly("100", "0");
            audit(teacher);

            TestLms.Room next = lms.room();
            next.history = room.id;
            Page again = launch(course, lms.activity(next, true), instructor);
            sees(again, "#inherited", "Lab 1");
            audit(again);
            press(again, "Use a copy");
            sees(again, "h1", "Copy of Lab 1");

            Page question = launch(admin, lab, room.teacher("teacher-2"));
            sees(question, "h1", "Is this your account?");
            audit(question);
            admin.navigate("/admin/lti");
            admin.locator("td a").first().click();
            audit(admin);
            admin.onceDialog(Dialog::accept);
            press(admin, "Remove the registration");
            sees(admin, ".empty", "No LMS is registered");
            admin.navigate(lms.starting(lms.initiation(lab, first, false)));
            sees(admin, ".framed", "has registered no LMS");
            audit(admin);
        }
    }

    private Page register() {
        Page admin = browser.open(site, site.account(Role.ADMIN), TestBrowser.desktop());
        admin.navigate("/admin/lti");
        press(admin, "Make a registration link");
        String link = admin.locator("#registration-link code").innerText();
        audit(admin);
        admin.navigate(lms.framing(link + lms.registrationQuery()));
        sees(admin, "output", "org.imsglobal.lti.close");
        return admin;
    }

    private static String makeContest(Page teacher) {
        press(teacher, "Make the contest");
        sees(teacher, ".message", "The contest is made");
        return teacher.url().replace("/instances", "");
    }
}
