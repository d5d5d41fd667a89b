package lagshop.site.program;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.site.contest.programs.Programs;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;

/** A program contest made through the API, open for a week from the site's clock, with three hidden tests of 12 jobs. */
public final class ProgramCourse {
    public final TestClient teacher;
    public final String id;
    public final String page;
    public final String api;
    public final Instant close;
    private final String code;
    private final TestSite site;

    public ProgramCourse(TestSite site) {
        this(site, site.account(Role.TEACHER), Map.of());
    }

    public ProgramCourse(TestSite site, TestClient teacher, Map<String, Object> moreSettings) {
        this.site = site;
        this.teacher = teacher;
        close = site.clock.instant().plus(Duration.ofDays(7));
        Map<String, Object> settings = new HashMap<>(Map.of(
                "title", "Solvers",
                "opensAt", site.clock.instant().toString(),
                "closesAt", close.toString(),
                "programs",
                        Map.of(
                                "seconds",
                                2,
                                "perDay",
                                3,
                                "tests",
                                List.of(Map.of("family", "general-long", "jobs", 12, "count", 3)))));
        settings.putAll(moreSettings);
        JsonNode made =
                teacher.postJson("/api/v1/contests", settings).expect(201).json();
        id = made.get("id").asText();
        code = made.get("joinCode").asText();
        page = "/c/" + id;
        api = "/api/v1/contests/" + id;
    }

    public TestClient join() {
        return join(site.student());
    }

    public TestClient join(TestClient person) {
        person.postJson(api + "/members", Map.of("joinCode", code)).expect(200);
        return person;
    }

    /** Returns the program's id. */
    public String handIn(TestClient student, String python) {
        return student.post(api + "/programs?name=solver.py", python)
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    public static JsonNode program(TestClient viewer, String id) {
        return viewer.get("/api/v1/programs/" + id).expect(200).json();
    }

    public JsonNode standings(TestClient viewer) {
        return viewer.get(api + "/standings").expect(200).json();
    }

    /** A student's total as the viewer sees it. */
    public BigDecimal total(TestClient viewer, TestClient student) {
        return standings(viewer)
                .get("entries")
                .valueStream()
                .filter(entry -> entry.get("name").asText().equals(student.name()))
                .findFirst()
                .orElseThrow()
                .get("score")
                .decimalValue();
    }

    public Programs stored() {
        return site.stores().contests().get(id).requirePrograms();
    }
}
