package lagshop.site.contest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lagshop.site.user.Role;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GradingBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    /** Presses the page's own buttons from each of its starts, both ways, until the orders repeat, and keeps the best draft. */
    private static final String BEST_BY_BUTTONS = """
            () => {
              const form = document.querySelector("form.builder");
              const starts = form.querySelector("select");
              const buttons = [...form.querySelectorAll('[data-action="best"]')];
              let best = { makespan: Infinity };
              for (const start of [...starts.options].filter((option) => option.value)) {
                for (let turn of [0, 1]) {
                  starts.value = start.value;
                  starts.dispatchEvent(new Event("change"));
                  for (const seen = new Set(); !seen.has(turn + form.text.value); turn = 1 - turn) {
                    seen.add(turn + form.text.value);
                    const makespan = Number(form.querySelector('[data-show="makespan"]').textContent);
                    if (makespan < best.makespan) best = { makespan, text: form.text.value };
                    buttons[turn].click();
                  }
                }
              }
              return best.text;
            }""";

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    @Test
    void onTheDefaultSettingsThePagesButtonsEarnThePassMarkAndNoMore() {
        TestClient teacher = site.account(Role.TEACHER);
        Page page = browser.open(site, teacher, TestBrowser.desktop());
        page.navigate("/contests/new");
        PageAudit.check(page);
        button(page, "Make the contest").click();
        page.waitForURL("**/instances");
        String contest = URI.create(page.url()).getPath().replace("/instances", "");
        List<String> families = List.of(
                "unit",
                "fixed",
                "fixed-clustered",
                "fixed-two-valued",
                "fixed-planted",
                "proportionate",
                "general-short",
                "general-long",
                "general-narrow",
                "general-planted",
                "taillard");

        families.forEach(
                family -> teacher.form(contest + "/instances/generate", "family", family, "jobs", "24", "seed", "17")
                        .expect(303));
        TestClient student = site.student();
        Contest stored = site.stores().contests().get(contest.substring(3));
        site.clock.set(stored.settings().opensAt().plus(Duration.ofDays(1)));
        student.form("/join", "code", stored.joinCode()).expect(303);
        Page own = browser.open(site, student, TestBrowser.desktop());

        for (Exercise exercise : stored.exercises()) {
            own.navigate(contest + "/i/" + exercise.label());
            own.locator("form.builder [data-scripted]").first().waitFor();
            String route = "/api/v1/contests/" + stored.id() + "/instances/" + exercise.label();
            JsonNode receipt = student.post(route + "/submissions", (String) own.evaluate(BEST_BY_BUTTONS))
                    .expect(201)
                    .json();

            assertThat(receipt.get("makespan"))
                    .as(exercise.title())
                    .isEqualTo(student.get(route).json().get("baseline"));
            assertThat(receipt.get("score").decimalValue()).as(exercise.title()).isEqualTo("40");
        }
        assertThat(button(own, "Hint").count()).isZero();
        own.reload();
        PageAudit.check(own);
        own.navigate(contest);
        PageAudit.check(own);
        page.reload();
        PageAudit.check(page);
    }

    @Test
    void theBuilderTakesARequiredNoteAndItsReceiptCanBeReloaded() {
        Course course = new Course(
                site,
                Map.of(
                        "method",
                        "note-or-source",
                        "bestOrder",
                        false,
                        "hint",
                        true,
                        "scale",
                        Map.of("kind", "progress", "baseline", "listed")));
        course.teacher
                .form(course.page + "/announcements", "announcement", "Office hours move to room 2.")
                .expect(303);
        Page page = browser.open(site, course.join(), TestBrowser.desktop());
        page.navigate(course.page + "/i/A");
        button(page, "Hint").waitFor();
        assertThat(button(page, "Best order for machine 1").count()).isZero();

        button(page, "Hand in this schedule").click();
        Locator note = page.locator(".builder").getByLabel("Note");
        assertThat(note.evaluate("field => field.validationMessage"))
                .isEqualTo("Write a note, or choose a source file.");
        note.fill("moved by hand");
        button(page, "Hand in this schedule").click();
        page.waitForURL("**/s/*");

        assertThat(page.navigate(page.url()).status()).isEqualTo(200);
        assertThat(page.locator("main").innerText()).contains("counted", "moved by hand");
        PageAudit.check(page);
        assertThat(page.navigate(course.page + "/submit").url()).endsWith(course.page);

        String optimal = course.puzzle
                .optimal()
                .strip()
                .replace(course.puzzle.last(), "6")
                .replace("J", "");
        page.navigate(course.page + "/i/A#draft=" + optimal.replace(' ', '.').replace('\n', '-'));
        PlaywrightAssertions.assertThat(page.locator("[data-show=distance]")).hasText("1 below");
    }

    @Test
    void aPageLeftOpenFollowsTheContestPastItsClose() {
        Course course = new Course(site, Map.of("graceMinutes", 10));
        site.clock.set(course.close.minusSeconds(1));
        Page page = browser.open(site, course.join(), TestBrowser.desktop());
        page.navigate(course.page);
        page.getByLabel("Schedule as text").fill("half typed");

        site.clock.set(course.close.plus(Duration.ofMinutes(10)).minusSeconds(1));
        PlaywrightAssertions.assertThat(page.locator("#clock")).containsText("grace period");
        site.clock.advance(Duration.ofSeconds(1));

        PlaywrightAssertions.assertThat(page.locator("#clock .tag")).hasText("closed");
        PlaywrightAssertions.assertThat(page.locator("#what-counts")).containsText("This is practice");
        assertThat(page.getByLabel("Schedule as text").inputValue()).isEqualTo("half typed");
    }
}
