package lagshop.site.http.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import lagshop.site.Puzzle;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class RateLimitsTest {

    @RegisterExtension
    static final TestSite site = new TestSite().withRateLimits().behindProxy(null);

    private static TestClient from(TestSite node, String address) {
        return node.visitor().withHeader("X-Forwarded-For", address);
    }

    private static TestResponse signIn(TestClient client, String name, String password) {
        return client.postJson("/api/v1/tokens", Map.of("name", name, "password", password));
    }

    @Test
    void submissionsCountByAccountAndResumeAfterRetryAfter() {
        Puzzle puzzle = Puzzle.fresh();
        String path = "/api/v1/instances/" + site.upload(puzzle.csv()) + "/submissions";
        TestClient eager = site.student();

        List<Integer> statuses = Together.run(
                130,
                number -> eager.post(path, puzzle.finishingAt("64." + number + "1"))
                        .status());

        assertThat(statuses)
                .containsOnly(201, 429)
                .filteredOn(status -> status == 201)
                .hasSize(120);
        TestResponse refused = eager.post(path, puzzle.optimal());
        assertThat(refused.problem(429)).contains("submissions", "120 in 1 minute");
        site.student().post(path, puzzle.optimal()).expect(201);
        site.clock.advance(Duration.ofSeconds(Long.parseLong(refused.header("Retry-After"))));
        eager.post(path, puzzle.optimal()).expect(201);
    }

    @Test
    void guessingIsSlowButLocksOutNeitherAnotherAddressNorAnotherName() {
        TestClient guesser = from(site, "192.0.2.1");
        guesser.postJson("/api/v1/accounts", Map.of("name", "guessed-at", "password", TestSite.PASSWORD))
                .expect(201);
        for (int guess = 0; guess < 10; guess++) {
            signIn(guesser, "guessed-at", "guess " + guess).problem(401);
        }

        assertThat(signIn(guesser, "Guessed-At", TestSite.PASSWORD).expect(429).header("Retry-After"))
                .isEqualTo("30");
        signIn(guesser, "somebody-else", "guess").problem(401);
        signIn(from(site, "192.0.2.2"), "guessed-at", TestSite.PASSWORD).expect(201);
    }

    @Test
    void aLectureHallCanUploadWithoutAccountsButNotWithoutEnd() {
        TestClient hall = from(site, "192.0.2.3");

        assertThat(Together.run(
                        300,
                        seat -> hall.post("/api/v1/instances", Puzzle.fresh().csv())
                                .status()))
                .containsOnly(201);

        for (int count = 300; count < Limit.UPLOAD.perAddress; count++) {
            site.stores().limits().take(Limit.UPLOAD, "address 192.0.2.3");
        }
        hall.post("/api/v1/instances", Puzzle.fresh().csv()).problem(429);
        hall.withToken(site.student().token())
                .post("/api/v1/instances", Puzzle.fresh().csv())
                .expect(201);
    }

    @Test
    void signUpsCountByAddress() {
        for (int count = 0; count < Limit.SIGN_UP.perAddress; count++) {
            site.stores().limits().take(Limit.SIGN_UP, "192.0.2.4");
        }
        Map<String, String> account = Map.of("name", "one-too-many", "password", TestSite.PASSWORD);

        assertThat(from(site, "192.0.2.4").postJson("/api/v1/accounts", account).problem(429))
                .contains("new accounts");
        from(site, "192.0.2.5").postJson("/api/v1/accounts", account).expect(201);
    }

    @Test
    @Tag("long")
    void threeHundredStudentsBehindOneAddressSignUpAndSignInAtOnceWhileTheJudgeWorks() {
        Puzzle puzzle = Puzzle.fresh();
        String path = "/api/v1/instances/" + site.upload(puzzle.csv()) + "/submissions";
        TestClient working = site.student();
        AtomicInteger signedUp = new AtomicInteger();

        CompletableFuture<List<Integer>> hall = Together.start(300, seat -> {
            from(site, "192.0.2.6")
                    .form("/sign-up", "name", "seat-" + seat, "password", TestSite.PASSWORD)
                    .expect(303);
            signedUp.incrementAndGet();
            return signIn(from(site, "192.0.2.6"), "seat-" + seat, TestSite.PASSWORD)
                    .status();
        });
        TestSite.await("the queue to form", () -> signedUp.get() >= 30 || hall.isDone());
        working.post(path, puzzle.optimal()).expect(201);

        assertThat(signedUp.get()).as("sign-ups served before the submission").isLessThan(200);
        assertThat(hall.join()).containsOnly(201);
    }

    @Test
    @Tag("postgres")
    void nodesShareTheirLimits() {
        try (TestSite other = new TestSite()
                .withRateLimits()
                .behindProxy(null)
                .on(site.location())
                .start()) {
            other.clock.set(site.clock.instant());

            List<Integer> statuses = Together.run(
                    30,
                    guess -> signIn(from(guess % 2 == 0 ? site : other, "192.0.2.7"), "nobody", "guess")
                            .status());

            assertThat(statuses)
                    .containsOnly(401, 429)
                    .filteredOn(status -> status == 401)
                    .hasSize(10);
        }
    }
}
