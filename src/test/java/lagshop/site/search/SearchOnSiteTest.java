package lagshop.site.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import lagshop.bound.Bounds;
import lagshop.certificate.Verification;
import lagshop.certificate.Verifier;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceReader;
import lagshop.format.ReadOptions;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.proof.Proof;
import lagshop.site.Puzzle;
import lagshop.site.contest.Course;
import lagshop.site.export.Exports;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.ProofState;
import lagshop.solve.Algorithm;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("store")
class SearchOnSiteTest {
    private static JsonNode instance(TestSite site, String id) {
        return site.visitor().get("/api/v1/instances/" + id).json();
    }

    @Test
    void aSearchQueuedBeforeARestartRunsAfterItAndTakesTheRecordThroughTheJudge() {
        try (TestSite site = new TestSite().start()) {
            String id = site.upload(Puzzle.fresh().csv());
            assertThat(site.visitor().get("/i/" + id).words()).contains("search queued");

            site.withWorker().restart();
            try (TestEvents events = site.visitor().events("/i/" + id + "/search/events")) {
                assertThat(events.until("data-settled")).contains("proven optimal", "the built-in search");
            }

            JsonNode best = instance(site, id).get("bestKnown");
            assertThat(best.get("holder").asText()).isEqualTo("search");
            assertThat(site.visitor()
                            .get("/api/v1/submissions/" + best.get("submission").asText())
                            .json()
                            .get("makespan")
                            .asInt())
                    .isEqualTo(64);
        }
    }

    @Test
    void aBoundFromExhaustiveSearchIsStoredWithItsCheckedProof() {
        try (TestSite site = new TestSite().withWorker().start()) {
            String id = site.visitor()
                    .form("/instances/generate", "family", "general-long", "jobs", "9", "seed", "2")
                    .location()
                    .substring(3);
            TestSite.await("the proof", () -> site.stores().tasks().active() == 0);

            assertThat(instance(site, id).get("boundKind").asText()).isEqualTo("exhaustive search");
            assertThat(site.visitor().get("/i/" + id).words())
                    .contains("The site has checked that proof", "checked from its proof");
            assertThat(instance(site, id).get("proof").asText()).isEqualTo("checked");
            Verification verification = Verifier.verify(site.visitor()
                    .get("/api/v1/instances/" + id + "/certificate?algorithm=best")
                    .bytes());
            assertThat(verification.faults()).isEmpty();
            assertThat(verification.certificate().bounds().proof()).isNotNull();
        }
    }

    @Test
    void aBoundWithNoProofSaysWhyAndAFalseProofStoresNothing() {
        try (TestSite site = new TestSite().start()) {
            String id = site.visitor()
                    .form("/instances/generate", "family", "general-long", "jobs", "9", "seed", "2")
                    .location()
                    .substring(3);
            InstanceStore store = site.stores().instances();
            Bounds proved = new Search(store.jobs(store.get(id)), SearchSettings.of(Duration.ofHours(1)))
                    .proving(Proof.MAX_BYTES)
                    .run()
                    .bounds();
            Bounds unproved = new Bounds(proved.witnessed(), proved.ticks());

            assertThatThrownBy(() ->
                            store.raiseBounds(id, new Bounds(proved.witnessed(), proved.ticks() + 1, proved.proof())))
                    .isInstanceOf(BadInputException.class);
            assertThat(instance(site, id).get("proof").asText()).isEqualTo("witness");
            store.raiseBounds(id, unproved);
            assertThat(site.visitor().get("/i/" + id).words())
                    .contains("on the search's word", "No proof of it was logged");
            store.raiseBounds(id, unproved, ProofState.TOO_LARGE);
            store.raiseBounds(id, Bounds.of(store.jobs(store.get(id))));
            assertThat(site.visitor().get("/i/" + id).words())
                    .contains("Its proof is left out, as it passes the limit of 4 MB");
            store.raiseBounds(id, proved);
            store.raiseBounds(id, unproved, ProofState.TOO_LARGE);
            assertThat(store.get(id).proof()).isEqualTo(ProofState.CHECKED);
            assertThat(store.boundsWithProof(store.get(id)).proof()).isEqualTo(proved.proof());
        }
    }

    @Test
    void aContestsSearchPublishesNoProof() {
        try (TestSite site = new TestSite().start()) {
            String id = site.visitor()
                    .form("/instances/generate", "family", "general-long", "jobs", "9", "seed", "2")
                    .location()
                    .substring(3);
            Course course = new Course(site);
            course.teacher
                    .form(course.page + "/instances/public", "instance", id)
                    .expect(303);

            site.withWorker().restart();
            TestSite.await("the queue", () -> site.stores().tasks().active() == 0);

            assertThat(instance(site, id).get("proof").asText()).isEqualTo("witness");
            assertThat(new String(
                            site.visitor()
                                    .get("/api/v1/instances/" + id + "/certificate?algorithm=search")
                                    .bytes(),
                            UTF_8))
                    .contains("lowerBound")
                    .doesNotContain("proof", "exhaustiveBound");
        }
    }

    @Test
    void aContestsSearchSetsItsReferenceAndLeavesThePublicPageAsItWas() {
        try (TestSite site = new TestSite().start()) {
            Course course = new Course(site);
            TestClient student = course.join();
            course.handIn(student, 80);

            site.withWorker().restart();
            TestSite.await("the queue", () -> site.stores().tasks().active() == 0);

            assertThat(course.standings(student)).containsExactly("1 " + student.name() + " 80");
            assertThat(instance(site, course.instanceId)
                            .at("/bestKnown/makespan")
                            .asInt())
                    .isEqualTo(65);
        }
    }

    @Test
    void aPersonalInstanceDrawnAfterTheCloseIsStillScoredAgainstItsSearch() {
        try (TestSite site = new TestSite().withWorker().start()) {
            Course course = new Course(site);
            course.teacher
                    .form(
                            course.page + "/instances/generate",
                            "family",
                            "fixed-planted",
                            "jobs",
                            "20",
                            "personal",
                            "on")
                    .expect(303);
            site.clock.set(course.close.plusSeconds(60));
            TestClient latecomer = course.join();
            TestSite.await("the queue", () -> site.stores().tasks().active() == 0);
            Instance own = InstanceReader.read(
                            latecomer.get(course.page + "/i/B/instance.csv").bytes(), "", ReadOptions.site())
                    .value()
                    .get(0);

            JsonNode verdict = latecomer
                    .post(
                            course.api + "/instances/B/submissions",
                            Exports.of(Algorithm.bestFor(own).solve(own).schedule(own), ExportFormat.CSV))
                    .json();

            assertThat(verdict.get("score").decimalValue()).isLessThan(BigDecimal.valueOf(100));
        }
    }

    @Test
    void longerSearchesHaveAQuota() {
        try (TestSite site = new TestSite().withRateLimits().start()) {
            TestClient eager = site.student();
            TestResponse answer;
            int started = -1;
            do {
                answer = eager.form("/i/general-long-1000-s1/search");
                eager.form("/i/general-long-1000-s1/search/cancel").expect(303);
            } while (++started < 100 && answer.status() == 303);

            assertThat(answer.expect(429).header("Retry-After")).isNotEmpty();
            assertThat(started).isPositive();
            site.student().form("/i/general-long-1000-s1/search").expect(303);
        }
    }
}
