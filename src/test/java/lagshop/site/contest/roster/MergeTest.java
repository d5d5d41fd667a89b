package lagshop.site.contest.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Course;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.teaching.DateTimes;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("store")
class MergeTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Course course = new Course(site);
    private final ClassList list = ClassList.of(site, course);

    private void merge(long chosen, long other) {
        list.act(chosen, "/merge", "other", Long.toString(other)).expect(303);
    }

    @Test
    void theAccountInUseStaysAndTakesTheRostersNameAndIds() {
        list.load("name,id,email/Student A,20311,merged@x.edu");
        String link = list.link("20311");
        TestClient own = course.join();
        course.handIn(own, 80);

        merge(list.account("20311"), own.user().id());

        assertThat(list.grades("")).hasLineCount(2).contains("20311,Student A,80,");
        assertThat(list.account("20311")).isEqualTo(own.user().id());
        site.visitor().get(link).expect(404);
        list.act(own.user().id(), "/reset").expect(403);
        assertThat(list.load("name,id,email/Student A,20311,merged@x.edu")).isEqualTo("0 0 1 0");
        assertThat(site.account(Role.ADMIN).get("/admin").words()).contains("Merged Student A (account");
    }

    @Test
    void allWorkAndTheLaterExtensionMoveAndTheNextContestFindsTheKeptAccount() {
        list.load("name,id/Student A,20311");
        list.next().load("name,id/Student A,20311");
        TestClient listed = list.welcome("20311");
        TestClient own = course.join();
        course.handIn(own, 80);
        course.handIn(own, course.puzzle.tooEarly());
        String best = course.handIn(listed, 70).get("id").asText();
        course.handIn(listed, 80);
        Instant until = course.close.plusSeconds(3600).truncatedTo(ChronoUnit.MINUTES);
        list.act(list.account("20311"), "", "extendedUntil", DateTimes.field(until, ZoneOffset.UTC))
                .expect(303);
        site.clock.set(site.clock.instant().plusSeconds(1));

        merge(own.user().id(), list.account("20311"));

        assertThat(list.grades("")).hasLineCount(2).contains("20311,Student A,70,");
        assertThat(site.stores()
                        .submissions()
                        .sentTo(course.stored().board(), own.user().id(), 0, 10))
                .hasSize(4);
        own.get("/s/" + best).expect(200);
        listed.get(course.page).expect(404);
        assertThat(list.students()).map(Member::extendedUntil).containsExactly(until);
        ClassList third = list.next();
        third.load("name,id/Student A,20311");
        assertThat(third.account("20311")).isEqualTo(own.user().id());
    }

    @Test
    void eachPersonalExerciseGoesOnWithTheInstanceThatScoredBetter() {
        for (int exercise = 0; exercise < 3; exercise++) {
            course.teacher
                    .form(course.page + "/instances/generate", "family", "taillard", "jobs", "4", "personal", "on")
                    .expect(303);
        }
        TestClient kept = course.join();
        TestClient dropped = course.join();
        List<JsonNode> best = List.of(handIn(dropped, "B", 0), handIn(kept, "C", 0), handIn(dropped, "D", 0));
        List<JsonNode> worse = List.of(handIn(dropped, "C", 100_000), handIn(kept, "D", 100_000));

        merge(kept.user().id(), dropped.user().id());

        JsonNode entries = course.teacher.get(course.api + "/standings").json().get("entries");
        JsonNode row = entries.findParents("baseline").stream()
                .filter(entry -> !entry.get("baseline").asBoolean())
                .findFirst()
                .orElseThrow();
        assertThat(row.get("cells").findValues("score").subList(1, 4))
                .isEqualTo(best.stream().map(receipt -> receipt.get("score")).toList());
        Stream.concat(best.stream(), worse.stream())
                .forEach(receipt -> kept.get("/s/" + receipt.get("id").asText()).expect(200));
        course.teacher.get(course.page + "/members/" + kept.user().id()).expect(200);
        course.teacher.get(course.page + "/dashboard").expect(200);
    }

    /** One job after the other, 10,000 apart, from that start. */
    private JsonNode handIn(TestClient student, String label, int start) {
        String path = course.api + "/instances/" + label;
        StringBuilder schedule = new StringBuilder("job,start1,start2\n");
        for (JsonNode job : student.get(path).json().get("jobs")) {
            schedule.append(job.get("job").asText() + "," + start + "," + (start + 5000) + "\n");
            start += 10_000;
        }
        JsonNode receipt = student.post(path + "/submissions", schedule.toString())
                .expect(201)
                .json();
        assertThat(receipt.get("score").decimalValue()).isPositive();
        return receipt;
    }

    @Test
    void aRemovedRowsWorkOnItsPersonalInstanceComesAlong() {
        course.teacher
                .form(course.page + "/instances/generate", "family", "taillard", "jobs", "4", "personal", "on")
                .expect(303);
        TestClient kept = course.join();
        TestClient removed = course.join();
        handIn(kept, "B", 100_000);
        String score = handIn(removed, "B", 0).get("score").asText();
        list.act(removed.user().id(), "/remove").expect(303);

        merge(kept.user().id(), removed.user().id());

        assertThat(course.standings(course.teacher)).containsExactly("1 " + kept.name() + " " + score);
    }

    @Test
    void onlyTwoRowsOfThisContestMerge() {
        long own = course.join().user().id();

        list.act(own, "/merge", "other", Long.toString(own)).expect(422);
        list.act(
                        own,
                        "/merge",
                        "other",
                        Long.toString(new Course(site).join().user().id()))
                .expect(404);
    }

    @Test
    void ordersThatAreVoidForOneRowAreVoidForBoth() {
        TestClient kept = course.join();
        TestClient dropped = course.join();
        course.handIn(kept, course.puzzle.inFileOrder());
        course.handIn(kept, 64);
        course.teacher
                .form(
                        course.page + "/void/"
                                + course.handIn(dropped, 70).get("id").asText(),
                        "voided",
                        "true")
                .expect(303);

        merge(kept.user().id(), dropped.user().id());

        assertThat(list.grades("")).contains(kept.name() + ",83,");
    }

    @Test
    void aHandInThatAMergeOvertakesIsRefusedAndNotStranded() {
        TestClient kept = course.join();
        TestClient dropped = course.join();
        Contest before = course.stored();
        Participant arrived = new Participant(
                before,
                dropped.user(),
                before.members().get(dropped.user().id()),
                Participant.Part.STUDENT,
                site.clock.instant());
        Runnable store = () -> site.stores()
                .database()
                .change(handle -> Exercises.requireUnchanged(
                        handle, arrived, before.exercises().get(0).shared()));
        store.run();

        merge(kept.user().id(), dropped.user().id());

        assertThatThrownBy(store::run).hasMessageContaining("nothing was stored");
    }

    @ParameterizedTest
    @CsvSource({"email, old@x.edu, new@x.edu", "id, 20311, 20131"})
    void theNewerListsIdStaysWhicheverAccountDoes(String column, String old, String corrected) {
        list.load("name," + column + "/Student A," + old);
        list.welcome(old);
        long signedIn = list.account(old);
        site.clock.advance(Duration.ofMinutes(1));
        String newer = "name," + column + "/Student A," + corrected;
        list.load(newer);

        merge(signedIn, list.account(corrected));

        assertThat(list.account(corrected)).isEqualTo(signedIn);
        assertThat(list.load(newer)).isEqualTo("0 0 1 0");
    }
}
