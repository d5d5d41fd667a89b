package lagshop.site.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lagshop.bound.Bounds;
import lagshop.db.DatabaseLocation;
import lagshop.db.ReleasesTest;
import lagshop.db.Restore;
import lagshop.model.Instance;
import lagshop.site.contest.Course;
import lagshop.site.instance.InstanceOwner;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.instance.Uploader;
import lagshop.site.submission.Author;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Judged;
import lagshop.site.submission.Submission;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On the first release's data, with two shipped instances added that have only their baselines. */
@Tag("store")
class NewerRecordsTest {
    private static final String FREE = "general-long-50-s1";
    private static final String IN_CONTEST = "fixed-clustered-50-s1";

    /** The record and the bound that a site shows, in ticks. */
    private static List<Long> shown(TestSite site, String id) {
        StoredInstance stored = site.stores().instances().linked(id);
        return List.of(
                site.stores().boards().open(stored).record().value().longValueExact(),
                site.stores().instances().bounds(stored).ticks());
    }

    private static List<Long> shipped(TestSite site, String id) {
        Instance instance =
                site.stores().instances().jobs(site.stores().instances().linked(id));
        ShippedLibrary.Found found = ShippedLibrary.records().get(id);
        return List.of(
                found.orders().makespan(instance),
                found.bounds().evaluate(instance).ticks());
    }

    private static List<Submission> history(TestSite site, String id) {
        return site.stores().boards().open(site.stores().instances().linked(id)).history();
    }

    private static void addBare(TestSite site, String id) {
        Instance instance = ShippedLibrary.entries().stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow()
                .instance();
        NewInstance fresh = new NewInstance(id, id, "", instance, Bounds.of(instance));
        Map<Author, Judged> baselines = Judged.baselines(instance);
        site.stores().database().change(handle -> {
            StoredInstance stored =
                    site.stores().instances().insert(handle, fresh, InstanceOwner.PUBLIC, Uploader.SITE, 0);
            site.stores().submissions().insertAll(handle, BoardId.of(stored), id, baselines, site.clock.instant());
        });
    }

    private static void restartAndWork(TestSite site) {
        site.stores().database().change(handle -> handle.execute("DELETE FROM task WHERE kind = 'search'"));
        site.withWorker().restart();
        TestSite.await("the queue", () -> site.stores().tasks().active() == 0);
    }

    @Test
    void openBoardsTakeBetterRecordsOnceNoContestKeepsTheirJobsSecret() throws IOException {
        DatabaseLocation location = TestDatabase.fresh();
        Restore.into(location, ReleasesTest.FOLDER.resolve("0.1.0").resolve(ReleasesTest.BACKUP), false);
        try (TestSite site = new TestSite().on(location).start()) {
            addBare(site, FREE);
            addBare(site, IN_CONTEST);
            Course course = new Course(site, Map.of("instances", List.of(IN_CONTEST)));
            List<Long> before = shown(site, IN_CONTEST);
            List<Submission> earlier = history(site, FREE);
            List<Submission> closed = history(site, "five-jobs");
            assertThat(before).isNotEqualTo(shipped(site, IN_CONTEST));
            assertThat(shown(site, FREE).get(0))
                    .isGreaterThan(shipped(site, FREE).get(0));

            restartAndWork(site);
            assertThat(shown(site, FREE)).isEqualTo(shipped(site, FREE));
            assertThat(history(site, FREE)).containsAll(earlier).hasSize(earlier.size() + 1);
            assertThat(history(site, "five-jobs")).isEqualTo(closed);
            assertThat(shown(site, IN_CONTEST)).isEqualTo(before);

            site.clock.advance(Duration.ofDays(8));
            String standings = course.api + "/standings.csv";
            String grades =
                    site.visitAs(course.teacher).get(standings).expect(200).text();
            restartAndWork(site);
            assertThat(shown(site, IN_CONTEST)).isEqualTo(shipped(site, IN_CONTEST));
            assertThat(history(site, FREE)).hasSize(earlier.size() + 1);
            assertThat(site.visitAs(course.teacher).get(standings).text()).isEqualTo(grades);

            long lastTask = lastTask(site);
            site.restart();
            assertThat(lastTask(site)).isEqualTo(lastTask);
        }
    }

    private static long lastTask(TestSite site) {
        return site.stores().tasks().latest(NewerRecords.KIND, "").orElseThrow().id();
    }
}
