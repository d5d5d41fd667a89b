package lagshop.site.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import lagshop.cli.client.RemoteQueue;
import lagshop.program.runner.Runner;
import lagshop.program.sandbox.SelfCheck;
import lagshop.site.contest.Contest;
import lagshop.site.contest.programs.RunnerStore;
import lagshop.site.user.Role;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program contest from the form to the final grades, with the real sandbox. */
@Tag("sandbox")
class ProgramBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    /** Swaps and moves on machine 1, with machine 2 in order of release. */
    private static final String CLIMBER = """
            import random, sys
            jobs = [tuple(map(int, line.split())) for line in sys.stdin.readlines()[1:]]
            def finish(first):
                now, ready = 0, {}
                for job in first:
                    now += jobs[job][0]
                    ready[job] = now + jobs[job][2]
                second, end = sorted(first, key=ready.get), 0
                for job in second:
                    end = max(end, ready[job]) + jobs[job][1]
                return end, first, second
            random.seed(1)
            best = finish(sorted(range(len(jobs)), key=lambda job: -jobs[job][2]))
            for step in range(6000):
                order = best[1][:]
                order.insert(random.randrange(len(jobs)), order.pop(random.randrange(len(jobs))))
                best = min(finish(order), best, key=lambda found: found[0])
            for order in best[1:]:
                print(*[job + 1 for job in order])
            """;

    private Runner runner;

    @AfterEach
    void endTheRunner() {
        if (runner != null) {
            runner.close();
        }
    }

    private static void click(Page page, String name) {
        Page.GetByRoleOptions exactly =
                new Page.GetByRoleOptions().setName(name).setExact(true);
        page.getByRole(AriaRole.BUTTON, exactly)
                .or(page.getByRole(AriaRole.LINK, exactly))
                .click();
    }

    private static void sees(Page page, String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector).first()).containsText(text);
    }

    private static void type(Page page, String text) {
        page.locator(".CodeMirror").click();
        page.keyboard().press("Control+Home");
        page.keyboard().type(text);
    }

    private static void open(Page page, String name, String text) {
        page.getByLabel("Or open a file").setInputFiles(new FilePayload(name, "text/plain", text.getBytes(UTF_8)));
        sees(page, ".CodeMirror", text.lines().findFirst().orElseThrow());
    }

    private static BigDecimal handIn(Page page) {
        click(page, "Hand in");
        return new BigDecimal(page.locator(".score").textContent());
    }

    @Test
    void aContestRunsFromTheEditorToTheFinalGrades() throws InterruptedException {
        TestClient teacherAccount = site.account(Role.TEACHER);
        Page teacher = browser.open(site, teacherAccount, TestBrowser.desktop());
        String contest = make(teacher);
        Contest made = site.stores().contests().get(contest.substring("/c/".length()));
        List<TestClient> students = List.of(site.student(), site.student());
        students.forEach(
                one -> one.postJson("/api/v1/contests/" + made.id() + "/members", Map.of("joinCode", made.joinCode()))
                        .expect(200));
        Page student = browser.open(site, students.get(0), TestBrowser.desktop());
        student.navigate(contest);
        click(student, "Open the editor");
        click(student, "Hand in");
        sees(student, "[data-live]", "place 1 in the queue");
        PageAudit.check(student);

        String token =
                site.stores().database().write(handle -> RunnerStore.issueToken(handle, "runner-1", Instant.EPOCH));
        runner = new Runner("runner-1", SelfCheck.provenSandboxes(1, List.of()));
        runner.start(new RemoteQueue(site.url(""), token));
        sees(student, ".score", "40.000");
        click(student, "Back to the editor");
        keepsTheDraft(student);
        BigDecimal provisional = improves(student);

        Page copier = browser.open(site, students.get(1), TestBrowser.phone());
        copier.navigate(contest + "/editor");
        open(copier, "mine.py", CLIMBER.replace("finish", "value").replace("best", "top"));
        assertThat(handIn(copier)).isEqualTo(provisional);
        click(copier, "Back to the editor");
        open(copier, "spy.py", "import sys; sys.exit('SEEN ' + sys.stdin.read())");
        assertThat(handIn(copier)).isZero();
        assertThat(copier.locator("#outcome").textContent()).contains("Crashed").doesNotContain("SEEN");

        teacher.navigate(contest + "/standings");
        sees(teacher, "#standing", "provisional");
        site.clock.set(made.settings().closesAt());
        sees(teacher, "#standing .tag", "final");
        PageAudit.check(teacher);
        student.reload();
        sees(student, "#outcome", "Final score");
        PageAudit.check(student);
        BigDecimal grade = new BigDecimal(student.locator(".score").last().textContent()).stripTrailingZeros();
        assertThat(teacherAccount.get(contest + "/grades.csv").text().lines().skip(1))
                .hasSize(2)
                .allMatch(row -> row.contains("," + grade.toPlainString() + ",1,"));
        student.navigate(contest);
        sees(student, "#total", grade.toPlainString() + " of 100");
        PageAudit.check(student);
        reviews(teacher, contest);
    }

    private String make(Page teacher) {
        teacher.navigate("/contests/new");
        sees(teacher, ".kind", "Programs need a runner");
        teacher.getByLabel("Programs, which run").check();
        teacher.getByLabel("Title").fill("Solvers");
        PageAudit.check(teacher);
        click(teacher, "Make the contest");
        teacher.getByLabel("Jobs in each test").fill("20");
        teacher.getByLabel("Number of tests").fill("3");
        click(teacher, "Add generated");
        sees(teacher, "table", "fresh seeds");
        PageAudit.check(teacher);
        return URI.create(teacher.url()).getPath().replace("/tests", "");
    }

    private void keepsTheDraft(Page student) {
        type(student, "# saved\n");
        sees(student, "#saved", "Draft saved");
        student.route(
                "**/draft", route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions().setStatus(429)));
        type(student, "# unsaved\n");
        student.reload();
        sees(student, ".CodeMirror", "# unsaved");
        student.unroute("**/draft");
        student.getByLabel("Language").selectOption("cpp");
        sees(student, ".CodeMirror", "#include");
        student.getByLabel("Language").selectOption("py");
        sees(student, "#saved", "Draft saved");
        student.evaluate("localStorage.clear()");
        student.reload();
        assertThat(student.locator("#source").inputValue()).startsWith("# unsaved\n# saved\n");
    }

    private BigDecimal improves(Page student) {
        type(student, "1 / 0\n");
        student.keyboard().press("Control+Enter");
        sees(student, "#tried", "ZeroDivisionError");
        open(student, "climber.py", CLIMBER);
        student.getByLabel("Try on").selectOption("two-orders");
        click(student, "Try");
        sees(student, "#tried svg", "SPECIAL");
        student.getByLabel("Try on").selectOption("A");
        click(student, "Try");
        sees(student, "#tried h2", "Feasible on general-long-20");
        PageAudit.check(student);
        BigDecimal score = handIn(student);
        assertThat(score).isGreaterThanOrEqualTo(BigDecimal.valueOf(40));
        click(student, "Choose for the final run");
        sees(student, "#outcome", "chosen: for the final run");
        return score;
    }

    private void reviews(Page teacher, String contest) {
        teacher.navigate(contest + "/dashboard");
        sees(teacher, "#students", "2 programs");
        PageAudit.check(teacher);
        click(teacher, "Programs");
        PageAudit.check(teacher);
        teacher.locator("tbody a").first().click();
        sees(teacher, "#outcome", "SEEN 20");
        PageAudit.check(teacher);
        click(teacher, "Run again");
        sees(teacher, "[role=status]", "Queued program");
        teacher.navigate(contest + "/programs/similar");
        assertThat(teacher.locator("tbody tr").allTextContents())
                .singleElement()
                .asString()
                .contains("100%");
        PageAudit.check(teacher);

        Page admin = browser.open(site, site.account(Role.ADMIN), TestBrowser.desktop());
        admin.navigate("/admin/runners");
        admin.getByLabel("A new token's name").fill("lab");
        click(admin, "Make a token");
        sees(admin, "#new-token", "--token");
        PageAudit.check(admin);
    }
}
