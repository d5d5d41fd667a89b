package lagshop.site.contest;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.site.Puzzle;
import lagshop.site.contest.teaching.DateTimes;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;

/** A contest made through the API on one {@link Puzzle}, open for a week from the site's clock. */
public final class Course {
    public final Puzzle puzzle = Puzzle.fresh();
    public final TestClient teacher;
    public final String instanceId;
    public final String id;
    public final String code;
    public final String page;
    public final String api;
    public final Instant opening;
    public final Instant close;

    private final TestSite site;

    public Course(TestSite site) {
        this(site, Map.of());
    }

    public Course(TestSite site, Map<String, Object> moreSettings) {
        this.site = site;
        teacher = site.account(Role.TEACHER);
        instanceId = site.upload(puzzle.csv());
        Map<String, Object> settings = new HashMap<>(Map.of(
                "title",
                "Week 1",
                "instances",
                List.of(instanceId),
                "opensAt",
                site.clock.instant().toString(),
                "closesAt",
                site.clock.instant().plus(Duration.ofDays(7)).toString()));
        settings.putAll(moreSettings);
        opening = Instant.parse(settings.get("opensAt").toString());
        close = Instant.parse(settings.get("closesAt").toString());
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

    public JsonNode handIn(TestClient student, String schedule) {
        return student.post(api + "/instances/" + instanceId + "/submissions", schedule)
                .expect(201)
                .json();
    }

    public JsonNode handIn(TestClient student, int makespan) {
        return handIn(student, puzzle.finishingAt(Integer.toString(makespan)));
    }

    public void extend(TestClient student, Instant until) {
        teacher.form(page + "/members/" + student.user().id(), "extendedUntil", DateTimes.field(until, ZoneOffset.UTC))
                .expect(303);
    }

    /** The members' rows as "rank name total". */
    public List<String> standings(TestClient viewer) {
        List<String> rows = new ArrayList<>();
        for (JsonNode entry : viewer.get(api + "/standings").expect(200).json().get("entries")) {
            if (!entry.get("baseline").asBoolean()) {
                rows.add(entry.get("rank") + " " + entry.get("name").asText() + " "
                        + entry.get("score").decimalValue().toPlainString());
            }
        }
        return rows;
    }

    public Contest stored() {
        return site.stores().contests().get(id);
    }
}
