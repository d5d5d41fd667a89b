package lagshop.site.contest;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import lagshop.format.Tables;
import lagshop.site.Puzzle;
import lagshop.site.text.Texts;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A whole term, from a first start to the grades. */
@Tag("long")
class TermBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private final Puzzle puzzle = Puzzle.fresh();
    private String contest;

    private static void click(Page page, String name) {
        Page.GetByRoleOptions exactly =
                new Page.GetByRoleOptions().setName(name).setExact(true);
        page.getByRole(AriaRole.BUTTON, exactly)
                .or(page.getByRole(AriaRole.LINK, exactly))
                .click();
    }

    private static void sees(Page page, String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector).first())
                .containsText(text, new LocatorAssertions.ContainsTextOptions().setUseInnerText(true));
    }

    private Page windowIn(String zone) {
        return browser.open(site, site.visitor(), TestBrowser.desktop().setTimezoneId(zone));
    }

    private static void choosePassword(Page page, String link) {
        page.navigate(link);
        page.getByLabel("Password").fill(TestSite.PASSWORD);
        click(page, "Continue");
    }

    private void handIn(Page student, String schedule, String status) {
        student.navigate(contest);
        student.getByLabel("Schedule as text").fill(schedule);
        click(student, "Hand in");
        sees(student, "#receipt", status);
    }

    @Test
    void aTeacherAndThreeStudentsPlayAWholeTerm() throws IOException {
        Page teacher = windowIn("Europe/Berlin");
        teacher.navigate(site.site().setupLink().orElseThrow());
        teacher.getByLabel("Name").fill("teacher");
        teacher.getByLabel("Password").fill(TestSite.PASSWORD);
        click(teacher, "Continue");
        makeContest(teacher);

        click(teacher, "Dashboard");
        String code = teacher.locator("#join-code").innerText();
        click(teacher, "Roster");
        preview(teacher, "name,id,email\nstudent-1,001,s1@example.edu\nstudent-2,002,s2@example.edu\n");
        click(teacher, "Confirm the import");
        sees(teacher, "h2", "One-time sign-in links");
        PageAudit.check(teacher);
        List<String> links = teacher.locator("td code").allInnerTexts();
        Page first = windowIn("Asia/Tokyo");
        Page second = windowIn("Europe/Berlin");
        Page third = windowIn("UTC");
        choosePassword(first, links.get(0));
        choosePassword(second, links.get(1));
        joinByLink(third, code);
        click(first, "Flow shops");
        sees(first, ".contest", "Opens 10 Mar 2031, 17:00 GMT+9");
        sees(first, "[data-millis-left]", "6 days, 2");
        sees(first, ".empty", "The instances appear here when the contest opens.");

        site.clock.set(Instant.parse("2031-03-11T10:00:00Z"));
        third.navigate(contest + "/standings");
        handIn(first, puzzle.finishingAt("80"), "counted");
        PageAudit.check(first);
        handIn(second, puzzle.tooEarly(), "not feasible");
        sees(third, ".standings", "81.250");
        teacher.navigate(contest + "/dashboard");
        sees(teacher, "#students", "delay × 1");
        PageAudit.check(teacher);

        changeTheClassList(teacher, first);

        site.clock.set(Instant.parse("2031-04-03T10:00:00Z"));
        sees(third, ".standings", "Frozen since");
        handIn(second, puzzle.optimal(), "counted");
        String suspect = second.locator("[data-copy]").getAttribute("data-copy");
        second.navigate(contest + "/i/A");
        click(second, "Hand in this schedule");
        sees(second, "#receipt", "84");
        assertThat(third.locator(".standings").innerText()).contains("81.250").doesNotContain("80.000");

        teacher.navigate(suspect);
        click(teacher, "Void");
        sees(teacher, "#receipt", "voided by a teacher");
        click(teacher, "Restore");
        click(teacher, "Dashboard");
        click(teacher, "student-3");
        teacher.getByLabel("Extension until").fill("2031-04-06T12:00");
        click(teacher, "Save");
        sees(teacher, ".message", "Gave student-3 until 6 Apr 2031, 12:00 (Europe/Berlin)");

        site.clock.set(Instant.parse("2031-04-04T15:00:00Z"));
        handIn(first, puzzle.optimal(), "late: counted, less 5 of its points");
        handIn(third, puzzle.finishingAt("70"), "counted");
        site.clock.set(Instant.parse("2031-04-05T15:00:00Z"));
        handIn(first, puzzle.finishingAt("66"), "late: kept, but not counted");
        teacher.navigate(contest + "/standings");
        PageAudit.check(teacher);

        site.clock.set(Instant.parse("2031-04-06T10:00:00Z"));
        first.navigate(contest + "/standings");
        assertThat(first.locator(".standings tbody tr:not(.baseline)").allInnerTexts().stream()
                        .map(Texts::oneLine))
                .containsExactly(
                        "1 student-2 100.000 100% 100.000 64",
                        "2 student-1b 95.000 95% 95.000 64, late −5", "3 student-3 91.428 91.428% 91.428 70");
        click(teacher, "Standings");
        Path grades =
                teacher.waitForDownload(() -> click(teacher, "Grades (Excel)")).path();
        assertThat(Tables.rows(Files.readAllBytes(grades)).stream().map(row -> String.join("|", row)))
                .containsExactly(
                        "identifier|name|A makespan|A score|total|rank|percent|late penalty|adjustment|reason",
                        "002|student-2|64|100|100|1|100|0|0",
                        "001|student-1b|64|95|95|2|95|5|0",
                        "003|student-3|70|91.428|91.428|3|91.428|0|0");
        click(teacher, "Roster");
        assertThat(download(teacher, "Grades for Canvas"))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Flow shops",
                        "Points Possible,,,,,100",
                        "student-1b,,001,s1@example.edu,,95",
                        "student-2,,002,s2@example.edu,,100",
                        "student-3,,003,s3@example.edu,,91.428");
        assertThat(download(teacher, "Grades for Moodle"))
                .containsExactly(
                        "Email address,ID number,Full name,Flow shops",
                        "s1@example.edu,001,student-1b,95",
                        "s2@example.edu,002,student-2,100",
                        "s3@example.edu,003,student-3,91.428");
    }

    private static void preview(Page teacher, String list) {
        click(teacher, "Roster");
        teacher.getByLabel("Or paste it").fill(list);
        click(teacher, "Preview the import");
    }

    /** student-1 drops out and returns under a new name; student-3, who joined by code, turns up on the list. */
    private void changeTheClassList(Page teacher, Page dropping) {
        String others = "name,id,email\nstudent-2,002,S2@example.edu\nthird student,003,s3@example.edu\n";
        preview(teacher, others + "Total,,\n");
        sees(teacher, "#skipped", "It has no identifier or e-mail");
        teacher.getByLabel("Remove student-1").check();
        teacher.getByText("Columns, encoding and accounts").click();
        PageAudit.check(teacher);
        click(teacher, "Confirm the import");
        assertThat(dropping.navigate(contest).status()).isEqualTo(404);

        click(teacher, "Roster");
        sees(teacher, "#removed", "student-1");
        PageAudit.check(teacher);
        click(teacher, "third student");
        teacher.getByLabel("The same person as")
                .selectOption(new SelectOption().setLabel("student-3 (joined by code)"));
        PageAudit.check(teacher);
        teacher.onceDialog(Dialog::accept);
        click(teacher, "Merge");
        sees(teacher, ".message", "They sign in with the password of the account student-3.");

        preview(teacher, others + "student-1b,001,s1@example.edu\n");
        sees(teacher, "#added", "Was removed, and comes back with their work");
        sees(teacher, "#added", "Name: student-1 → student-1b");
        click(teacher, "Confirm the import");
        click(teacher, "third student");
        teacher.getByLabel("Name", new Page.GetByLabelOptions().setExact(true)).fill("student-3");
        click(teacher, "Save");

        dropping.context().clearCookies();
        dropping.navigate(contest);
        dropping.getByLabel("Name").fill("S1@example.edu");
        dropping.getByLabel("Password").fill(TestSite.PASSWORD);
        dropping.getByLabel("Password").press("Enter");
        sees(dropping, "h1", "Flow shops");
    }

    private static List<String> download(Page teacher, String link) throws IOException {
        return Files.readAllLines(
                teacher.waitForDownload(() -> click(teacher, link)).path());
    }

    private void makeContest(Page teacher) {
        click(teacher, "New contest");
        teacher.getByLabel("Title").fill("Flow shops");
        teacher.getByLabel("Description").fill("Beat **SPECIAL**.");
        teacher.getByLabel("Ratio:").check();
        teacher.getByLabel("Opens").fill("2031-03-10T09:00");
        teacher.getByLabel("Freeze").fill("2031-04-02T17:00");
        teacher.getByLabel("Closes").fill("2031-04-04T17:00");
        teacher.getByLabel("Penalty").fill("5");
        teacher.getByLabel("Last date").fill("2031-04-05T17:00");
        PlaywrightAssertions.assertThat(teacher.getByLabel("Time zone")).hasValue("Europe/Berlin");
        click(teacher, "Make the contest");
        teacher.getByLabel("Jobs as text").fill(puzzle.csv());
        click(teacher, "Add uploaded");
        sees(teacher, ".message", "Added 1 instance");
        contest = teacher.url().replaceFirst("/instances$", "");
    }

    private static void joinByLink(Page student, String code) {
        student.navigate("/join/" + code);
        click(student, "Create an account");
        student.getByLabel("Name").fill("student-3");
        student.getByLabel("Password").fill(TestSite.PASSWORD);
        click(student, "Create account");
        click(student, "Join the contest");
        sees(student, ".message", "You have joined Flow shops.");
    }
}
